#include "core/analysis/beam_grid.h"

#include "core/analysis/probe.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {
namespace {

constexpr std::size_t mostSamples = 100'000'000;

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

SharedGrid unionGrid(const Beam& beam) {
    std::vector<double> h;
    std::vector<double> v;
    for (const Layer& layer : beam.layers) {
        const Direction aim = layer.pose.toParent({});
        for (const SharedGrid& grid : gridsOf(layer.mix->terms)) {
            const Extent needed = turnedExtent(extentOf(*grid), layer.pose);
            addShifted(h, grid->h, tidyAngle(aim.h.value), needed.h, horizontalBounds);
            addShifted(v, grid->v, tidyAngle(aim.v.value), needed.v, verticalBounds);
        }
    }
    return makeGrid(axisThrough(std::move(h)), axisThrough(std::move(v)));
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
