#include "ui/views/view.h"

#include "core/analysis/beam_figures.h"
#include "core/analysis/probe.h"
#include "core/photometry/footprint.h"
#include "core/photometry/iso_lines.h"
#include "ui/widgets/wording.h"

#include <utility>

namespace beamwright {

bool View::setInput(ViewInput input) {
    // The other views' styles are none of this one's concern.
    const ViewStyle own = input.settings.style(kind_);
    input.settings.styles.fill(own);
    if (input == input_) {
        return false;
    }
    const ViewInput before = std::exchange(input_, std::move(input));
    if (before.lighting.overAngles != input_.lighting.overAngles) {
        peak_ = peakOf(input_.lighting.overAngles).intensity;
    }
    inputChanged(before);
    return true;
}

ColourScale View::scale() const {
    // With some room above the peak, a low and a high beam of one lamp share a scale.
    const double peak =
        std::max({peak_.value, input_.sharedPeak.value, input_.traffic ? input_.traffic->fullPeak.value : 0.0});
    const double top = peak > 0.0 ? 1.25 * peak : 1e5;
    return style().lockedScale.value_or(fiveDecadesTo(top * valuePerCandela()));
}

QString View::readingAt(const Spot& spot) const {
    return readingText(spot, measure(input_.lighting, spot));
}

void View::drawGrid(Canvas& canvas, const Rulers& rulers) const {
    const auto penFor = [](const Tick& tick) { return Canvas::faintPen(tick.value == 0.0 ? 70 : 28); };
    for (const Tick& tick : rulers.across) {
        canvas.verticalLine(tick.position, penFor(tick));
    }
    for (const Tick& tick : rulers.up) {
        canvas.horizontalLine(tick.position, penFor(tick));
    }
}

std::vector<PlaneLine> View::outlineOf(const Pose& layer, const Distribution& light) const {
    std::vector<PlaneLine> lines;
    for (const std::vector<Direction>& directions : halfPeakOutline(light)) {
        PlaneLine& line = lines.emplace_back();
        for (const Direction direction : directions) {
            line.push_back(landing(layer, direction));
        }
    }
    return lines;
}

std::vector<double> View::contourLevels() const {
    // The lowest decades hold stray light, whose lines would only hide the beam.
    const ColourScale whole = scale();
    return roundLevels({std::max(whole.lowest, whole.highest / 1001.0), whole.highest});
}

std::vector<Contour> View::contoursOf(const Field& field, const Area& area) const {
    return contoursAt(contourLevels(), field, area);
}

std::vector<Contour> contoursAt(const std::vector<double>& levels, const Field& field, const Area& area) {
    std::vector<Contour> contours;
    for (const IsoLine& line : isoLines(field, levels)) {
        Contour& contour = contours.emplace_back(Contour{line.level, {}});
        // Every third point is enough for the eye, and much less to stroke.
        for (std::size_t i = 0; i < line.points.size() + 2; i += 3) {
            const glm::dvec2& point = line.points[std::min(i, line.points.size() - 1)];
            contour.points.emplace_back(pixelCentre(area, field.size, point.x, point.y));
        }
    }
    return contours;
}

QImage toImage(Picture picture) {
    auto* pixels = new std::vector<std::uint32_t>(std::move(picture.pixels));
    return {reinterpret_cast<uchar*>(pixels->data()),
            picture.size.width,
            picture.size.height,
            QImage::Format_RGB32,
            [](void* owned) { delete static_cast<std::vector<std::uint32_t>*>(owned); },
            pixels};
}

} // namespace beamwright
