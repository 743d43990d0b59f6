#include "core/analysis/beam_grid.h"

#include "core/analysis/probe.h"
#include "core/base/limits.h"
#include "core/photometry/guarded_axis.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

constexpr std::size_t mostSamples = limits::samplesPerSource;
constexpr double guardMargin = 1e-4;

/// Adds `axis`, moved by `shift` and continued at both ends with its last step until it holds `needed`.
void addShifted(std::vector<double>& angles, const Axis& axis, double shift, Bounds needed, Bounds allowed) {
    const auto add = [&](double angle) { angles.push_back(std::clamp(angle, allowed.least, allowed.most)); };
    const auto moved = [&](double angle) { return shift == 0.0 ? angle : tidyAngle(angle + shift); };
    for (const double angle : axis.degrees()) {
        add(moved(angle));
    }
    const auto lengthen = [&](double end, double step, double goal) {
        const double steps = std::ceil((goal - moved(end)) / step - 1e-6);
        for (int i = 1; i <= steps; ++i) {
            add(tidyAngle(moved(end) + i * step));
        }
    };
    // An end step can be tiny, as at the guard column of an IES export.
    const double mean = (axis.back() - axis.front()) / static_cast<double>(axis.size() - 1);
    lengthen(axis.front(), -std::max(axis[1] - axis[0], mean / 4.0), needed.least);
    lengthen(axis.back(), std::max(axis.back() - axis[axis.size() - 2], mean / 4.0), needed.most);
}

/// Whether the light stops abruptly at the first and at the last column, then at the first and the last row.
std::array<bool, 4> litEdges(const Distribution& light) {
    const Window& lit = light.lit();
    const bool any = lit.size() > 0;
    return {any && lit.column == 0, lit.column + lit.columns == light.grid().h.size(), any && lit.row == 0,
            lit.row + lit.rows == light.grid().v.size()};
}

SharedGrid unionGrid(const Beam& beam) {
    std::array<std::vector<double>, 2> angles;
    std::array<std::vector<double>, 2> guards;
    for (const Layer& layer : beam.layers) {
        const Direction aim = layer.pose.toParent({});
        const std::array shifts{tidyAngle(aim.h.value), tidyAngle(aim.v.value)};
        for (const SharedGrid& grid : gridsOf(layer.mix->terms)) {
            const Extent needed = turnedExtent(extentOf(*grid), layer.pose);
            addShifted(angles[0], grid->h, shifts[0], needed.h, horizontalBounds);
            addShifted(angles[1], grid->v, shifts[1], needed.v, verticalBounds);
        }
        for (const Term& term : layer.mix->terms) {
            const auto [h, v] = extentOf(term.distribution->grid());
            const std::array outside{h.least - guardMargin, h.most + guardMargin, v.least - guardMargin,
                                     v.most + guardMargin};
            const std::array lit = litEdges(*term.distribution);
            for (std::size_t edge = 0; edge < outside.size(); ++edge) {
                if (lit.at(edge) && term.weight > 0.0F) {
                    guards.at(edge / 2).push_back(tidyAngle(outside.at(edge) + shifts.at(edge / 2)));
                }
            }
        }
    }
    return makeGrid(guardedAxis(angles[0], guards[0]), guardedAxis(angles[1], guards[1]));
}

} // namespace

Result<Distribution> onOneGrid(const Beam& beam, const Progress& progress) {
    if (beam.layers.empty()) {
        return fail("the lamp has no sources, so there is no beam to export.");
    }
    if (beam.layers.size() == 1 && !beam.layers.front().pose.isTurned() &&
        gridsOf(beam.layers.front().mix->terms).size() == 1) {
        return beam.layers.front().mix->sum;
    }
    const SharedGrid grid = unionGrid(beam);
    if (grid->h.size() * grid->v.size() > mostSamples) {
        return fail(
            fmt::format("the union of the beam's grids has {} x {} samples, and an export holds at most {}. "
                        "Export one lamp at a time.",
                        grid->h.size(), grid->v.size(), mostSamples));
    }
    std::vector<float> samples;
    samples.reserve(grid->h.size() * grid->v.size());
    for (const double v : grid->v.degrees()) {
        for (const double h : grid->h.degrees()) {
            samples.push_back(static_cast<float>(intensityAt(beam, {Degrees{h}, Degrees{v}}).value));
        }
        if (progress && !progress(samples.size() / grid->h.size(), grid->v.size())) {
            return fail("The export was cancelled.");
        }
    }
    return Distribution(grid, samples);
}

std::vector<Message> resamplingWarnings(const Beam& beam, const Distribution& whole) {
    const double peak = peakOf(whole).intensity.value;
    if (peak <= 0.0 ||
        std::ranges::none_of(beam.layers, [](const Layer& layer) { return layer.pose.isTurned(); })) {
        return {};
    }
    const Grid& grid = whole.grid();
    double worst = 0.0;
    Direction worstAt;
    for (std::size_t row = 0; row + 1 < grid.v.size(); ++row) {
        for (std::size_t column = 0; column + 1 < grid.h.size(); ++column) {
            // The sliver between an edge and its guard holds a step, not an error.
            const bool sliver = std::min(grid.h[column + 1] - grid.h[column], grid.v[row + 1] - grid.v[row]) <
                                2.0 * guardMargin;
            const Direction middle{Degrees{(grid.h[column] + grid.h[column + 1]) / 2},
                                   Degrees{(grid.v[row] + grid.v[row + 1]) / 2}};
            const double error =
                sliver
                    ? 0.0
                    : std::abs(whole.interpolate({column, 0.5}, {row, 0.5}) - intensityAt(beam, middle).value);
            if (error > worst) {
                worst = error;
                worstAt = middle;
            }
        }
    }
    if (worst <= 1e-3 * peak) {
        return {};
    }
    return {{.cause = fmt::format(
                 "a tilted beam lies on no grid of H and V. The export is exact at its samples, but midway "
                 "between them it is off by up to {:.0f} cd ({:.2g} % of the peak), at H {:.2f}, V {:.2f}.",
                 worst, 100.0 * worst / peak, worstAt.h.value, worstAt.v.value)}};
}

Extent turnedExtent(const Extent& extent, const Pose& pose) {
    if (!pose.isTurned()) {
        return extent;
    }
    Extent turned{{180.0, -180.0}, {90.0, -90.0}};
    const auto include = [&](double acrossShare, double upShare) {
        const auto [h, v] = pose.toParent({Degrees{std::lerp(extent.h.least, extent.h.most, acrossShare)},
                                           Degrees{std::lerp(extent.v.least, extent.v.most, upShare)}});
        turned = {{std::min(turned.h.least, h.value), std::max(turned.h.most, h.value)},
                  {std::min(turned.v.least, v.value), std::max(turned.v.most, v.value)}};
    };
    constexpr int steps = 180;
    for (int i = 0; i <= steps; ++i) {
        for (const double end : {0.0, 1.0}) {
            include(static_cast<double>(i) / steps, end);
            include(end, static_cast<double>(i) / steps);
        }
    }
    // The border does not tell of a pole within it.
    for (const double pole : {-90.0, 90.0}) {
        const auto [h, v] = pose.toLocal(Direction{{}, Degrees{pole}});
        if (extent.h.contains(h.value) && extent.v.contains(v.value)) {
            turned = {horizontalBounds, {std::min(turned.v.least, pole), std::max(turned.v.most, pole)}};
        }
    }
    return turned;
}

} // namespace beamwright
