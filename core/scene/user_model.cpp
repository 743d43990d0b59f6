#include "core/scene/user_model.h"

namespace beamwright {
namespace {

glm::dmat3 uprightAxes(const UserModel& model) {
    glm::dmat3 axes(0.0);
    const int up = static_cast<int>(model.up);
    for (int axis = 0; axis < 3; ++axis) {
        axes[(up + 1 + axis) % 3][axis] = model.metresPerUnit;
    }
    return axes;
}

} // namespace

Placement uprightOf(const UserModel& model) {
    const glm::dmat3 axes = uprightAxes(model);
    const glm::dvec3 size = sizeOf(model);
    return {model.shape, -(axes * glm::dvec3(model.shape->least) + glm::dvec3(size.x / 2.0, size.y / 2.0, 0.0)),
            axes};
}

glm::dvec3 sizeOf(const UserModel& model) {
    return uprightAxes(model) * (glm::dvec3(model.shape->most) - glm::dvec3(model.shape->least));
}

} // namespace beamwright
