#pragma once

#include "core/lamp/design.h"

/// The formulas of docs/frames-and-units.md once more, written apart from the product: no layers, no matrices,
/// no shared code but the data. Each source is looked up on its own, and aims are undone one plane rotation at
/// a time.
namespace beamwright::test::oracle {

/// One lamp without its aim, or both as aimed.
[[nodiscard]] double candela(const Design& design, const DesignLevels& levels, LampChoice lamps, double h,
                             double v);

[[nodiscard]] double lux(const Design& design, const DesignLevels& levels, LampChoice lamps,
                         const glm::dvec3& point, const glm::dvec3& normal);

} // namespace beamwright::test::oracle
