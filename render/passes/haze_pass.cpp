#include "render/passes/haze_pass.h"

namespace beamwright {

Air fogOf(const Weather& weather) {
    return {weather.extinction(), weather.extinction(), std::min(2.0 * weather.visibility, 2000.0), true};
}

Haze::Haze(PixelSize view)
    : gathered({(view.width + 2) / 3, (view.height + 2) / 3}, {GL_RGBA32F}),
      smoothed(gathered.size(), {GL_RGBA32F}) {}

void HazePass::add(const GBuffer& surfaces, const Haze& haze, const Air& air, const gl::Target& light) {
    for (const bool spreads : {false, true}) {
        (spreads ? light : haze.smoothed).bind();
        (spreads ? gl::blendAdd : gl::blendNothing)();
        const gl::Program& program = programs_.use({{"SPREAD", spreads}});
        surfaces.bindTo(program);
        program.set("haze", 4, (spreads ? haze.smoothed : haze.gathered).texture());
        // What lies further has about as much glow before it.
        program.set("farthest", air.reach / 4.0);
        programs_.coverTarget();
    }
}

} // namespace beamwright
