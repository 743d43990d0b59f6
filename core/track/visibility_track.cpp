#include "core/track/visibility_track.h"

#include "core/analysis/probe.h"
#include "core/scene/road.h"

#include <algorithm>

namespace beamwright {
namespace {

/// On a sensor that looks back along the road.
double luxBeside(const Road& road, const Beam& beam, double along, double left, double height) {
    const Pose pose = road.poseAt(along, left);
    return illuminanceAt(beam, {pose.position + glm::dvec3(0.0, 0.0, height), -pose.parentFromLocal[0]}).value;
}

Metres unbrokenDistance(const Road& road, const Beam& beam, double from, double left) {
    constexpr double step = 0.25;
    constexpr double farthest = 2000.0;
    const auto holdsAt = [&](double along) { return luxBeside(road, beam, along, left, 0.25) >= 5.0; };
    if (!holdsAt(from)) {
        return {};
    }
    Bounds end{from, from + step};
    while (end.most < farthest && holdsAt(end.most)) {
        end = {end.most, end.most + step};
    }
    while (end.length() > 1e-4) {
        (holdsAt(end.middle()) ? end.least : end.most) = end.middle();
    }
    return {end.least};
}

} // namespace

Visibility visibilityOn(const Approach& approach, const Beam& beam) {
    const Road road({{10'000.0, approach.radius}});
    const bool straight = approach.radius == 0.0;
    Visibility visibility{{unbrokenDistance(road, beam, straight ? 15.0 : 10.0, straight ? 4.95 : 1.65),
                           unbrokenDistance(road, beam, 10.0, -1.65)}};
    for (int step = 0; step <= 100; ++step) {
        visibility.nearGlare =
            std::max(visibility.nearGlare, {luxBeside(road, beam, 5.0 + 0.05 * step, 3.0, 1.1)});
    }
    return visibility;
}

} // namespace beamwright
