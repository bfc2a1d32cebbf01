// Checks generated C++ parsers against the conformance kit. It needs C++17.
// RUNTIME is the folder in which version 0.11 of github.com/kaitai-io/kaitai_struct_cpp_stl_runtime is installed.
//
//   g++ -std=c++17 -Iparsers -Ikit -I"$RUNTIME/include" examples/cpp/check.cpp parsers/*.cpp -o check
//       -L"$RUNTIME/lib" -Wl,-rpath,"$RUNTIME/lib" -lkaitai_struct_cpp_stl_runtime
//   ./check kit

#include <cmath>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <set>
#include <type_traits>

#include "json.hpp"

// The kit lists every structure with its parameters and members. This first pass takes only the headers.
#define STRUCTURE(name, Type, params, members)
#include "structures.inc"
#undef STRUCTURE

static long cases, compared, marked, failed;
// The places at which this case says that C++ differs.
static const Json* marks;

// Unlike the exceptions of a parser, it is no std::exception.
struct Difference {
    std::string words;
};

static std::string from_hex(const std::string& digits) {
    std::string bytes;
    for (size_t at = 0; at < digits.size(); at += 2) bytes += static_cast<char>(std::stoi(digits.substr(at, 2), nullptr, 16));
    return bytes;
}

static std::string to_hex(const std::string& bytes) {
    std::string digits;
    for (unsigned char byte : bytes) digits += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
    return digits;
}

static void judge(bool is_same, const std::string& found, const Json& expected, const std::string& place) {
    compared++;
    if (is_same) return;
    if (!marks || !marks->find(place)) throw Difference{place + ": " + found + ", not " + expected.text};
    marked++;
}

// Text and bytes have one type in C++.
static void compare(const std::string& found, const Json& expected, const std::string& place) {
    judge(expected.kind == Json::string && (found == expected.text || to_hex(found) == expected.text), found, expected, place);
}

template <class Number, std::enable_if_t<std::is_arithmetic_v<Number> || std::is_enum_v<Number>, int> = 0>
static void compare(Number found, const Json& expected, const std::string& place) {
    std::string text;
    if constexpr (std::is_same_v<Number, bool>) {
        text = found ? "true" : "false";
    } else if constexpr (std::is_enum_v<Number>) {
        text = std::to_string(static_cast<std::underlying_type_t<Number>>(found));
    } else if constexpr (std::is_integral_v<Number>) {
        text = std::to_string(found);
    } else if (std::isfinite(found)) {
        bool is_same = expected.kind == Json::number && found == std::strtod(expected.text.c_str(), nullptr);
        return judge(is_same, std::to_string(found), expected, place);
    } else {
        text = std::isnan(found) ? "NaN" : found > 0 ? "Infinity" : "-Infinity";
    }
    judge(text == expected.text, text, expected, place);
}

#define STRUCTURE(name, Type, params, members) static void compare(Type*, const Json&, const std::string&);
#include "structures.inc"
#undef STRUCTURE

template <class Item>
static void compare(std::vector<Item>* found, const Json& expected, const std::string& place) {
    if (expected.kind != Json::array || found->size() != expected.items.size()) {
        throw Difference{place + ": " + std::to_string(found->size()) + " items, not " + std::to_string(expected.items.size())};
    }
    for (size_t index = 0; index < found->size(); index++) {
        compare(static_cast<Item>((*found)[index]), expected.items[index], place + "." + std::to_string(index));
    }
}

#define COMPARED_UNLESS(is_absent, id)                                                          \
    if (name == #id) {                                                                          \
        if (is_absent) return judge(expected.kind == Json::null, "null", expected, place);      \
        return compare(tree->id(), expected, place);                                            \
    }
#define MEMBER(id) COMPARED_UNLESS(false, id)
#define OPTIONAL_MEMBER(id) COMPARED_UNLESS(tree->_is_null_##id(), id)
#define STRUCTURE(structure, Type, params, members)                                                                   \
    static void compare_member(Type* tree, const std::string& name, const Json& expected, const std::string& place) { \
        members throw Difference{place + ": there is no such member"};                                                \
    }                                                                                                                 \
    static void compare(Type* tree, const Json& expected, const std::string& place) {                                 \
        if (expected.kind != Json::object) throw Difference{place + ": a structure, not " + expected.text};           \
        for (size_t index = 0; index < expected.names.size(); index++) {                                              \
            compare_member(tree, expected.names[index], expected.items[index], place + "." + expected.names[index]);  \
        }                                                                                                             \
    }
#include "structures.inc"
#undef STRUCTURE

static long long as_integer(const Json& param) { return std::stoll(param.text); }
static bool as_truth(const Json& param) { return param.text == "true"; }
static std::string as_bytes(const Json& param) { return from_hex(param.text); }

// For each structure, a function that parses it and compares it with the values, if there are any.
#define PARAM(index, kind) as_##kind(given.items.at(index)),
#define STRUCTURE(name, Type, params, members)                     \
    {name, [](kaitai::kstream* io, const Json& given, const Json* values) { \
         Type tree(params io);                                     \
         if (values) compare(&tree, *values, name);                \
     }},
static const std::map<std::string, void (*)(kaitai::kstream*, const Json&, const Json*)> PARSERS = {
#include "structures.inc"
};

static void check(const Json& entry) {
    const std::string& structure = entry.at("structure").text;
    const Json *refused = entry.find("refused"), *differs = entry.find("differs");
    marks = differs ? differs->find("cpp_stl") : nullptr;
    auto parse = PARSERS.at(structure);
    kaitai::kstream io(from_hex(entry.at("data").text));
    try {
        parse(&io, entry.at("params"), refused ? nullptr : &entry.at("values"));
    } catch (const std::exception& error) {
        if (refused) return;
        throw Difference{structure + ": " + error.what()};
    }
    if (refused) throw Difference{structure + ": accepted, though it is " + refused->text};
}

int main(int count, char** arguments) {
    if (count != 2 || !std::filesystem::is_directory(arguments[1])) {
        std::cerr << "Give the folder of the kit.\n";
        return 2;
    }
    std::filesystem::recursive_directory_iterator listing(arguments[1]);
    for (const auto& path : std::set<std::filesystem::path>(begin(listing), end(listing))) {
        if (path.extension() != ".jsonl") continue;
        std::ifstream file(path);
        int number = 1;
        for (std::string line; std::getline(file, line); number++, cases++) {
            std::string words;
            try {
                check(Json::parse(line));
                continue;
            } catch (const Difference& difference) {
                words = difference.words;
            } catch (const std::exception& error) {
                words = error.what();
            }
            failed++;
            std::cerr << path.string() << ", line " << number << ": " << words.substr(0, 200) << "\n";
        }
    }
    std::cout << cases << " cases, " << compared << " values, " << marked << " marked differences, " << failed << " cases differ\n";
    return failed || !cases;
}
