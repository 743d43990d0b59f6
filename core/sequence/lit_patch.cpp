#include "core/sequence/lit_patch.h"

#include "core/sequence/grid_crossings.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {
namespace {

constexpr double mostCells = 5.0;
constexpr double coarsestCell = 0.3; ///< In degrees: on coarser grids, distance and incidence bend the lux.
constexpr int deepest = 22;

/// How a mount sees a patch.
struct Outlook {
    std::array<glm::dvec2, 4> corners{};
    Extent extent;
    Bounds perCandela; ///< On the patch.
};

double facingPerCandela(const Pose& pose, const glm::dvec3& point) {
    const glm::dvec3 path = point - pose.position;
    const double squared = glm::dot(path, path);
    return path.x > 0.0 ? path.x / (squared * std::sqrt(squared)) : 0.0;
}

Outlook outlookOn(const Pose& pose, const Patch& patch) {
    Outlook outlook;
    const std::array<glm::dvec3, 4> corners = cornersOf(patch);
    std::ranges::transform(corners, outlook.corners.begin(), [&](const glm::dvec3& corner) {
        return anglesTo(pose, patch, {corner.y, corner.z});
    });
    glm::dvec2 least = outlook.corners.front();
    glm::dvec2 most = least;
    for (const glm::dvec2& corner : outlook.corners) {
        least = glm::min(least, corner);
        most = glm::max(most, corner);
    }
    outlook.extent = {horizontalBounds, verticalBounds};
    if (most.x - least.x < 170.0) {
        // A straight edge is part of a great circle, which bulges away from the horizon between its ends.
        const double narrowing = std::cos((most.x - least.x) / 2.0 * radiansPerDegree);
        const auto bulged = [&](double v) {
            return fromRadians(std::atan(std::tan(v * radiansPerDegree) / narrowing)).value;
        };
        outlook.extent = {{least.x, most.x},
                          {std::min(least.y, bulged(least.y)), std::max(most.y, bulged(most.y))}};
    }
    const auto perCandelaAt = [&](const glm::dvec3& point) { return facingPerCandela(pose, point); };
    outlook.perCandela = {perCandelaAt(std::ranges::min(corners, {}, perCandelaAt)),
                          perCandelaAt(glm::clamp(pose.position, corners.front(), corners.back()))};
    return outlook;
}

double indexAt(const Axis& axis, double angle) {
    const Axis::Position position =
        axis.locate(std::clamp(angle, axis.front(), axis.back())).value_or(Axis::Position{});
    return static_cast<double>(position.index) + position.fraction;
}

/// Where a sample of the grid lies among those of a window.
std::size_t offsetIn(const Window& window, std::size_t column, std::size_t row) {
    return (row - window.row) * window.columns + column - window.column;
}

glm::dvec2 cellsSpanned(const Grid& grid, const Outlook& outlook) {
    std::array<glm::dvec2, 4> indices{};
    std::ranges::transform(outlook.corners, indices.begin(), [&](const glm::dvec2& corner) {
        return glm::dvec2(indexAt(grid.h, corner.x), indexAt(grid.v, corner.y));
    });
    const auto between = [&](std::size_t from, std::size_t to) {
        return std::max(glm::distance(indices.at(from), indices.at(to)),
                        glm::distance(outlook.corners.at(from), outlook.corners.at(to)) / coarsestCell);
    };
    return {std::max(between(0, 1), between(2, 3)), std::max(between(0, 2), between(1, 3))};
}

void addLines(std::vector<double>& lines, const Axis& axis, std::size_t first, std::size_t count) {
    for (std::size_t i = first; i < first + count; ++i) {
        // Light stops at the ends of a grid, so look just inside them.
        const double angle =
            std::clamp(axis[i], axis.front() + 1e-5, std::max(axis.back() - 1e-5, axis.front() + 1e-5));
        if (std::ranges::find(lines, angle) == lines.end()) {
            lines.push_back(angle);
        }
    }
}

} // namespace

LitPatch::LitPatch(const LampModel& model, std::vector<Pose> poses, const Patch& patch)
    : model_(&model), poses_(std::move(poses)) {
    for (std::size_t mount = 0; mount < poses_.size(); ++mount) {
        const Outlook outlook = outlookOn(poses_[mount], patch);
        for (const LampModel::Sheet& sheet : model.sheets()) {
            const Window window =
                sheet.mount == mount ? regionOf(*sheet.grid, outlook.extent).window : Window{};
            const auto lights = [&](std::size_t k) {
                return common(window, model.emitters()[k].source->distribution->lit()).size() > 0;
            };
            const bool lit =
                sheet.array ? common(window, model.arrays()[*sheet.array].pixels->fullOn()->lit()).size() > 0
                            : std::ranges::any_of(sheet.emitters, lights);
            if (outlook.perCandela.most > 0.0 && lit) {
                parts_.push_back({&sheet, window});
            }
        }
    }
    tiles_.push_back(makeTile(patch, 0));
}

LitPatch::Tile LitPatch::makeTile(const Patch& patch, int depth) const {
    Tile tile{.patch = patch, .depth = depth};
    Outlook outlook;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const LampModel::Sheet& sheet = *parts_[i].sheet;
        if (i == 0 || sheet.mount != parts_[i - 1].sheet->mount) {
            outlook = outlookOn(poses_[sheet.mount], patch);
        }
        const Region& region = tile.regions.emplace_back(regionOf(*sheet.grid, outlook.extent));
        const double transmission = model_->mounts()[sheet.mount].transmission;
        tile.perCandela.push_back(
            {outlook.perCandela.least * transmission, outlook.perCandela.most * transmission});
        if (region.window.size() > 0) {
            tile.cells = glm::max(tile.cells, cellsSpanned(*sheet.grid, outlook));
        }
    }
    return tile;
}

void LitPatch::halve(Tile& tile) {
    Bounds Patch::*const side = tile.cells.x >= tile.cells.y ? &Patch::y : &Patch::z;
    Patch first = tile.patch;
    Patch second = tile.patch;
    (first.*side).most = (second.*side).least = (tile.patch.*side).middle();
    tile.firstHalf = tiles_.size();
    tiles_.push_back(makeTile(first, tile.depth + 1));
    tiles_.push_back(makeTile(second, tile.depth + 1));
}

void LitPatch::sample(Tile& tile) const {
    std::vector<GridLines> lamps;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const LampModel::Sheet& sheet = *parts_[i].sheet;
        const Window window = common(tile.regions[i].window, parts_[i].window);
        // At the greatest depth a tile may still be at a lamp's pole, and meet every line.
        if (window.size() == 0 || window.size() > 1024) {
            continue;
        }
        if (lamps.empty() || lamps.back().pose != &poses_[sheet.mount]) {
            lamps.push_back({&poses_[sheet.mount], {}});
        }
        addLines(lamps.back().angles[0], sheet.grid->h, window.column, window.columns);
        addLines(lamps.back().angles[1], sheet.grid->v, window.row, window.rows);
    }
    for (const glm::dvec2& at : gridCrossings(tile.patch, lamps)) {
        tile.points.push_back(pointAt(at));
    }
    // Where the intensity is flat, the lux is highest at the place nearest to a lamp.
    for (const GridLines& lamp : lamps) {
        const glm::dvec3& from = lamp.pose->position;
        const auto& [x, y, z] = tile.patch;
        if (y.contains(from.y) || z.contains(from.z)) {
            tile.points.push_back(
                pointAt({std::clamp(from.y, y.least, y.most), std::clamp(from.z, z.least, z.most)}));
        }
    }
}

Window LitPatch::samplesOf(std::size_t array) const {
    const auto part =
        std::ranges::find_if(parts_, [&](const Part& some) { return some.sheet->array == array; });
    return part == parts_.end() ? Window{} : part->window;
}

bool LitPatch::isFine() const {
    return std::ranges::any_of(parts_, [](const Part& part) { return part.sheet->array.has_value(); });
}

LitPatch::Light LitPatch::lightOf(std::span<const float> weights, const PixelLight& pixelLight) const {
    Light light;
    for (const auto& [sheet, window] : parts_) {
        const std::optional<std::size_t>& array = sheet->array;
        std::vector<float>& sum =
            light.emplace_back(array ? pixelLight(*array, window) : std::vector<float>(window.size()));
        for (const std::size_t k : sheet->emitters) {
            const float weight = weights[k];
            const Distribution& own = *model_->emitters()[k].source->distribution;
            const Window both = weight == 0.0F ? Window{} : common(window, own.lit());
            for (std::size_t row = both.row; row < both.row + both.rows; ++row) {
                const auto from = own.litSamples().subspan(offsetIn(own.lit(), both.column, row), both.columns);
                const auto to = std::span(sum).subspan(offsetIn(window, both.column, row));
                for (std::size_t i = 0; i < from.size(); ++i) {
                    to[i] += weight * from[i];
                }
            }
        }
    }
    return light;
}

LitPatch::Point LitPatch::pointAt(const glm::dvec2& at) const {
    Point point{at, {}};
    point.taps.reserve(parts_.size());
    glm::dvec2 angles{0.0};
    double perCandela = 0.0;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const auto& [sheet, window] = parts_[i];
        if (i == 0 || sheet->mount != parts_[i - 1].sheet->mount) {
            angles = anglesTo(poses_[sheet->mount], patch(), at);
            perCandela = facingPerCandela(poses_[sheet->mount], {patch().x, at}) *
                         model_->mounts()[sheet->mount].transmission;
        }
        const auto h = sheet->grid->h.locate(angles.x);
        const auto v = sheet->grid->v.locate(angles.y);
        if (h && v && common(window, {h->index, v->index, 2, 2}).size() == 4) {
            point.taps.push_back({i, *h, *v, perCandela});
        }
    }
    return point;
}

double LitPatch::luxAt(const Point& point, const Light& light) const {
    double lux = 0.0;
    for (const auto& [part, h, v, perCandela] : point.taps) {
        const Window& window = parts_[part].window;
        const auto cell = std::span(light[part]).subspan(offsetIn(window, h.index, v.index));
        const double below = cell[0] * (1.0 - h.fraction) + cell[1] * h.fraction;
        const double above = cell[window.columns] * (1.0 - h.fraction) + cell[window.columns + 1] * h.fraction;
        lux += perCandela * (below * (1.0 - v.fraction) + above * v.fraction);
    }
    return lux;
}

std::vector<double> LitPatch::luxBySource(const Point& point) const {
    std::vector<double> lux(model_->size());
    for (const auto& [part, h, v, perCandela] : point.taps) {
        for (const std::size_t k : parts_[part].sheet->emitters) {
            lux[k] = perCandela * model_->emitters()[k].source->distribution->interpolate(h, v);
        }
    }
    return lux;
}

double LitPatch::evenLuxAt(const Point& point, std::size_t array, double direct, double mean) const {
    for (const auto& [part, h, v, perCandela] : point.taps) {
        if (parts_[part].sheet->array == array) {
            return perCandela * model_->arrays()[array].pixels->evenLightAt(h, v, direct, mean);
        }
    }
    return 0.0;
}

Bounds LitPatch::boundsOn(const Tile& tile, const Light& light) const {
    Bounds lux;
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const auto [least, most] = beamwright::boundsOn(tile.regions[i], parts_[i].window, light[i]);
        const Bounds per = tile.perCandela[i];
        lux.least += least * (least < 0.0 ? per.most : per.least);
        lux.most += most * (most < 0.0 ? per.least : per.most);
    }
    return lux;
}

bool LitPatch::Tile::isWiderThan(double cellCount) const {
    return std::max(cells.x, cells.y) > cellCount && depth < deepest;
}

void LitPatch::search(const std::function<bool(const Tile&)>& matters,
                      const std::function<Next(const Tile&)>& visit, const Light* guide) {
    for (std::vector<std::size_t> pending{0}; !pending.empty();) {
        Tile& tile = tiles_[pending.back()];
        pending.pop_back();
        if (!matters(tile)) {
            continue;
        }
        if (!tile.isWiderThan(mostCells)) {
            if (tile.points.empty()) {
                sample(tile);
            }
            if (visit(tile) == Next::Onward) {
                continue;
            }
        }
        if (tile.firstHalf == 0) {
            halve(tile);
        }
        // The lower half, and that nearer our axis, is usually the brighter. Seeing it first rules out more.
        const auto brightness = [&](std::size_t half) {
            return boundsOn(tiles_[tile.firstHalf + half], *guide).most;
        };
        const bool secondFirst = guide == nullptr ? tile.cells.x >= tile.cells.y && tile.patch.y.middle() < 0.0
                                                  : brightness(1) > brightness(0);
        pending.push_back(tile.firstHalf + (secondFirst ? 0 : 1));
        pending.push_back(tile.firstHalf + (secondFirst ? 1 : 0));
    }
}

double LitPatch::peakOf(const Light& light, double limit) {
    const double slack = isFine() ? 1.001 : 1.0;
    double peak = 0.0;
    const auto matters = [&](const Tile& tile) {
        return boundsOn(tile, light).most > (peak > limit ? slack * peak : std::min(slack * peak, limit));
    };
    search(
        matters,
        [&](const Tile& tile) {
            for (const Point& point : tile.points) {
                peak = std::max(peak, luxAt(point, light));
            }
            return Next::Onward;
        },
        &light);
    return peak;
}

bool LitPatch::exceeds(const Light& light, double limit) {
    bool found = false;
    search([&](const Tile& tile) { return !found && boundsOn(tile, light).most > limit; },
           [&](const Tile& tile) {
               found = std::ranges::any_of(tile.points,
                                           [&](const Point& point) { return luxAt(point, light) > limit; });
               return Next::Onward;
           });
    return found;
}

} // namespace beamwright
