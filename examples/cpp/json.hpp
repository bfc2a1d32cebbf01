// Reads the JSON of the conformance kit.
#pragma once

#include <cstring>
#include <stdexcept>
#include <string>
#include <vector>

struct Json {
    enum Kind { null, boolean, number, string, array, object } kind = null;
    // A string in UTF-8, or a number or boolean as it is written.
    std::string text;
    // The items of an array, or the members of an object with their names.
    std::vector<Json> items;
    std::vector<std::string> names;

    static Json parse(const std::string& line) {
        const char* at = line.c_str();
        return read(at);
    }

    const Json* find(const std::string& name) const {
        for (size_t index = 0; index < names.size(); index++) {
            if (names[index] == name) return &items[index];
        }
        return nullptr;
    }

    const Json& at(const std::string& name) const {
        if (const Json* member = find(name)) return *member;
        throw std::runtime_error("the case has no " + name);
    }

private:
    static bool take(const char*& at, const std::string& token) {
        at += std::strspn(at, " ");
        if (std::strncmp(at, token.c_str(), token.size())) return false;
        at += token.size();
        return true;
    }

    static Json read(const char*& at) {
        Json value;
        if (take(at, "[")) {
            value.kind = array;
            for (; !take(at, "]"); take(at, ",")) value.items.push_back(read(at));
        } else if (take(at, "{")) {
            value.kind = object;
            for (; !take(at, "}"); take(at, ",")) {
                value.names.push_back(read(at).text);
                take(at, ":");
                value.items.push_back(read(at));
            }
        } else if (take(at, "\"")) {
            value.kind = string;
            while (*at != '"') append_character(value.text, at);
            at++;
        } else {
            value.text.assign(at, std::strcspn(at, ",]} "));
            if (value.text.empty()) throw std::runtime_error("the line is not JSON");
            at += value.text.size();
            value.kind = value.text == "null" ? null : value.text == "true" || value.text == "false" ? boolean : number;
        }
        return value;
    }

    static void append_character(std::string& text, const char*& at) {
        if (!at[0] || !at[1]) throw std::runtime_error("the line ends inside a string");
        if (*at != '\\') return text.push_back(*at++);
        if (at[1] != 'u') {
            text.push_back(std::string("\b\f\n\r\t\"\\/").at(std::string("bfnrt\"\\/").find(at[1])));
            at += 2;
            return;
        }
        unsigned long code = utf16_unit(at);
        if ((code & 0xfc00) == 0xd800) code = 0x10000 + ((code & 0x3ff) << 10) + (utf16_unit(at) & 0x3ff);
        int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
        text.push_back(static_cast<char>((more ? 0xff80 >> more : 0) | code >> 6 * more));
        while (more--) text.push_back(static_cast<char>(0x80 | (code >> 6 * more & 0x3f)));
    }

    // Reads \uXXXX.
    static unsigned long utf16_unit(const char*& at) {
        if (strnlen(at, 6) < 6) throw std::runtime_error("the line ends inside a string");
        at += 6;
        return std::stoul(std::string(at - 4, 4), nullptr, 16);
    }
};
