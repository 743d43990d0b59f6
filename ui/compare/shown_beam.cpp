#include "ui/compare/shown_beam.h"

#include "core/analysis/beam_figures.h"
#include "ui/widgets/wording.h"

#include <algorithm>

namespace beamwright {

ShownBeam shownBeamOf(const NamedBeam& beam, LampChoice overAngles, LampChoice inSpace,
                      const Lighting& earlier) {
    Lighting lighting = beam.light(overAngles, inSpace, earlier);
    const Candela peak = peakOf(lighting.overAngles).intensity;
    const auto traffic =
        beam.moment ? std::optional(pictureOf(beam.sequence, *beam.moment, peak)) : std::nullopt;
    return {toQt(beam.title()),
            inputFor(beam.design, std::move(lighting), inSpace, {}, Combiner::Automatic, traffic), peak};
}

ViewInput inputAmong(std::span<const ShownBeam> beams, std::size_t index, const ViewSettings& settings) {
    ViewInput input = beams[index].input;
    input.settings = settings;
    input.settings.vision.adapts = false; // Compared beams share one exposure.
    // The top of the scale's band rather than the peak itself, so that dimming one beam redraws no other.
    const double peak = std::ranges::max_element(beams, {}, &ShownBeam::peak)->peak.value;
    input.sharedPeak = {peak > 0.0 ? 0.79999 * fiveDecadesTo(1.25 * peak).highest : 0.0};
    return input;
}

QPen penOfBeam(std::size_t index) {
    constexpr std::array<QRgb, mostComparedBeams> colours{0x3FA9F0, 0xF29422, 0x3CC47C, 0xDD6FD0};
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    return {QColor(colours.at(index)), 1.4, styles.at(index), Qt::RoundCap};
}

} // namespace beamwright
