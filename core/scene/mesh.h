#pragma once

#include "core/photometry/field.h"

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <cstdint>
#include <memory>
#include <optional>

namespace beamwright {

// Colours are linear sRGB.

/// A painted line along a surface, in the surface's own coordinates (metres along, metres across).
struct Marking {
    float across = 0.0F;
    float width = 0.12F;
    float dash = 1.0F;
    float gap = 0.0F;

    bool operator==(const Marking&) const = default;
};

inline constexpr std::size_t mostMarkings = 4;

/// Bytes of red, green and blue in sRGB, and of opacity, row by row from the top.
struct Decal {
    PixelSize size;
    std::vector<std::uint8_t> texels;
};

/// Makes a surface a wall with windows. The integer part of its vertices' `onSurface` is a window's id, and
/// counts bays and storeys upward.
struct Facade {
    /// Left, bottom, right and top of the glass within a bay. With a decal, the glass is its holes.
    glm::vec4 opening{0.26F, 0.32F, 0.74F, 0.82F};
    int firstStorey = 0; ///< Added to the id, so that buildings differ.

    bool operator==(const Facade&) const = default;
};

/// A matt surface, which may also send light back toward where it came from. docs/night-drive.md has the
/// formulas.
struct Material {
    glm::vec3 reflectance{0.5F};
    float grain = 0.0F;    ///< How far the reflectance varies about its mean from place to place, 0 to 1.
    float retro = 0.0F;    ///< Of a rough surface: its R_L in cd/m^2 per lx, as EN 1436 measures it.
    float sheeting = 0.0F; ///< Of signs and reflectors: their R_A in cd/m^2 per lx, square on and at 0.33 deg.
    bool twoSided = false;
    std::shared_ptr<const Decal>
        decal; ///< Multiplies all of the above. A vertex's `onSurface` is then 0 to 1 on it.

    std::vector<Marking> markings; ///< At most `mostMarkings`.
    glm::vec3 paint{0.75F};        ///< Their reflectance.
    float paintRetro = 0.0F;
    bool takesWater = false; ///< Rain makes it darker and glossy.
    std::optional<Facade> facade;

    bool operator==(const Material&) const = default;
};

struct Vertex {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F};
    glm::vec2 onSurface{0.0F}; ///< Metres along and across.
    float markingsAt = 0.0F;   ///< The place across from which the markings count.
};

struct Mesh {
    Material material;
    std::vector<Vertex> vertices; ///< Three per triangle, anticlockwise from outside.
};

/// Meshes that are drawn together, wherever they are placed. Immutable.
struct Shape {
    std::vector<Mesh> meshes;
    glm::vec3 least{0.0F}; ///< The corners of a box around them.
    glm::vec3 most{0.0F};
    std::optional<glm::vec3> streetLamp; ///< Where its light is, if it is one.
};

using SharedShape = std::shared_ptr<const Shape>;

/// Without the meshes that are empty.
[[nodiscard]] SharedShape makeShape(std::vector<Mesh> meshes);

/// What it is like at a wetness in percent: darker, and sending less back.
[[nodiscard]] Material wetted(Material material, double wetness);

} // namespace beamwright
