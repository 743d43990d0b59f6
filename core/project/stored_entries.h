#pragma once

#include "core/base/text.h"
#include "core/files/json_reader.h"
#include "core/files/zip_archive.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace beamwright {

/// Refuses an entry of the archive that is named twice under these keys. It would be unpacked twice, which gets
/// round the limit on the archive's size.
inline void requireOwnEntries(const std::vector<JsonNode>& nodes,
                              std::initializer_list<std::string_view> keys) {
    std::set<std::string> named;
    for (const JsonNode& node : nodes) {
        for (const std::string_view key : keys) {
            if (!named.insert(lowerCase(node[key].text())).second) {
                node[key].expected("an entry that is not yet in use");
            }
        }
    }
}

/// The entry called `name`, which must hold just so many numbers.
template <typename Number>
Result<std::vector<Number>> readNumbers(const ZipReader& archive, const JsonNode& name, std::size_t count,
                                        Bounds bounds) {
    return archive.read(name.text(), count * sizeof(Number)).map([&](const std::string& bytes) {
        std::vector<Number> numbers(bytes.size() / sizeof(Number));
        bytes.copy(reinterpret_cast<char*>(numbers.data()), numbers.size() * sizeof(Number));
        if (numbers.size() != count ||
            !std::ranges::all_of(numbers, [&](double number) { return bounds.contains(number); })) {
            name.refuse(fmt::format("expected {} numbers from {} to {} in this entry.", count, bounds.least,
                                    bounds.most));
        }
        return numbers;
    });
}

} // namespace beamwright
