#include "core/world/barrier_mesh.h"

#include "core/road/cross_section.h"
#include "core/things/materials.h"

#include <cmath>

namespace beamwright {
namespace {

/// To the left and up, anticlockwise as seen from ahead.
std::vector<glm::dvec2> outlineOf(BarrierKind kind, double width, double height, double bottom) {
    const double half = width / 2.0;
    if (kind == BarrierKind::GuardRail) {
        // The two waves of a steel beam, the same toward both sides.
        return {{0.0, height - 0.31}, {0.07, height - 0.24},  {0.02, height - 0.155},  {0.07, height - 0.07},
                {0.0, height},        {-0.07, height - 0.07}, {-0.02, height - 0.155}, {-0.07, height - 0.24}};
    }
    if (kind == BarrierKind::Hedge) {
        const double thick = std::max(half, 0.4);
        return {{thick, bottom},        {1.1 * thick, 0.7 * height},  {0.5 * thick, height},
                {-0.5 * thick, height}, {-1.1 * thick, 0.7 * height}, {-thick, bottom}};
    }
    return {{half, bottom}, {half, height}, {-half, height}, {-half, bottom}};
}

Material materialOf(BarrierKind kind) {
    const std::array all{materials::steel(), materials::concrete(),
                         materials::matt(materials::foliage().reflectance, 1.0F), materials::grey(0.03F)};
    return all.at(static_cast<std::size_t>(kind));
}

} // namespace

void addBarrier(Modeller& model, const glm::dvec3& origin, const NetworkRoad& road, const Barrier& barrier) {
    const auto& [kind, from, to] = barrier;
    const Material material = materialOf(kind);
    const int steps = std::max(static_cast<int>(std::lround((to.s - from.s) / 4.0)), 1);
    std::vector<glm::vec3> before;
    for (int step = 0; step <= steps; ++step) {
        const auto at = [&](double BarrierEnd::*member) {
            return std::lerp(barrier.from.*member, barrier.to.*member, static_cast<double>(step) / steps);
        };
        const CrossSection cut(road, at(&BarrierEnd::s));
        const glm::dvec3 foot =
            cut.pointAt(at(&BarrierEnd::t)) + glm::dvec3(0.0, 0.0, at(&BarrierEnd::lift)) - origin;
        std::vector<glm::vec3> ring;
        for (const glm::dvec2& point :
             outlineOf(kind, at(&BarrierEnd::width), at(&BarrierEnd::height), from.lift > 0.0 ? 0.0 : -1.0)) {
            ring.emplace_back(foot + glm::dvec3(point.x * cut.plan().left(), point.y));
        }
        for (std::size_t i = 0; i < before.size(); ++i) {
            const std::size_t next = (i + 1) % ring.size();
            model.polygon(material, {before[i], before[next], ring[next], ring[i]});
        }
        if (kind != BarrierKind::GuardRail && (step == 0 || step == steps)) {
            model.polygon(material, step == 0 ? std::vector(ring.rbegin(), ring.rend()) : ring);
        } else if (kind == BarrierKind::GuardRail && step < steps) {
            model.tube(material,
                       {{foot - glm::dvec3(0.0, 0.0, 0.5), 0.05F},
                        {foot + glm::dvec3(0.0, 0.0, at(&BarrierEnd::height) - 0.25), 0.05F}},
                       3);
        }
        before = std::move(ring);
    }
}

void addPrism(Modeller& model, const glm::dvec3& origin, const Prism& prism) {
    const Material material = materials::thin(materials::concrete());
    std::vector<glm::vec3> top;
    top.reserve(prism.corners.size());
    for (const auto& [foot, height] : prism.corners) {
        top.emplace_back(foot + glm::dvec3(0.0, 0.0, height) - origin);
    }
    for (std::size_t i = 0; i + (prism.closed ? 0 : 1) < top.size(); ++i) {
        const std::size_t next = (i + 1) % top.size();
        model.polygon(material,
                      {prism.corners[i].foot - origin, prism.corners[next].foot - origin, top[next], top[i]});
    }
    if (prism.closed) {
        model.polygon(material, top);
    }
}

} // namespace beamwright
