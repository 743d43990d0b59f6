#include "core/analysis/beam_scan.h"

#include "core/analysis/beam_grid.h"
#include "core/analysis/probe.h"

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

void mergeAngles(std::vector<double>& angles, const Axis& axis, double shift) {
    const auto known = std::ssize(angles);
    for (const double angle : axis.degrees()) {
        angles.push_back(angle + shift);
    }
    std::ranges::inplace_merge(angles, angles.begin() + known);
    const auto repeats = std::ranges::unique(angles, [](double a, double b) { return b - a < 1e-9; });
    angles.erase(repeats.begin(), repeats.end());
}

std::span<const double> anglesWithin(std::span<const double> angles, Bounds bounds) {
    return {std::ranges::lower_bound(angles, bounds.least), std::ranges::upper_bound(angles, bounds.most)};
}

/// The H at which the polygon's edges cross a row, ascending. Each pair of them encloses a part of the polygon.
std::vector<double> crossingsOfRow(const Outline& polygon, double v) {
    std::vector<double> crossings;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Direction from = polygon[i];
        const Direction to = polygon[(i + 1) % polygon.size()];
        if ((from.v.value <= v) != (to.v.value <= v)) {
            crossings.push_back(
                std::lerp(from.h.value, to.h.value, (v - from.v.value) / (to.v.value - from.v.value)));
        }
    }
    std::ranges::sort(crossings);
    return crossings;
}

Direction partWayTo(Direction from, Direction to, double share) {
    return {Degrees{std::lerp(from.h.value, to.h.value, share)},
            Degrees{std::lerp(from.v.value, to.v.value, share)}};
}

std::size_t edgeCount(const Outline& outline) {
    return outline.size() > 2 ? outline.size() : outline.size() / 2;
}

std::vector<double> cellBorders(const std::vector<double>& angles, Bounds bounds) {
    const auto inner = anglesWithin(angles, bounds);
    std::vector<double> borders{bounds.least};
    borders.insert(borders.end(), inner.begin(), inner.end());
    borders.push_back(bounds.most);
    return borders;
}

} // namespace

Extent extentOf(const Outline& outline) {
    Extent extent = including(std::nullopt, outline.front());
    for (const Direction corner : outline) {
        extent = including(extent, corner);
    }
    return extent;
}

Outline outlineOf(const Extent& extent) {
    const auto& [h, v] = extent;
    return {{{h.least}, {v.least}}, {{h.most}, {v.least}}, {{h.most}, {v.most}}, {{h.least}, {v.most}}};
}

bool encloses(const Outline& polygon, Direction direction) {
    const std::vector<double> crossings = crossingsOfRow(polygon, direction.v.value);
    return polygon.size() > 2 &&
           (std::ranges::lower_bound(crossings, direction.h.value) - crossings.begin()) % 2 == 1;
}

BeamScan::BeamScan(Beam beam) : beam_(std::move(beam)) {
    for (const Layer& layer : beam_.layers) {
        const Direction shift = layer.pose.toParent(Direction{});
        mergeAngles(columns_, layer.mix->sum.grid().h, shift.h.value);
        mergeAngles(rows_, layer.mix->sum.grid().v, shift.v.value);
    }
    if (beam_.layers.size() == 1) {
        const Mix& mix = *beam_.layers.front().mix;
        isOneGrid_ = columns_.size() == mix.sum.grid().h.size() && rows_.size() == mix.sum.grid().v.size() &&
                     sameGrid(mix.sum.sharedGrid(), mix.terms.front().distribution->sharedGrid());
    }
}

double BeamScan::areaAt(std::size_t column, std::size_t row) const {
    const auto widthAt = [](const std::vector<double>& angles, std::size_t i) {
        return (angles[std::min(i + 1, angles.size() - 1)] - angles[std::max<std::size_t>(i, 1) - 1]) / 2.0;
    };
    return std::max(widthAt(rows_, row) * widthAt(columns_, column) * std::cos(rows_[row] * radiansPerDegree),
                    0.0);
}

void BeamScan::visitPlace(Direction direction, const Visitor& visitor) const {
    const double candela = intensityAt(beam_, direction).value;
    if (candela > 0.0 || covers(beam_, direction)) {
        visitor(direction, candela);
    }
}

void BeamScan::visitEdge(Direction from, Direction to, const Visitor& visitor) const {
    std::vector<double> shares{0.0, 1.0};
    const auto addCrossings = [&](const std::vector<double>& angles, double first, double last) {
        if (first != last) {
            for (const double angle : anglesWithin(angles, {std::min(first, last), std::max(first, last)})) {
                shares.push_back((angle - first) / (last - first));
            }
        }
    };
    addCrossings(columns_, from.h.value, to.h.value);
    addCrossings(rows_, from.v.value, to.v.value);
    std::ranges::sort(shares);

    const bool slanted = from.h != to.h && from.v != to.v;
    const auto candelaAt = [&](double share) { return intensityAt(beam_, partWayTo(from, to, share)).value; };
    for (std::size_t i = 1; i < shares.size(); ++i) {
        visitPlace(partWayTo(from, to, shares[i]), visitor);
        if (slanted) {
            const double middle = (shares[i - 1] + shares[i]) / 2.0;
            const double before = candelaAt(shares[i - 1]);
            const double after = candelaAt(shares[i]);
            const double bend = 2.0 * (before + after - 2.0 * candelaAt(middle));
            if (std::abs(before - after) < std::abs(bend)) {
                const double vertex = middle + (before - after) / bend * (shares[i] - middle);
                visitPlace(partWayTo(from, to, vertex), visitor);
            }
        }
    }
}

void BeamScan::visitRows(const Outline& polygon, const Lattice& part, const Visitor& visitor) const {
    const Distribution& sum = beam_.layers.front().mix->sum;
    for (const double& v : part.v) {
        const std::vector<double> crossings = crossingsOfRow(polygon, v);
        for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
            for (const double& h : anglesWithin(part.h, {crossings[i], crossings[i + 1]})) {
                if (isOneGrid_) {
                    visitor({{h}, {v}}, sum.sample(&h - columns_.data(), &v - rows_.data()));
                } else {
                    visitPlace({{h}, {v}}, visitor);
                }
            }
        }
    }
}

void BeamScan::visitGrid(const Outline& polygon, const Visitor& visitor, const Matters& matters) const {
    const Extent extent = extentOf(polygon);
    const Lattice whole{anglesWithin(columns_, extent.h), anglesWithin(rows_, extent.v)};
    if (isOneGrid_ && !beam_.layers.front().mix->pixels) {
        visitRows(polygon, whole, visitor);
    } else {
        searchLattice(beam_, whole, matters, [&](const Lattice& part) { visitRows(polygon, part, visitor); });
    }
}

void BeamScan::visitTurned(const Layer& layer, const Outline& polygon, const Visitor& visitor,
                           const Matters& matters) const {
    const Extent own =
        turnedExtent(extentOf(polygon), {.parentFromLocal = glm::transpose(layer.pose.parentFromLocal)});
    const Grid& grid = layer.mix->sum.grid();
    const Lattice whole{anglesWithin(grid.h.degrees(), own.h), anglesWithin(grid.v.degrees(), own.v),
                        layer.pose};
    searchLattice(beam_, whole, matters, [&](const Lattice& part) {
        for (const double v : part.v) {
            for (const double h : part.h) {
                if (const Direction place = layer.pose.toParent({{h}, {v}}); encloses(polygon, place)) {
                    visitPlace(place, visitor);
                }
            }
        }
    });
}

void BeamScan::visit(const Outline& outline, const Visitor& visitor, const Matters& matters) const {
    visitPlace(outline.front(), visitor);
    for (std::size_t i = 0; i < edgeCount(outline); ++i) {
        visitEdge(outline[i], outline[(i + 1) % outline.size()], visitor);
    }
    if (outline.size() < 3) {
        return;
    }
    bool anyStraight = false;
    for (const Layer& layer : beam_.layers) {
        if (layer.pose.isTurned()) {
            visitTurned(layer, outline, visitor, matters);
        } else {
            anyStraight = true;
        }
    }
    if (anyStraight) {
        visitGrid(outline, visitor, matters);
    }
}

bool BeamScan::coversAll(const Outline& outline) const {
    // Grids are rectangles, but several of them may leave a gap between two corners.
    constexpr int steps = 32;
    for (std::size_t i = 0; i < edgeCount(outline); ++i) {
        for (int step = 1; step <= steps; ++step) {
            if (!covers(beam_, partWayTo(outline[i], outline[(i + 1) % outline.size()], 1.0 * step / steps))) {
                return false;
            }
        }
    }
    return outline.empty() || covers(beam_, outline.front());
}

std::vector<Weighted> BeamScan::fluxWeights(const Extent& extent) const {
    const std::vector<double> across = cellBorders(columns_, extent.h);
    const std::vector<double> up = cellBorders(rows_, extent.v);
    std::vector<Weighted> weights;
    for (std::size_t row = 1; row < up.size(); ++row) {
        const double band = std::sin(toRadians({up[row]})) - std::sin(toRadians({up[row - 1]}));
        for (std::size_t column = 1; column < across.size(); ++column) {
            const Bounds h{across[column - 1], across[column]};
            weights.push_back(
                {{{h.middle()}, {(up[row - 1] + up[row]) / 2.0}}, band * toRadians({h.length()})});
        }
    }
    return weights;
}

} // namespace beamwright
