#include "ui/views/rule_marks.h"

#include "ui/widgets/wording.h"

#include <QPainter>

#include <algorithm>

namespace beamwright {
namespace {

QColor colourOfVerdict(Verdict verdict) {
    constexpr std::array<QRgb, 3> colours{0x6FE39B, 0xFFC857, 0xFF5A52};
    return colours.at(static_cast<std::size_t>(verdict));
}

QPointF pixelAt(const Canvas& canvas, Direction direction) {
    return canvas.mapping().toPixels({direction.h.value, direction.v.value});
}

/// A square that passes, or a cross.
void drawSign(const Canvas& canvas, Direction place, Verdict verdict) {
    const QPointF pixel = pixelAt(canvas, place);
    QPainter& painter = canvas.painter();
    if (verdict == Verdict::Fail) {
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 210), 4.4, Qt::SolidLine, Qt::RoundCap),
                                QPen(colourOfVerdict(verdict), 2.0, Qt::SolidLine, Qt::RoundCap)}) {
            painter.setPen(pen);
            painter.drawLine(pixel + QPointF(-4, -4), pixel + QPointF(4, 4));
            painter.drawLine(pixel + QPointF(-4, 4), pixel + QPointF(4, -4));
        }
        return;
    }
    painter.setPen(QPen(QColor(0, 0, 0, 210), 1.0));
    painter.setBrush(colourOfVerdict(verdict));
    painter.drawRect(QRectF(pixel - QPointF(2, 2), QSizeF(4, 4)));
}

void drawShape(const Canvas& canvas, const Outline& shape, Verdict verdict) {
    if (shape.size() == 1) {
        drawSign(canvas, shape.front(), verdict);
        return;
    }
    PlaneLine line;
    for (std::size_t i = 0; i < shape.size() + (shape.size() > 2 ? 1 : 0); ++i) {
        line.emplace_back(glm::dvec2(shape[i % shape.size()].h.value, shape[i % shape.size()].v.value));
    }
    const double width = verdict == Verdict::Fail ? 1.6 : 1.0;
    canvas.line(line, QPen(QColor(0, 0, 0, 130), width + 1.6));
    canvas.line(line, QPen(colourOfVerdict(verdict), width,
                           verdict == Verdict::Incomplete ? Qt::DashLine : Qt::SolidLine));
}

void labelMark(Canvas& canvas, const RuleMark& mark) {
    constexpr std::array<const char*, 3> signs{"", "? ", "✗ "};
    const QString text = signs.at(static_cast<std::size_t>(mark.verdict)) + mark.name;
    // A zone that passes is named at its top left corner, clear of the points that crowd its worst place.
    const Outline& shape = mark.shapes.front();
    const bool atCorner = mark.verdict != Verdict::Fail && shape.size() > 2;
    const auto upLeft = [](Direction corner) { return corner.v.value - 0.01 * corner.h.value; };
    const QPointF pixel = pixelAt(canvas, atCorner ? std::ranges::max(shape, {}, upLeft) : mark.worst);
    for (const QPointF& toward : {QPointF(1, 1), QPointF(-1, 1), QPointF(1, -1), QPointF(-1, -1)}) {
        const Qt::Alignment alignment = (toward.x() > 0 ? Qt::AlignLeft : Qt::AlignRight) |
                                        (toward.y() > 0 ? Qt::AlignTop : Qt::AlignBottom);
        if (canvas.label(pixel + 4.0 * toward, text, alignment, colourOfVerdict(mark.verdict).lighter(120))) {
            return;
        }
    }
}

} // namespace

Direction onPlotOf(const Design& design, LampChoice shown, LampChoice judged, Direction direction) {
    const Aim aim = shown == LampChoice::Both ? design.lamps[sidesOf(judged).front()].aim : Aim{};
    return poseOf({}, aim).toParent(direction);
}

std::vector<RuleMark> ruleMarksOf(const Rule& rule, std::span<const Check> checks, const Design& design,
                                  LampChoice shown) {
    std::vector<RuleMark> marks;
    for (const LampFinding& row : worstOfLamps(checks)) {
        const Requirement& requirement = rule.requirements[row.finding.requirement];
        const auto onPlot = [&](Direction direction) { return onPlotOf(design, shown, row.lamps, direction); };
        Outline outline = inBeam(requirement.outline, row.finding.offset);
        // Near a pole, the least turn would throw a corner far aside.
        std::ranges::transform(outline, outline.begin(), [&](Direction corner) {
            return std::abs(corner.v.value) > 80.0 ? corner : onPlot(corner);
        });
        RuleMark mark{toQt(requirement.name), row.finding.verdict, {}, onPlot(row.finding.at)};
        if (requirement.gauge == Gauge::Sum) {
            std::ranges::for_each(outline, [&](Direction point) { mark.shapes.push_back({point}); });
        } else {
            mark.shapes.push_back(outline.empty() ? Outline{mark.worst} : outline);
        }
        marks.push_back(std::move(mark));
    }
    return marks;
}

void drawRuleMarks(Canvas& canvas, const std::vector<RuleMark>& marks) {
    for (std::size_t i = marks.size(); i-- > 0;) {
        for (const Outline& shape : marks[i].shapes) {
            drawShape(canvas, shape, marks[i].verdict);
            if (shape.size() == 1) {
                canvas.reserve({pixelAt(canvas, shape.front()) - QPointF(2, 2), QSizeF(4, 4)});
            } else if (marks[i].verdict == Verdict::Fail) {
                drawSign(canvas, marks[i].worst, Verdict::Fail);
            }
        }
    }
    const bool roomForAll = canvas.mapping().rect.width() / canvas.area().width() > 23.0;
    for (const RuleMark& mark : marks) {
        if (roomForAll || mark.verdict != Verdict::Pass) {
            labelMark(canvas, mark);
        }
    }
}

} // namespace beamwright
