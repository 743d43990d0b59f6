#include "core/lamp/pixel_examples.h"

#include "core/lamp/hd84_optics.h"
#include "core/lamp/lobes.h"
#include "core/lamp/pixel_module.h"

namespace beamwright {
namespace {

using lobes::bell;
using lobes::edge;
using lobes::wattsFor;

constexpr double fullOnPeak = 72'000.0;

/// Fades out toward the ends of the field, so that they leave no edge on the road.
double vignette(double angle, Bounds field, double width) {
    return edge(angle - field.least - 3.3 * width, width) * edge(field.most - 3.3 * width - angle, width);
}

double falloff(double h, double width) {
    return std::pow(1.0 + (h / width) * (h / width), -1.15);
}

SharedDistribution fullOnBeam(const Extent& field) {
    const SharedGrid grid = makeGrid(Axis::even(-16.0, 0.1, 321), Axis::even(-8.0, 0.1, 161));
    return lobes::sampleLobes(
        grid,
        {{fullOnPeak,
          [&](double h) { return falloff(h, 7.0) * vignette(h, field.h, 0.035 * field.h.length()); },
          [&](double v) { return bell(v + 0.1, 2.1) * vignette(v, field.v, 0.18); }},
         {0.001 * fullOnPeak, [](double h) { return bell(h, 3.8); }, [](double v) { return bell(v, 1.9); }}});
}

/// The share of the full-on beam, for right-hand traffic: a flat cut-off on the left, a step on the right, and
/// a hot spot below the step.
double lowLevel(double h, double v) {
    const double cutOff = -0.6 + 0.55 * edge(h - 0.8, 0.25);
    const double hotSpot = 0.08 + 0.2 * bell(h - 1.8, 3.2) * bell(v + 0.6, 0.9);
    return hotSpot * edge(cutOff - v, 0.25);
}

/// Full on, but for the foreground, which would only dazzle the driver's own eyes.
double highLevel(double /*h*/, double v) {
    return 0.3 + 0.7 * edge(v + 1.5, 0.5);
}

Function pixelFunction(std::string name, const Lamp& lamp, const Raster& raster, std::vector<float> levels,
                       double (*levelAt)(double, double), double kerbSide = 1.0) {
    for (std::size_t pixel = 0; pixel < raster.size(); ++pixel) {
        const auto [h, v] = raster.directionAt(raster.centreOf(pixel));
        levels.push_back(static_cast<float>(levelAt(kerbSide * h.value, v.value)));
    }
    const Levels stepped = quantised(lamp, Levels(levels));
    return {std::move(name), {stepped, stepped}};
}

} // namespace

Design pixelDesign(std::string name, const Raster& raster, Degrees blur, double contrast) {
    Module base = hd84::makeBaseModule();
    for (Source& source : base.sources) {
        source.wiring.watts = wattsFor(*source.distribution);
    }
    const SharedDistribution fullOn = fullOnBeam(raster.field);
    const Module pixels{.name = "pixels",
                        .bits = usualPixelBits,
                        .synthetic = true,
                        .pixels = Pixels{{fullOn, raster, blur, contrast}, {.watts = wattsFor(*fullOn)}}};
    Design design{.name = std::move(name)};
    addModule(design, LampChoice::Both, base);
    addModule(design, LampChoice::Both, pixels);

    const std::vector<float> lowBase{0.45F, 0.8F, 0.9F, 0.9F, 0.9F, 0.8F, 0.45F, 0.85F, 0.6F, 0.0F, 0.0F};
    const std::vector<float> highBase{0.45F, 0.8F, 0.9F, 0.9F, 0.9F, 0.8F, 0.45F, 0.6F, 1.0F, 1.0F, 0.3F};
    const Lamp& lamp = design.lamps.left;
    design.functions = {pixelFunction("low", lamp, raster, lowBase, lowLevel),
                        pixelFunction("high", lamp, raster, highBase, highLevel),
                        pixelFunction("low-lht", lamp, raster, lowBase, lowLevel, -1.0)};
    return design;
}

Design hd25kDesign() {
    return pixelDesign("hd25k", {320, 80, {{-12.0, 12.0}, {-3.0, 3.0}}}, Degrees{0.04}, 300.0);
}

Design dmdDesign() {
    return pixelDesign("dmd", {1152, 1152, {{-7.0, 7.0}, {-4.0, 3.0}}}, Degrees{0.02}, 500.0);
}

} // namespace beamwright
