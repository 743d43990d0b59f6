#pragma once

#include <glm/vec3.hpp>

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace beamwright {

/// The light of a street lamp or a tail light all round. Its z is up, and a street lamp's x points across the
/// road.
struct Luminaire {
    std::string name;
    /// In cd. The planes go evenly round from x toward y, and each goes evenly from straight down to straight
    /// up.
    std::vector<std::vector<float>> planes;

    /// The direction may have any length.
    [[nodiscard]] double intensityToward(const glm::dvec3& direction) const;
    /// Whether more than a trace of its light goes above the horizon.
    [[nodiscard]] bool shinesUpward() const;
};

using SharedLuminaire = std::shared_ptr<const Luminaire>;

/// From the candela in each direction of length 1.
[[nodiscard]] SharedLuminaire sampleLuminaire(std::string name,
                                              const std::function<double(const glm::dvec3&)>& candela);

/// From 8 m up it gives the road up to 19 lx.
[[nodiscard]] const SharedLuminaire& usualStreetLight();
/// 10 cd along its x.
[[nodiscard]] const SharedLuminaire& tailLight();

} // namespace beamwright
