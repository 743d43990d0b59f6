#pragma once

#include "core/lamp/pose.h"
#include "core/scene/scene.h"
#include "core/things/likeness.h"
#include "core/world/ground.h"

namespace beamwright {

/// A thing at its place in the world.
struct Standing {
    Likeness likeness;
    glm::dvec3 foot{0.0};
    double heading = 0.0; ///< In radians.
};

enum class Detail : std::uint8_t {
    GroundOnly, ///< With nothing standing on it.
    Everything
};

/// A network with the land and the trees around it. It builds the plots that come into sight, and forgets those
/// that are left behind.
class World {
public:
    static constexpr double range = 640.0;

    explicit World(SharedNetwork network) : index_(std::move(network)) {}

    [[nodiscard]] const Network& network() const { return index_.network(); }
    [[nodiscard]] double heightAt(const glm::dvec3& point) const {
        return Ground(index_, Plot::at(point)).heightAt(point);
    }

    /// What lies within range of a car, in its vehicle frame.
    [[nodiscard]] Scene sceneAround(const Pose& car, Detail detail);
    /// Only what stands on the ground.
    void addThings(Scene& scene, const Pose& car);

private:
    struct Built {
        glm::dvec3 origin{0.0};
        SharedShape ground;
        SharedShape barriers;
        std::vector<Standing> things;
    };

    [[nodiscard]] Built build(Plot plot) const;
    [[nodiscard]] std::vector<const Built*> plotsAround(const glm::dvec2& point);

    NetworkIndex index_;
    std::map<Plot, Built> built_;
};

/// The sky and the moon, for a scene in the vehicle frame of `car`.
void addNight(Scene& scene, const Pose& car);

/// Adds it to a scene in the vehicle frame of `car`, in as much detail as its distance calls for.
void addStanding(Scene& scene, const Standing& standing, const Pose& car);

} // namespace beamwright
