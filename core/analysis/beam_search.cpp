#include "core/analysis/beam_search.h"

#include "core/photometry/region.h"

#include <glm/matrix.hpp>

namespace beamwright {
namespace {

constexpr std::size_t smallestPart = 32;

/// Holds all of `extent`, as a frame sees it into which `turn` leads. Nothing where a few points cannot tell.
std::optional<Extent> seenThrough(const Extent& extent, const Pose& turn) {
    const double size = extent.h.length() + extent.v.length();
    const auto isTame = [](const Extent& some) {
        return some.v.least > -45.0 && some.v.most < 45.0 && some.h.length() + some.v.length() < 20.0;
    };
    if (!isTame(extent)) {
        return std::nullopt;
    }
    std::optional<Extent> seen;
    for (const double h : {extent.h.least, extent.h.most}) {
        for (const double v : {extent.v.least, extent.v.most}) {
            seen = including(seen, turn.toParent({{h}, {v}}));
        }
    }
    // Within 45 deg of the horizon, an edge bends away from its chord by less than this.
    const double bulge = size * size * radiansPerDegree;
    const auto [h, v] = seen.value_or(extent);
    const Extent wide{{h.least - bulge, h.most + bulge}, {v.least - bulge, v.most + bulge}};
    return isTame(wide) ? std::optional(wide) : std::nullopt;
}

Bounds candelaOn(const Beam& beam, const Lattice& lattice) {
    const Extent extent{{lattice.h.front(), lattice.h.back()}, {lattice.v.front(), lattice.v.back()}};
    Bounds sum;
    for (const Layer& layer : beam.layers) {
        const glm::dmat3& own = layer.pose.parentFromLocal;
        const auto seen =
            own == lattice.pose.parentFromLocal
                ? extent
                : seenThrough(extent, {.parentFromLocal = glm::transpose(own) * lattice.pose.parentFromLocal});
        const Distribution& light = layer.mix->sum;
        const Bounds bounds = seen ? layer.mix->blocks.on(regionOf(light.grid(), *seen), light)
                                   : Bounds{0.0, layer.mix->peak.intensity.value};
        sum = {sum.least + bounds.least, sum.most + bounds.most};
    }
    return sum;
}

std::array<Lattice, 2> halvesOf(const Lattice& whole) {
    std::array halves{whole, whole};
    const auto side = whole.h.size() >= whole.v.size() ? &Lattice::h : &Lattice::v;
    halves[0].*side = (whole.*side).first((whole.*side).size() / 2);
    halves[1].*side = (whole.*side).subspan((whole.*side).size() / 2);
    return halves;
}

} // namespace

void searchLattice(const Beam& beam, const Lattice& lattice, const Matters& matters,
                   const std::function<void(const Lattice&)>& visit) {
    if (lattice.h.empty() || lattice.v.empty()) {
        return;
    }
    for (std::vector pending{std::pair(lattice, candelaOn(beam, lattice))}; !pending.empty();) {
        const auto [part, candela] = pending.back();
        pending.pop_back();
        if (!matters(candela)) {
            continue;
        }
        if (part.h.size() * part.v.size() <= smallestPart) {
            visit(part);
            continue;
        }
        for (const Lattice& half : halvesOf(part)) {
            pending.emplace_back(half, candelaOn(beam, half));
        }
        if (pending.back().second.most <= pending.end()[-2].second.most) {
            std::swap(pending.back(), pending.end()[-2]);
        }
    }
}

} // namespace beamwright
