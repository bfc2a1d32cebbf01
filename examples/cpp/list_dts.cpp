// Lists the access units of a .dts or .dtshd file, with the rate and channels of each substream.
// RUNTIME is the folder in which version 0.11 of github.com/kaitai-io/kaitai_struct_cpp_stl_runtime is installed.
//
//   g++ -std=c++11 -Iparsers -I"$RUNTIME/include" examples/cpp/list_dts.cpp parsers/*.cpp -o list_dts
//       -L"$RUNTIME/lib" -Wl,-rpath,"$RUNTIME/lib" -lkaitai_struct_cpp_stl_runtime
//   ./list_dts FILE

#include <fstream>
#include <iostream>

#include "dts_file.h"

static void list(dts_file_t::entry_t* entry) {
    std::cout << "at " << entry->ofs_unit();
    if (dts_access_unit_t::core_frame_t* core = entry->unit()->core()) {
        dts_core_header_t* header = core->header();
        std::cout << "; core, " << header->fsize_value() << " bytes";
        // A reserved code has no meaning.
        if (!header->_is_null_sfreq_value()) std::cout << ", " << header->sfreq_value() << " Hz";
        if (!header->_is_null_amode_channels()) std::cout << ", " << header->amode_channels();
    }
    for (auto* extension : *entry->unit()->extensions()) {
        std::cout << "; extension, " << extension->header()->len_frame() << " bytes";
        for (auto* asset : *extension->header()->assets()) {
            if (asset->_is_null_format()) continue;
            std::cout << ", " << asset->format()->nu_max_sample_rate_value() << " Hz, "
                      << asset->format()->nu_total_num_chs_value() << " channels";
        }
    }
    std::cout << "\n";
}

int main(int count, char** arguments) {
    try {
        std::ifstream file(count == 2 ? arguments[1] : "", std::ios::binary);
        kaitai::kstream io(&file);
        dts_file_t whole(&io);
        for (auto* entry : *whole.entries()) list(entry);
    } catch (const std::exception& error) {
        std::cerr << "Give a whole, undamaged .dts or .dtshd file: " << error.what() << "\n";
        return 1;
    }
}
