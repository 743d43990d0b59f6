#include "render/lit_frame.h"

namespace beamwright {
namespace {

/// It only shows where light goes, and takes none away.
constexpr Air coneAir{.scattering = 8e-4, .reach = 250.0};

double whole(const Layer& /*layer*/) {
    return 1.0;
}

double amplified(const Amplifier& amplifier, const Layer& layer) {
    return amplifier.ofSpot({layer.pose.position, layer.pose.parentFromLocal[0]});
}

} // namespace

LitFrame::LitFrame(Pipeline& pipeline, PixelSize size)
    : surfaces(size), light(size, {GL_RGBA32F}), picture(size, {GL_RGBA8}), pipeline_(&pipeline),
      sceneLight_(surfaces.lightTarget()) {}

void LitFrame::drawScene(const Frame& frame) {
    const Scene& scene = *frame.shot.scene;
    const std::vector<SeenShape> shapes = shapesSeen(scene, clipFromWorld(frame.shot));
    surfaces.begin(frame.shot, frame.beam.weather);
    pipeline_->geometry.draw(shapes, pipeline_->shapes, surfaces);
    pipeline_->sky.draw(surfaces, sceneLight_);
    pipeline_->standardLights.add(surfaces, scene.lights, sceneLight_);
    pipeline_->lamps.add(surfaces, scene.lamps, sceneLight_);
    pipeline_->windows.add(surfaces, shapes, pipeline_->shapes, sceneLight_);
}

void LitFrame::addBeams(const Gain& gain, const gl::Target& target) {
    for (const Beam* beam : {&frame_.beam, &frame_.otherBeams}) {
        for (const Layer& layer : beam->layers) {
            const BeamTexture& candela = pipeline_->combiner.textureOf(layer.mix, frame_.combiner);
            const ShadowMap* shadows =
                frame_.shadows ? &pipeline_->shadows.mapOf(frame_.shot.scene, layer.pose, pipeline_->shapes)
                               : nullptr;
            const auto quantity = beam == &frame_.beam ? std::optional(frame_.quantity) : std::nullopt;
            pipeline_->headlights.add(surfaces, {layer, candela, quantity, shadows, gain(layer)}, target);
        }
    }
}

void LitFrame::addScatter(const Air& air, const Gain& gain, std::span<const PlacedLamp> lamps,
                          const gl::Target& target) {
    if (air.scattering == 0.0 || !surfaces.isSeenByAnEye()) {
        return;
    }
    const Haze& haze = haze_ ? *haze_ : haze_.emplace(light.size());
    haze.gathered.clear();
    for (const Beam* beam : {&frame_.beam, &frame_.otherBeams}) {
        for (const Layer& layer : beam->layers) {
            pipeline_->headlights.scatter(surfaces,
                                          {.layer = layer,
                                           .candela = pipeline_->combiner.textureOf(layer.mix, frame_.combiner),
                                           .gain = gain(layer)},
                                          air, haze);
        }
    }
    pipeline_->lamps.scatter(surfaces, lamps, air, haze);
    pipeline_->haze.add(surfaces, haze, air, target);
}

void LitFrame::draw(const Frame& frame) {
    frame_ = frame;
    isReduced_ = false;
    if (!holdsScene_ || surfaces.shot() != frame.shot || surfaces.weather() != frame.beam.weather) {
        holdsScene_ = false;
        drawScene(frame);
        holdsScene_ = true;
    }
    const std::vector<PlacedLamp>& lamps = frame.shot.scene->lamps;
    seenLamps_.clear();
    if (surfaces.isSeenByAnEye()) {
        seenLamps_ = frame.headlamps;
        std::ranges::transform(lamps, std::back_inserter(seenLamps_),
                               [&](const PlacedLamp& lamp) { return seenFrom(frame.shot.camera.eye, lamp); });
    }
    light.copyFrom(sceneLight_);
    addBeams(whole, light);
    addScatter(fogOf(frame.beam.weather), whole, lamps, light);
    pipeline_->sprites.addGlints(surfaces, seenLamps_, light);
}

const Pyramid& LitFrame::reduced() {
    const Pyramid& pyramid = pyramid_ ? *pyramid_ : pyramid_.emplace(light.size());
    if (!std::exchange(isReduced_, true)) {
        pipeline_->meter.reduce(light, pyramid);
    }
    return pyramid;
}

double LitFrame::logAverage() {
    return pipeline_->meter.logAverage(reduced(), light.size());
}

void LitFrame::addAmplification(const Amplifier& amplifier, const gl::Target& target) {
    std::vector<StandardLight> lights = frame_.shot.scene->lights;
    std::vector<PlacedLamp> lamps = frame_.shot.scene->lamps;
    std::vector<SeenLamp> seen = seenLamps_;
    for (StandardLight& each : lights) {
        each = amplifier.excessOf(each);
    }
    for (PlacedLamp& lamp : lamps) {
        lamp = amplifier.excessOf(lamp);
    }
    for (SeenLamp& lamp : seen) {
        lamp.atTheEye.value *= amplifier.of(lamp) - 1.0;
    }
    const Gain excess = [&](const Layer& layer) { return amplified(amplifier, layer) - 1.0; };
    pipeline_->standardLights.add(surfaces, lights, target);
    pipeline_->lamps.add(surfaces, lamps, target);
    addBeams(excess, target);
    addScatter(fogOf(frame_.beam.weather), excess, lamps, target);
    pipeline_->sprites.addGlints(surfaces, seen, target);
}

void LitFrame::addEffects(const NaturalLook& look, const gl::Target& target) {
    std::vector<SeenLamp> glaring = seenLamps_;
    Gain gain = whole;
    if (const std::optional<Amplifier>& amplifier = look.amplifier) {
        addAmplification(*amplifier, target);
        for (SeenLamp& lamp : glaring) {
            lamp.atTheEye.value *= amplifier->of(lamp);
        }
        gain = [own = *amplifier](const Layer& layer) { return amplified(own, layer); };
    }
    if (look.cones) {
        addScatter(coneAir, gain, frame_.shot.scene->lamps, target);
    }
    if (look.bloom) {
        pipeline_->sprites.addHalos(surfaces, glaring, look.greyLevel, target);
    }
    if (look.streaks) {
        pipeline_->sprites.addStreaks(surfaces, glaring, look, target);
    }
    pipeline_->sprites.addParticles(surfaces, frame_.particles, target);
}

void LitFrame::show(const NaturalLook& look, float weight) {
    ToneMapPass::Luminances seen{light};
    const bool glares = (look.bloom || look.streaks) && !seenLamps_.empty();
    if (glares || look.amplifier || look.cones || !frame_.particles.empty()) {
        seen.added = added_ ? &*added_ : &added_.emplace(surfaces.lightTarget());
        seen.added->clear();
        addEffects(look, *seen.added);
    }
    if (look.bloom) {
        const gl::Target& quarter = reduced().levels.front();
        const Bloom& bloom = bloom_ ? *bloom_ : bloom_.emplace(quarter.size());
        pipeline_->bloom.draw(quarter, look.greyLevel, bloom);
        seen.bloom = &bloom.glow;
    }
    picture.bind();
    gl::blendAverage(weight);
    pipeline_->toneMap.draw(seen, look);
}

void LitFrame::show(const FalseColourLook& look, float weight) {
    picture.bind();
    gl::blendAverage(weight);
    pipeline_->falseColour.draw(surfaces, light, look);
}

} // namespace beamwright
