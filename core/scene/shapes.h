#pragma once

#include "core/base/units.h"
#include "core/scene/mesh.h"

#include <array>

namespace beamwright {

/// Its corners go round anticlockwise.
void addFacet(Mesh& mesh, const std::array<Vertex, 4>& corners);

/// The parallelogram from `corner` with the sides `along` and `across`. It faces `along` x `across`.
void addQuad(Mesh& mesh, const glm::vec3& corner, const glm::vec3& along, const glm::vec3& across);

/// From its lowest to its highest corner.
void addBox(Mesh& mesh, const glm::vec3& least, const glm::vec3& most);

/// A sphere about the origin, seen from within, in facets of `step`.
void addInnerSphere(Mesh& mesh, Metres radius, Degrees step);

} // namespace beamwright
