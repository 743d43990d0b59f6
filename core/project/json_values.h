#pragma once

#include "core/base/named_items.h"
#include "core/files/json_reader.h"
#include "core/photometry/direction.h"

// Values that several parts of project.json have.
namespace beamwright {

[[nodiscard]] inline glm::dvec3 readVector(const JsonNode& node, Bounds bounds) {
    const auto items = node.items(3);
    return {items[0].number(bounds), items[1].number(bounds), items[2].number(bounds)};
}

[[nodiscard]] inline Direction readDirection(const JsonNode& node) {
    const auto items = node.items(2);
    return {Degrees{items[0].number(horizontalBounds)}, Degrees{items[1].number(verticalBounds)}};
}

/// Reads things that are told apart by name.
template <typename Read>
[[nodiscard]] auto readNamed(const std::vector<JsonNode>& nodes, Read read) {
    std::vector<decltype(read(nodes.front()))> items;
    for (const JsonNode& node : nodes) {
        auto item = read(node);
        item.name = node["name"].text();
        if (indexOf(items, item.name)) {
            node["name"].expected("a name that is not yet taken");
        }
        items.push_back(std::move(item));
    }
    return items;
}

} // namespace beamwright
