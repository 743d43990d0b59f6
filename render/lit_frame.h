#pragma once

#include "render/pipeline.h"

namespace beamwright {

/// The buffers of one view, and the order of the passes that fill them. `light` holds what is physical and
/// measured. What only the eye adds goes elsewhere, so no look can change a measurement.
class LitFrame {
public:
    LitFrame(Pipeline& pipeline, PixelSize size);

    void draw(const Frame& frame);

    /// In cd/m^2.
    [[nodiscard]] double logAverage();

    /// Blends it into `picture` with that weight.
    void show(const NaturalLook& look, float weight);
    void show(const FalseColourLook& look, float weight);

    GBuffer surfaces;
    gl::Target light; ///< rgb: luminance in cd/m^2; a: the headlamps' lux.
    gl::Target picture;

private:
    /// A layer's share of its light.
    using Gain = std::function<double(const Layer&)>;

    void drawScene(const Frame& frame);
    void addBeams(const Gain& gain, const gl::Target& target);
    void addScatter(const Air& air, const Gain& gain, std::span<const PlacedLamp> lamps,
                    const gl::Target& target);
    void addAmplification(const Amplifier& amplifier, const gl::Target& target);
    void addEffects(const NaturalLook& look, const gl::Target& target);
    [[nodiscard]] const Pyramid& reduced();

    Pipeline* pipeline_;
    Frame frame_;
    bool holdsScene_ = false; ///< That of `surfaces`, in them and in `sceneLight_`.
    gl::Target sceneLight_;
    std::vector<SeenLamp> seenLamps_;
    bool isReduced_ = false;

    // Each is made when it is first needed.
    std::optional<Haze> haze_;
    std::optional<gl::Target> added_;
    std::optional<Pyramid> pyramid_;
    std::optional<Bloom> bloom_;
};

} // namespace beamwright
