#include "core/formats/grid_writer.h"

#include <fmt/compile.h>

namespace beamwright {

Field fieldOf(const Distribution& distribution) {
    const Grid& grid = distribution.grid();
    Field field{{static_cast<int>(grid.h.size()), static_cast<int>(grid.v.size())}, {}};
    field.values.reserve(field.size.count());
    for (std::size_t row = grid.v.size(); row-- > 0;) {
        for (std::size_t column = 0; column < grid.h.size(); ++column) {
            field.values.push_back(distribution.sample(column, row));
        }
    }
    return field;
}

std::string writeCandelaGrid(const Distribution& distribution) {
    const Grid& grid = distribution.grid();
    const std::vector<double> down(grid.v.degrees().rbegin(), grid.v.degrees().rend());
    return writeGrid(candelaGridCorner, grid.h.degrees(), down, fieldOf(distribution));
}

std::string writeGrid(std::string_view corner, std::span<const double> across, std::span<const double> down,
                      const Field& field) {
    std::string out(corner);
    const auto end = std::back_inserter(out);
    for (const double place : across) {
        fmt::format_to(end, FMT_COMPILE(",{}"), place);
    }
    for (int row = 0; row < field.size.height; ++row) {
        fmt::format_to(end, FMT_COMPILE("\n{}"), down[row]);
        for (int column = 0; column < field.size.width; ++column) {
            fmt::format_to(end, FMT_COMPILE(",{}"), field.at(column, row));
        }
    }
    out += '\n';
    return out;
}

} // namespace beamwright
