#pragma once

#include "core/scene/mesh.h"

#include <deque>
#include <functional>
#include <span>

namespace beamwright {

/// A place along a tube, and how thick it is there.
struct Knot {
    glm::vec3 centre{0.0F};
    float radius = 0.0F;
    float breadth = 1.0F; ///< Its width along y, as a multiple of its other one.
};

/// Outlines of as many points each, anticlockwise about the way from one to the next.
using Rings = std::vector<std::vector<glm::vec3>>;

/// Gathers a shape, with one mesh for each material.
class Modeller {
public:
    /// It stays valid until `finish`.
    [[nodiscard]] Mesh& of(const Material& material);

    void box(const Material& material, const glm::vec3& least, const glm::vec3& most);
    /// The same, and its mirror image in y.
    void boxes(const Material& material, const glm::vec3& least, const glm::vec3& most);

    /// Flat and convex, anticlockwise from outside.
    void polygon(const Material& material, const std::vector<glm::vec3>& corners);

    /// A smooth skin over the rings. `materialAt` gets the ring and the point at which a facet begins.
    void skin(const Rings& rings, const std::function<Material(std::size_t, std::size_t)>& materialAt);

    /// Open at an end whose radius is not 0.
    void tube(const Material& material, const std::vector<Knot>& knots, int sides = 6);
    void ball(const Material& material, const glm::vec3& centre, float radius, float height, int sides = 8);

    [[nodiscard]] SharedShape finish();

private:
    std::deque<Mesh> meshes_;
};

} // namespace beamwright
