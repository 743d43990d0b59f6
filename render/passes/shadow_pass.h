#pragma once

#include "core/lamp/pose.h"
#include "render/gl/program.h"
#include "render/passes/shape_store.h"

#include <list>

namespace beamwright {

/// How far a lamp sees in each direction. shaders/shadow.glsl reads it.
struct ShadowMap {
    std::weak_ptr<const Scene> scene;
    Pose pose;
    gl::Target depths;
};

/// Draws shadow maps, and keeps the last few for other panes and rounds of the same scene.
class ShadowPass {
public:
    ShadowPass();

    /// Modules that sit and aim almost alike share one. It holds until the next call.
    [[nodiscard]] const ShadowMap& mapOf(const std::shared_ptr<const Scene>& scene, const Pose& lamp,
                                         ShapeStore& store);

    /// The constants of shadow.glsl.
    [[nodiscard]] static std::string defines();

private:
    void draw(const Scene& scene, const ShadowMap& map, ShapeStore& store) const;

    gl::Program program_;
    std::list<ShadowMap> maps_; ///< The most recently used first.
};

} // namespace beamwright
