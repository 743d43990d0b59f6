#include "ui/views/candela_view.h"

#include "core/analysis/beam_figures.h"
#include "core/analysis/candela_field.h"
#include "core/analysis/probe.h"
#include "core/scene/straight_road.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <algorithm>

namespace beamwright {
namespace {

glm::dvec2 onPlane(Direction direction) {
    return {direction.h.value, direction.v.value};
}

Area areaOf(const std::optional<Extent>& extent) {
    return extent && extent->h.least < extent->h.most && extent->v.least < extent->v.most
               ? Area{extent->h.least, extent->h.most, extent->v.least, extent->v.most}
               : Area{-45.0, 45.0, -15.0, 10.0};
}

} // namespace

Area CandelaView::fittingArea() const {
    const Area lit = areaOf(brightExtent(beam(), 0.1));
    const double margin = 0.04 * std::max(lit.width(), lit.height());
    return {lit.left - margin, lit.right + margin, lit.bottom - margin, lit.top + margin};
}

Area CandelaView::standardArea() const {
    return areaOf(coveredExtent(beam()));
}

Legend CandelaView::legend() const {
    return {"cd", scale(), colourTable(input().settings.colourMap)};
}

QString CandelaView::caption() const {
    return lampsOverAnglesText(input().lamps);
}

Rulers CandelaView::rulers(const Mapping& mapping) const {
    const Area& area = mapping.area;
    return {evenTicks({area.left, area.right}, mapping.rect.width(), horizontalAngles),
            evenTicks({area.bottom, area.top}, mapping.rect.height(), verticalAngles)};
}

Result<Rendering> CandelaView::draw(const Area& area, PixelSize size) {
    const Field field = candelaField(beam(), area, size);
    const Legend key = legend();
    return Rendering{toImage({size, inFalseColour(field.values, key.scale, key.colours)}),
                     style().isoLines ? contoursOf(field, area) : std::vector<Contour>()};
}

Result<std::map<std::string, Field>> CandelaView::values(const Area& area, PixelSize size) {
    Field field{size, {}};
    field.values.reserve(size.count());
    for (int row = 0; row < size.height; ++row) {
        for (int column = 0; column < size.width; ++column) {
            const glm::dvec2 centre = pixelCentre(area, size, column, row);
            field.values.push_back(
                static_cast<float>(intensityAt(beam(), {Degrees{centre.x}, Degrees{centre.y}}).value));
        }
    }
    return std::map<std::string, Field>{{"Y", std::move(field)}};
}

Result<Field> CandelaView::measured(const Area& area, PixelSize size) {
    return candelaField(beam(), area, size);
}

void CandelaView::annotate(Canvas& canvas) const {
    const ViewSettings& settings = input().settings;
    if (settings.roadOverlay) {
        drawRoad(canvas);
    }
    if (settings.showCuts) {
        const QPen pen(pictureAccent, 1.0, Qt::DashLine);
        canvas.verticalLine(settings.cuts.h.value, pen);
        canvas.horizontalLine(settings.cuts.v.value, pen);
    }
}

void CandelaView::drawRoad(Canvas& canvas) const {
    const glm::dvec3 eye = input().lampCentre();
    const auto seen = [&](double x, double y) { return onPlane(directionOf(glm::dvec3(x, y, 0.0) - eye)); };
    const auto stroke = [&](const PlaneLine& line, Qt::PenStyle style) {
        canvas.line(line, QPen(QColor(0, 0, 0, 90), 3.0));
        canvas.line(line, QPen(Qt::white, 1.0, style));
    };
    for (const double y : {straight_road::leftEdge, straight_road::centreLine, straight_road::rightEdge}) {
        PlaneLine line;
        for (int step = 0; step < 70; ++step) {
            line.emplace_back(seen(eye.x + 0.5 * std::pow(1.13, step), y));
        }
        stroke(line, y == straight_road::centreLine ? Qt::DashLine : Qt::SolidLine);
    }
    for (const int distance : {10, 25, 50, 100}) {
        PlaneLine line;
        for (int step = 0; step <= 8; ++step) {
            line.emplace_back(
                seen(distance, std::lerp(straight_road::leftEdge, straight_road::rightEdge, step / 8.0)));
        }
        stroke(line, Qt::SolidLine);
        canvas.label(canvas.mapping().toPixels(seen(distance, straight_road::rightEdge)) + QPointF(4, 0),
                     QString("%1 m").arg(distance), Qt::AlignLeft);
    }
}

Cuts CandelaView::cuts(const Mapping& mapping) const {
    const auto along = [&](Bounds range, double pixels, auto directionAt) {
        std::vector<glm::dvec2> points;
        for (int i = 0; i <= pixels; ++i) {
            const Degrees angle{std::lerp(range.least, range.most, i / pixels)};
            points.emplace_back(angle.value, intensityAt(beam(), directionAt(angle)).value);
        }
        return points;
    };
    const Direction at = input().settings.cuts;
    const Area& area = mapping.area;
    const auto across = [&](Degrees h) { return Direction{h, at.v}; };
    const auto up = [&](Degrees v) { return Direction{at.h, v}; };
    return {{{along({area.left, area.right}, mapping.rect.width(), across),
              along({area.bottom, area.top}, mapping.rect.height(), up)}},
            at};
}

std::optional<Spot> CandelaView::spotAt(const glm::dvec2& place) const {
    if (!horizontalBounds.contains(place.x) || !verticalBounds.contains(place.y)) {
        return std::nullopt;
    }
    return Direction{Degrees{place.x}, Degrees{place.y}};
}

std::optional<glm::dvec2> CandelaView::placeOf(const Spot& spot) const {
    const auto* direction = std::get_if<Direction>(&spot);
    return direction ? std::optional(onPlane(*direction)) : std::nullopt;
}

std::optional<glm::dvec2> CandelaView::landing(const Pose& layer, Direction direction) const {
    return onPlane(layer.toParent(direction));
}

} // namespace beamwright
