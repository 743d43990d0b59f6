#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace beamwright {

/// The index of the item of that name.
template <typename Item>
[[nodiscard]] std::optional<std::size_t> indexOf(const std::vector<Item>& items, std::string_view name) {
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (items[i].name == name) {
            return i;
        }
    }
    return std::nullopt;
}

template <typename Item>
[[nodiscard]] std::vector<std::string> namesOf(const std::vector<Item>& items) {
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const Item& item : items) {
        names.push_back(item.name);
    }
    return names;
}

/// `wanted` if it is free, and otherwise "wanted 2", "wanted 3"...
template <typename Item>
[[nodiscard]] std::string freeName(const std::vector<Item>& items, const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; indexOf(items, name); ++number) {
        name = wanted + " " + std::to_string(number);
    }
    return name;
}

} // namespace beamwright
