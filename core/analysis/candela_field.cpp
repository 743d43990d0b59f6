#include "core/analysis/candela_field.h"

#include <algorithm>
#include <utility>

namespace beamwright {
namespace {

Direction directionAt(const Area& area, PixelSize size, double column, double row) {
    const glm::dvec2 centre = pixelCentre(area, size, column, row);
    return {Degrees{centre.x}, Degrees{centre.y}};
}

/// An unturned layer's columns and rows are the picture's, so each is looked up once.
void addUnturned(Field& field, const Distribution& light, const Area& area) {
    const std::optional<Extent> lit = litExtent(light);
    if (!lit) {
        return;
    }
    std::vector<std::pair<int, Axis::Position>> columns;
    for (int column = 0; column < field.size.width; ++column) {
        const double h = directionAt(area, field.size, column, 0).h.value;
        if (const auto position = light.grid().h.locate(h); position && lit->h.contains(h)) {
            columns.emplace_back(column, *position);
        }
    }
    for (int row = 0; row < field.size.height; ++row) {
        const double v = directionAt(area, field.size, 0, row).v.value;
        if (const auto position = light.grid().v.locate(v); position && lit->v.contains(v)) {
            float* line = &field.values[static_cast<std::size_t>(row) * field.size.width];
            for (const auto& [column, h] : columns) {
                line[column] += static_cast<float>(light.interpolate(h, *position));
            }
        }
    }
}

void addTurned(Field& field, const Layer& layer, const Area& area) {
    const std::optional<Extent> lit = litExtent(layer.mix->sum);
    if (!lit) {
        return;
    }
    constexpr int run = 32;
    const double tolerance = 0.1 * std::min(area.width() / field.size.width, area.height() / field.size.height);
    for (int row = 0; row < field.size.height; ++row) {
        const auto ownAngles = [&](int column) {
            const auto [h, v] = layer.pose.toLocal(directionAt(area, field.size, column, row));
            return glm::dvec2(h.value, v.value);
        };
        float* line = &field.values[static_cast<std::size_t>(row) * field.size.width];
        glm::dvec2 last = ownAngles(0);
        for (int start = 0; start < field.size.width; start += run) {
            const glm::dvec2 first = std::exchange(last, ownAngles(start + run));
            const glm::dvec2 bend = ownAngles(start + run / 2) - (first + last) / 2.0;
            const bool straight = std::abs(bend.x) + std::abs(bend.y) < tolerance;
            const glm::dvec2 step = (last - first) / static_cast<double>(run);
            for (int column = start; column < std::min(start + run, field.size.width); ++column) {
                const glm::dvec2 own =
                    straight ? first + step * static_cast<double>(column - start) : ownAngles(column);
                if (lit->h.contains(own.x) && lit->v.contains(own.y)) {
                    line[column] +=
                        static_cast<float>(intensityAt(layer.mix->sum, {Degrees{own.x}, Degrees{own.y}}).value);
                }
            }
        }
    }
}

} // namespace

Field candelaField(const Beam& beam, const Area& area, PixelSize size) {
    Field field{size, std::vector<float>(size.count())};
    for (const Layer& layer : beam.layers) {
        if (layer.pose.isTurned()) {
            addTurned(field, layer, area);
        } else {
            addUnturned(field, layer.mix->sum, area);
        }
    }
    return field;
}

} // namespace beamwright
