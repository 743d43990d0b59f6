#include "core/sequence/grid_crossings.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {
namespace {

/// The points p of the unit square with dot(slope, p) = offset.
struct StraightLine {
    glm::dvec2 slope{0.0};
    double offset = 0.0;
    const Pose* pose = nullptr; ///< Null for a border, which is exactly straight.
    int axis = 0;
    double angle = 0.0;
};

glm::dvec2 onPatch(const Patch& patch, const glm::dvec2& share) {
    return {std::lerp(patch.y.least, patch.y.most, share.x), std::lerp(patch.z.least, patch.z.most, share.y)};
}

std::vector<StraightLine> straighten(const Patch& patch, std::span<const GridLines> lamps) {
    std::vector<StraightLine> lines{{{1, 0}, 0}, {{1, 0}, 1}, {{0, 1}, 0}, {{0, 1}, 1}};
    for (const auto& [pose, angles] : lamps) {
        const auto at = [&, from = pose](double u, double w) {
            return anglesTo(*from, patch, onPatch(patch, {u, w}));
        };
        const glm::dvec2 middle = at(0.5, 0.5);
        const glm::dvec2 across = at(1.0, 0.5) - at(0.0, 0.5);
        const glm::dvec2 up = at(0.5, 1.0) - at(0.5, 0.0);
        for (const int axis : {0, 1}) {
            const glm::dvec2 slope{across[axis], up[axis]};
            for (const double angle : angles.at(axis)) {
                lines.push_back({slope, angle - middle[axis] + (slope.x + slope.y) / 2.0, pose, axis, angle});
            }
        }
    }
    return lines;
}

std::optional<glm::dvec2> crossingOf(const StraightLine& first, const StraightLine& second,
                                     const Patch& patch) {
    const double determinant = first.slope.x * second.slope.y - first.slope.y * second.slope.x;
    if (std::abs(determinant) < 1e-12) {
        return std::nullopt;
    }
    const auto solve = [&](double a, double b) {
        return glm::dvec2(a * second.slope.y - b * first.slope.y, b * first.slope.x - a * second.slope.x) /
               determinant;
    };
    const glm::dvec2 share = solve(first.offset, second.offset);
    constexpr Bounds nearlyInside{-0.02, 1.02};
    if (!nearlyInside.contains(share.x) || !nearlyInside.contains(share.y)) {
        return std::nullopt;
    }
    // One Newton step takes out the lines' curvature.
    const auto miss = [&](const StraightLine& line) {
        return line.pose ? line.angle - anglesTo(*line.pose, patch, onPatch(patch, share))[line.axis] : 0.0;
    };
    return glm::clamp(share + solve(miss(first), miss(second)), 0.0, 1.0);
}

bool isAslant(const StraightLine& line) {
    const glm::dvec2 size = glm::abs(line.slope);
    return std::min(size.x, size.y) > 0.01 * std::max(size.x, size.y);
}

} // namespace

glm::dvec2 anglesTo(const Pose& pose, const Patch& patch, const glm::dvec2& point) {
    const Direction direction = directionOf(pose.toLocal(glm::dvec3(patch.x, point) - pose.position));
    return {direction.h.value, direction.v.value};
}

std::vector<glm::dvec2> gridCrossings(const Patch& patch, std::span<const GridLines> lamps) {
    const std::vector<StraightLine> lines = straighten(patch, lamps);
    const bool aslant = std::ranges::any_of(lines, isAslant);
    std::vector<glm::dvec2> points;
    std::vector<std::vector<glm::dvec2>> onLines(aslant ? lines.size() : 0);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        for (std::size_t j = i + 1; j < lines.size(); ++j) {
            if (const auto share = crossingOf(lines[i], lines[j], patch)) {
                points.push_back(onPatch(patch, *share));
                if (aslant) {
                    onLines[i].push_back(*share);
                    onLines[j].push_back(*share);
                }
            }
        }
    }
    for (std::size_t i = 0; i < onLines.size(); ++i) {
        const glm::dvec2 along{-lines[i].slope.y, lines[i].slope.x};
        std::ranges::sort(onLines[i], {}, [&](const glm::dvec2& share) { return glm::dot(share, along); });
        for (std::size_t j = 1; j < onLines[i].size(); ++j) {
            points.push_back(onPatch(patch, (onLines[i][j - 1] + onLines[i][j]) / 2.0));
        }
    }
    return points;
}

} // namespace beamwright
