#include "ui/report/report_drawings.h"

#include "core/lamp/matrix_layout.h"
#include "ui/compare/contrast_view.h"
#include "ui/matrix/cell_painter.h"
#include "ui/pixels/raster_view.h"
#include "ui/report/page_flow.h"
#include "ui/views/figure.h"
#include "ui/views/view_table.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace beamwright {
namespace {

Result<ReportBlocks::Drawing> drawFigure(Figure& figure, int height, const Marks& marks) {
    ReportBlocks::Drawing drawing{.size = {reportWidth, height}};
    figure.setLeastPixelRatio(2.0);
    return figure.paintFinished(drawing.picture, drawing.size, paletteOf(Theme::Light), marks).map([&] {
        return drawing;
    });
}

/// Holds the points and zones that lie near the beam's middle, and all that fails.
Area areaOfCheck(const Rule& rule, const Check& check) {
    Area area{-6.0, 6.0, -2.5, 2.5};
    const auto include = [&](Direction place) {
        const auto [h, v] = place;
        area = {std::min(area.left, h.value - 1.0), std::max(area.right, h.value + 1.0),
                std::min(area.bottom, v.value - 0.8), std::max(area.top, v.value + 1.4)};
    };
    for (const Finding& finding : check.findings) {
        const Requirement& requirement = rule.requirements[finding.requirement];
        for (const Direction place : requirement.needed) {
            if (std::abs(place.h.value) <= 30.0 && place.v.value < 10.0 &&
                (place.v.value > -10.0 || requirement.gauge == Gauge::Flux)) {
                include(place);
            }
        }
        if (finding.verdict == Verdict::Fail) {
            include(finding.at);
        }
    }
    return area;
}

} // namespace

Result<ReportBlocks::Drawing> drawView(ViewKind kind, const Result<Renderer>& renderer, ViewInput input,
                                       const Marks& marks) {
    Figure figure(makeView(kind, renderer));
    figure.setInput(std::move(input));
    return drawFigure(figure, figure.view().showsCuts() ? 380 : 280, marks);
}

Result<ReportBlocks::Drawing> drawRule(const Rule& rule, const Check& check, const Design& design,
                                       ViewInput input) {
    const Marks marks{.rule = ruleMarksOf(rule, {&check, 1}, design, input.lamps)};
    input.settings.showCuts = false;
    input.settings.roadOverlay = false;
    input.settings.style(ViewKind::Plot).isoLines = false;
    Figure figure(makeView(ViewKind::Plot, fail("not needed")));
    figure.setInput(std::move(input));
    figure.setArea(areaOfCheck(rule, check));
    return drawFigure(figure, 280, marks).map([](ReportBlocks::Drawing drawing) {
        drawing.staysWithNext = true;
        return drawing;
    });
}

Result<ReportBlocks::Drawing> drawContrast(std::span<const ShownBeam> beams, const ViewSettings& settings,
                                           CompareMode mode, std::size_t other) {
    auto view = std::make_unique<ContrastView>(ViewKind::Plot, fail("not needed"));
    view->setBeams(beams, settings, mode, other);
    Figure figure(std::move(view));
    return drawFigure(figure, 260, {});
}

ReportBlocks::Drawing drawCharts(std::span<const CurveChart> charts) {
    ReportBlocks::Drawing drawing{.size = {reportWidth, 150}};
    QPainter painter(&drawing.picture);
    const double width = reportWidth / static_cast<double>(charts.size());
    for (std::size_t i = 0; i < charts.size(); ++i) {
        charts[i].paint(painter, QRectF(width * static_cast<double>(i), 0, width, drawing.size.height()),
                        paletteOf(Theme::Light));
    }
    painter.end();
    return drawing;
}

ReportBlocks::Drawing drawRaster(const PixelRun& run, Side side, const DesignLevels& levels) {
    constexpr QSizeF room(reportWidth, 300.0);
    const QSize size = QSizeF(run.raster().field.h.length(), run.raster().field.v.length())
                           .scaled(room, Qt::KeepAspectRatio)
                           .toSize();
    ReportBlocks::Drawing drawing{
        .size = {reportWidth, size.height() + RasterView::margins.top() + RasterView::margins.bottom()}};
    QPainter painter(&drawing.picture);
    RasterView view;
    view.fit(run.raster(), drawing.size);
    view.paint(painter, paletteOf(Theme::Light), {{{side, run}}, levels, {}}, 2.0);
    painter.end();
    return drawing;
}

std::optional<ReportBlocks::Drawing> drawMatrix(const Design& design, const DesignLevels& levels, Side side) {
    const QPalette palette = paletteOf(Theme::Light);
    const LampLayout layout = layoutOf(design.lamps[side]);
    const double width = std::min(static_cast<double>(reportWidth) / std::max(layout.columns, 1), 60.0);
    const double height = std::min({30.0, 1.4 * width, 600.0 / std::max(layout.rows, 1)});
    if (width < 19.0 || height < 24.0) {
        return std::nullopt;
    }
    ReportBlocks::Drawing drawing{.size = {reportWidth, static_cast<int>(height * layout.rows) + 6}};
    QPainter painter(&drawing.picture);
    for (const std::size_t index : layout.segments) {
        const auto [row, column] = layout.cellOf(index);
        const QRectF cell(column * width, row * height + (row >= layout.firstExtraRow ? 5.0 : 0.0),
                          0.96 * width, 0.96 * height);
        const float level = effectiveLevel(design, levels, {side, index});
        painter.fillRect(cell, palette.color(QPalette::Window));
        painter.fillRect(cell.adjusted(0, (1.0 - level) * cell.height(), 0, 0), QColor(0xF7C873));
        painter.setFont(reportFont(8));
        painter.setPen(palette.color(QPalette::PlaceholderText));
        painter.drawText(cell.adjusted(2, 1, 0, 0), Qt::AlignLeft | Qt::AlignTop, QString::number(index + 1));
        painter.setFont(reportFont(10, true));
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(cell.adjusted(-2, 0, 2, -1), Qt::AlignHCenter | Qt::AlignBottom, levelText(level));
    }
    painter.end();
    return drawing;
}

} // namespace beamwright
