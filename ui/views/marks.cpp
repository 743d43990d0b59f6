#include "ui/views/marks.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <algorithm>

namespace beamwright {
namespace {

/// The accent on a dark edge, which shows on every colour of every map.
std::array<QPen, 2> standOutPens() {
    return {QPen(QColor(0, 0, 0, 170), 3.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin),
            QPen(pictureAccent, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin)};
}

std::optional<QPointF> pixelOf(const Canvas& canvas, const View& view, const Spot& spot) {
    const auto place = view.placeOf(spot);
    if (!place || !canvas.mapping().rect.contains(canvas.mapping().toPixels(*place))) {
        return std::nullopt;
    }
    return canvas.mapping().toPixels(*place);
}

/// As near as there is room, and away from the middle of the picture, where the beam's detail is.
void labelProbe(Canvas& canvas, const QPointF& pixel, const QString& text) {
    const double outward = pixel.x() < canvas.mapping().rect.center().x() - 10 ? -1.0 : 1.0;
    for (const double rise : {20.0, 40.0, 60.0}) {
        for (const QPointF& toward :
             {QPointF(outward, -1), QPointF(-outward, -1), QPointF(outward, 1), QPointF(-outward, 1)}) {
            const Qt::Alignment alignment = (toward.x() > 0 ? Qt::AlignLeft : Qt::AlignRight) |
                                            (toward.y() > 0 ? Qt::AlignTop : Qt::AlignBottom);
            const QPointF step(0.45 * toward.x(), toward.y());
            if (canvas.label(pixel + rise * step, text, alignment, pictureAccent.lighter(115))) {
                canvas.painter().setPen(QPen(pictureAccent, 1.0));
                canvas.painter().drawLine(pixel + 3.4 * step, pixel + rise * step);
                return;
            }
        }
    }
}

void drawProbes(Canvas& canvas, const View& view, const std::vector<Probe>& probes) {
    std::vector<std::pair<QPointF, QString>> shown;
    for (const Probe& probe : probes) {
        if (const auto pixel = pixelOf(canvas, view, probe.spot)) {
            shown.emplace_back(*pixel, toQt(probe.name) + "  " + view.readingAt(probe.spot));
        }
    }
    drawProbeMarks(canvas, shown);
}

void drawPicked(const Canvas& canvas, const QPointF& pixel) {
    for (const QPen& pen : standOutPens()) {
        canvas.painter().setPen(pen);
        for (const QPointF& arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
            canvas.painter().drawLine(pixel + 3.0 * arm, pixel + 9.0 * arm);
        }
    }
}

/// Tries the line's outermost points in a fixed order of directions, so that labels stay put during a drag.
bool labelContour(Canvas& canvas, const Contour& contour) {
    const QRectF inner = canvas.mapping().rect.adjusted(22, 10, -22, -10);
    for (const QPointF& toward :
         {QPointF(1, 1.2), QPointF(-1, 1.2), QPointF(0, 1), QPointF(1, -1.2), QPointF(-1, -1.2)}) {
        std::optional<QPointF> best;
        for (const auto& point : contour.points) {
            const QPointF pixel = canvas.mapping().toPixels(point.value_or(glm::dvec2()));
            if (inner.contains(pixel) && (!best || QPointF::dotProduct(pixel - *best, toward) > 0.0)) {
                best = pixel;
            }
        }
        if (best && canvas.label(*best, roundText(contour.level))) {
            return true;
        }
    }
    return false;
}

/// Even light on the rectangle that holds some pixels.
SharedDistribution boxAround(const PixelState& module, std::span<const SourceId> pixels) {
    const Raster& raster = module.array->raster();
    Window box;
    for (auto pixel = pixels.begin(); pixel != pixels.end();) {
        const std::size_t row = (pixel->index - module.first) / raster.columns;
        const std::size_t start = module.first + row * raster.columns;
        const auto next =
            std::ranges::lower_bound(pixel, pixels.end(), start + raster.columns, {}, &SourceId::index);
        box = united(box, {pixel->index - start, row, next[-1].index + 1 - pixel->index, 1});
        pixel = next;
    }
    constexpr std::size_t steps = 16;
    const auto axisOver = [](Bounds range) {
        const double step = range.length() / steps;
        return Axis::even(range.least - step / 2.0, step, steps + 2);
    };
    const auto [h, v] = raster.extentOf(box);
    const double candela = intensityAt(*module.array->fullOn(), {{h.middle()}, {v.middle()}}).value;
    return std::make_shared<const Distribution>(
        makeGrid(axisOver(h), axisOver(v)), Window{1, 1, steps, steps},
        std::vector(steps * steps, std::max(static_cast<float>(candela), 1.0F)));
}

std::vector<SharedDistribution> outlinedIn(const Layer& layer, const Selection& outlined) {
    std::vector<SharedDistribution> lights;
    if (const std::optional<PixelState>& module = layer.mix->pixels) {
        const auto pixels =
            selectedIn(outlined, layer.side, {.first = module->first, .count = module->array->raster().size()});
        return pixels.empty() ? lights : std::vector{boxAround(*module, pixels)};
    }
    for (const Term& term : layer.mix->terms) {
        if (std::ranges::binary_search(outlined, SourceId{layer.side, term.source})) {
            lights.push_back(term.distribution);
        }
    }
    return lights;
}

} // namespace

void drawProbeMarks(Canvas& canvas, const std::vector<std::pair<QPointF, QString>>& probes) {
    canvas.painter().setBrush(Qt::NoBrush);
    for (const auto& [pixel, text] : probes) {
        for (const QPen& pen : standOutPens()) {
            canvas.painter().setPen(pen);
            canvas.painter().drawEllipse(pixel, 3.0, 3.0);
        }
        canvas.reserve({pixel - QPointF(3, 3), QSizeF(6, 6)});
    }
    for (const auto& [pixel, text] : probes) {
        labelProbe(canvas, pixel, text);
    }
}

void drawMarks(Canvas& canvas, const View& view, const Marks& marks) {
    for (const Layer& layer : view.beam().layers) {
        for (const SharedDistribution& light : outlinedIn(layer, marks.outlined)) {
            for (const PlaneLine& line : view.outlineOf(layer.pose, *light)) {
                for (const QPen& pen : standOutPens()) {
                    canvas.line(line, pen);
                }
            }
        }
    }
    if (view.kind() == ViewKind::Plot) {
        drawRuleMarks(canvas, marks.rule);
    }
    drawProbes(canvas, view, marks.probes);
    if (const auto pixel = marks.picked ? pixelOf(canvas, view, *marks.picked) : std::nullopt) {
        drawPicked(canvas, *pixel);
    }
}

void strokeContours(const Canvas& canvas, const std::vector<Contour>& contours, const Legend& legend,
                    bool onFalseColour) {
    for (const Contour& contour : contours) {
        if (contour.pen) {
            canvas.line(contour.points, *contour.pen);
            continue;
        }
        // On false colours a line runs along one colour, so it can take whichever of black and white shows on
        // it.
        const QRgb ground =
            inFalseColour(std::array{static_cast<float>(contour.level)}, legend.scale, legend.colours)[0];
        const QColor contrast = qGray(ground) > 135 ? QColor(30, 8, 20, 150) : QColor(255, 255, 255, 150);
        canvas.line(contour.points, QPen(onFalseColour ? contrast : QColor(255, 176, 60, 220), 1.0));
    }
}

void labelContours(Canvas& canvas, const std::vector<Contour>& contours) {
    std::map<double, std::vector<const Contour*>> byLevel;
    for (const Contour& contour : contours) {
        // A label would hide a small loop.
        if (contour.points.size() > 40) {
            byLevel[contour.level].push_back(&contour);
        }
    }
    for (auto& [level, lines] : byLevel) {
        std::ranges::stable_sort(lines, std::greater<>(),
                                 [](const Contour* line) { return line->points.size(); });
        std::ignore =
            std::ranges::any_of(lines, [&](const Contour* line) { return labelContour(canvas, *line); });
    }
}

} // namespace beamwright
