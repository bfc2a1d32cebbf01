// Lists the major syncs of a .thd or .mlp file of any length, with one access unit in memory at a time.
// RUNTIME is the folder in which version 0.11 of github.com/kaitai-io/kaitai_struct_cpp_stl_runtime is installed.
//
//   g++ -std=c++11 -Iparsers -I"$RUNTIME/include" examples/cpp/list_truehd.cpp parsers/*.cpp -o list_truehd
//       -L"$RUNTIME/lib" -Wl,-rpath,"$RUNTIME/lib" -lkaitai_struct_cpp_stl_runtime
//   ./list_truehd FILE

#include <fstream>
#include <iostream>

#include "truehd_file.h"

static bool has_major_sync(truehd_access_unit_t* unit) { return unit->is_fba_sync() || unit->is_fbb_sync(); }

// A file opens with a major sync, or else with a timestamp.
static bool opens_with_major_sync(kaitai::kstream& io) {
    try {
        return has_major_sync(truehd_file_t::entry_t(0, 0, &io).unit());
    } catch (const std::exception&) {
        return false;
    }
}

int main(int count, char** arguments) {
    try {
        std::ifstream file(count > 1 ? arguments[1] : "", std::ios::binary);
        kaitai::kstream io(&file);
        bool has_timestamp = !opens_with_major_sync(io);
        io.seek(0);
        if (has_timestamp) truehd_timestamp_t timestamp(&io);
        int substreams = 0;
        for (long index = 0; !io.is_eof(); index++) {
            truehd_file_t::entry_t entry(io.pos(), substreams, &io);
            substreams = entry.num_substreams();
            if (has_major_sync(entry.unit())) std::cout << "unit " << index << ": " << substreams << " substreams\n";
        }
    } catch (const std::exception& error) {
        std::cerr << "Give a whole, undamaged TrueHD or MLP file: " << error.what() << "\n";
        return 1;
    }
}
