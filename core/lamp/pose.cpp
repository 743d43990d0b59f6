#include "core/lamp/pose.h"

namespace beamwright {

Pose poseOf(const glm::dvec3& position, const Aim& aim) {
    const double h = toRadians(aim.h);
    const double v = toRadians(aim.v);
    const double roll = toRadians(aim.roll);
    // Each matrix lists where x, y and z go.
    const glm::dmat3 rolled{
        {1, 0, 0}, {0, std::cos(roll), std::sin(roll)}, {0, -std::sin(roll), std::cos(roll)}};
    const glm::dmat3 raised{{std::cos(v), 0, std::sin(v)}, {0, 1, 0}, {-std::sin(v), 0, std::cos(v)}};
    const glm::dmat3 swung{{std::cos(h), -std::sin(h), 0}, {std::sin(h), std::cos(h), 0}, {0, 0, 1}};
    return {position, swung * raised * rolled};
}

Pose nested(const Pose& outer, const Pose& inner) {
    return {outer.position + outer.parentFromLocal * inner.position,
            outer.parentFromLocal * inner.parentFromLocal};
}

} // namespace beamwright
