#pragma once

#include "core/scene/scene.h"

namespace beamwright {

/// The parallelogram from `corner` with the sides `along` and `across`. It faces `along` x `across`.
void addQuad(Mesh& mesh, const glm::vec3& corner, const glm::vec3& along, const glm::vec3& across);

/// An upright box, from its lowest to its highest corner, open below.
void addBox(Mesh& mesh, const glm::vec3& least, const glm::vec3& most);

/// An upright cone with `sides` faces, open below.
void addCone(Mesh& mesh, const glm::vec3& foot, float radius, float height, int sides);

/// A sphere about the origin, seen from within, in facets of `step`.
void addInnerSphere(Mesh& mesh, Metres radius, Degrees step);

} // namespace beamwright
