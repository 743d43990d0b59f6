#pragma once

#include "render/context.h"
#include "render/passes/bloom_pass.h"
#include "render/passes/combiner_pass.h"
#include "render/passes/false_colour_pass.h"
#include "render/passes/geometry_pass.h"
#include "render/passes/headlight_pass.h"
#include "render/passes/lamp_pass.h"
#include "render/passes/meter_pass.h"
#include "render/passes/sky_pass.h"
#include "render/passes/sprite_pass.h"
#include "render/passes/standard_light_pass.h"
#include "render/passes/tone_map_pass.h"
#include "render/passes/window_pass.h"

namespace beamwright {

/// The passes, which all viewports of a renderer share.
struct Pipeline {
    /// Runs OpenGL work in the context, and reports what goes wrong in it.
    template <typename Work>
    [[nodiscard]] Status run(Work work) const {
        if (!context->makeCurrent()) {
            return fail("the OpenGL context was lost.");
        }
        try {
            work();
            gl::throwOnError();
        } catch (const gl::Error& error) {
            return fail(error.what());
        }
        return {};
    }

    std::shared_ptr<GlContext> context;
    CombinerPass combiner;
    ShapeStore shapes;
    GeometryPass geometry;
    ShadowPass shadows;
    SkyPass sky;
    StandardLightPass standardLights;
    LampPass lamps;
    WindowPass windows;
    HeadlightPass headlights;
    HazePass haze;
    SpritePass sprites;
    MeterPass meter;
    BloomPass bloom;
    ToneMapPass toneMap;
    FalseColourPass falseColour;
};

} // namespace beamwright
