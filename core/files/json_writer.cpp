#include "core/files/json_writer.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace beamwright {
namespace {

bool isFlat(const Json& value) {
    return value.is_primitive() ||
           (value.is_array() && std::ranges::all_of(value, std::mem_fn(&Json::is_primitive)));
}

std::string onOneLine(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the values that we build ourselves.
void append(std::string& out, const Json& value, std::size_t depth) {
    const bool shortRecord =
        depth > 1 && value.is_object() && std::ranges::all_of(value, isFlat) && onOneLine(value).size() <= 160;
    if (isFlat(value) || value.empty() || shortRecord) {
        out += onOneLine(value);
        return;
    }
    out += value.is_object() ? '{' : '[';
    for (auto item = value.begin(); item != value.end(); ++item) {
        out += item == value.begin() ? "\n" : ",\n";
        out.append(2 * (depth + 1), ' ');
        if (value.is_object()) {
            out += onOneLine(item.key()) + ": ";
        }
        append(out, *item, depth + 1);
    }
    out += '\n';
    out.append(2 * depth, ' ');
    out += value.is_object() ? '}' : ']';
}

} // namespace

std::string writeJson(const Json& value) {
    std::string out;
    append(out, value, 0);
    return out + '\n';
}

} // namespace beamwright
