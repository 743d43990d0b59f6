#include "ui/pixels/raster_view.h"

#include "core/simd/row_kernels.h"
#include "ui/matrix/cell_painter.h"
#include "ui/views/ticks.h"
#include "ui/widgets/theme.h"

#include <QPainter>

#include <numeric>

namespace beamwright {
namespace {

/// The least that a cell needs for its level, in points.
constexpr double cellWidth = 30.0;
constexpr double cellHeight = 22.0;

/// Pixels from one to before another.
using Reach = std::pair<std::size_t, std::size_t>;

/// Those that each of `count` samples from one place to another shows. It is at least one.
std::vector<Reach> reachesOver(double from, double to, int count, std::size_t pixels) {
    std::vector<Reach> reaches;
    const double step = (to - from) / count;
    for (int i = 0; i < count; ++i) {
        const double start = from + (step < 1.0 ? i + 0.5 : i) * step + (step < 1.0 ? 0.0 : 0.5);
        const auto first = static_cast<std::size_t>(std::clamp(start, 0.0, static_cast<double>(pixels - 1)));
        reaches.emplace_back(first, std::clamp(static_cast<std::size_t>(std::max(start + step, 0.0)), first + 1,
                                               step < 1.0 ? first + 1 : pixels));
    }
    return reaches;
}

/// The lamps' mean level in each column over some rows, and whether any of them is selected there.
struct Strip {
    Strip(const RasterScene& scene, Reach rows) {
        const std::size_t columns = scene.lamps.front().run.raster().columns;
        const float share = 1.0F / static_cast<float>((rows.second - rows.first) * scene.lamps.size());
        std::vector<float> line(columns);
        levels.resize(columns);
        selected.resize(columns);
        for (const auto& [side, run] : scene.lamps) {
            for (std::size_t row = rows.first; row < rows.second; ++row) {
                const std::size_t first = run.sourceAt(0, row);
                scene.levels[side].read(first, line);
                rows::quantise(line, highestCodeOf(run.module->bits));
                std::ranges::transform(levels, line, levels.begin(),
                                       [=](float sum, float level) { return sum + share * level; });
                for (const SourceId source :
                     selectedIn(scene.selection, side, {.first = first, .count = columns})) {
                    selected[source.index - first] = 1;
                }
            }
        }
    }

    [[nodiscard]] QRgb colourOf(Reach columns) const {
        const auto own = std::span(levels).subspan(columns.first, columns.second - columns.first);
        // The root shows the low levels of a low beam, as the eye would.
        const auto grey = static_cast<int>(
            255.0F * std::sqrt(std::reduce(own.begin(), own.end()) / static_cast<float>(own.size())));
        if (std::ranges::count(std::span(selected).subspan(columns.first, own.size()), 1) == 0) {
            return qRgb(grey, grey, grey);
        }
        const auto tinted = [&](int accent) { return (3 * grey + 2 * accent) / 5; };
        return qRgb(tinted(pictureAccent.red()), tinted(pictureAccent.green()), tinted(pictureAccent.blue()));
    }

    std::vector<float> levels;
    std::vector<std::uint8_t> selected;
};

} // namespace

double RasterView::fittingScale() const {
    return std::max(
        std::min(room().width() / raster_.field.h.length(), room().height() / raster_.field.v.length()), 1e-3);
}

double RasterView::cellScale() const {
    return std::max(cellWidth / raster_.pitch().x, cellHeight / raster_.pitch().y);
}

bool RasterView::showsCells() const {
    return scale_ >= cellScale();
}

void RasterView::fit(const Raster& raster, QSize size) {
    raster_ = raster;
    size_ = size;
    scale_ = 0.0;
    keepInView();
}

void RasterView::follow(const Raster& raster, QSize size) {
    if (raster != raster_ || scale_ <= fittingScale()) {
        fit(raster, size);
    }
    size_ = size;
    keepInView();
}

void RasterView::keepInView() {
    scale_ = std::clamp(scale_, fittingScale(), std::max(4.0 * cellScale(), fittingScale()));
    const auto held = [&](Degrees middle, Bounds field, double points) {
        const double slack = std::max(field.length() - points / scale_, 0.0) / 2.0;
        return Degrees{std::clamp(middle.value, field.middle() - slack, field.middle() + slack)};
    };
    middle_ = {held(middle_.h, raster_.field.h, room().width()),
               held(middle_.v, raster_.field.v, room().height())};
}

void RasterView::zoom(double factor, const QPointF& about) {
    const Direction fixed = directionAt(about);
    scale_ *= factor;
    keepInView();
    pan(about - pointOf(fixed));
}

void RasterView::zoomToCells(const QPointF& about) {
    zoom(1.6 * cellScale() / scale_, about);
}

void RasterView::pan(const QPointF& by) {
    middle_ = directionAt(room().center() - by);
    keepInView();
}

Direction RasterView::directionAt(const QPointF& point) const {
    const QPointF offset = (point - room().center()) / scale_;
    return {{middle_.h.value + offset.x()}, {middle_.v.value - offset.y()}};
}

QPointF RasterView::pointOf(Direction direction) const {
    return room().center() +
           scale_ * QPointF(direction.h.value - middle_.h.value, middle_.v.value - direction.v.value);
}

Window RasterView::pixelsBetween(const QPointF& first, const QPointF& second) const {
    return raster_.pixelsBetween(raster_.placeOf(directionAt(first)), raster_.placeOf(directionAt(second)));
}

QRectF RasterView::rectOf(const Window& pixels) const {
    const auto [h, v] = raster_.extentOf(pixels);
    return {pointOf({{h.least}, {v.most}}), pointOf({{h.most}, {v.least}})};
}

void RasterView::paintPicture(QPainter& painter, const RasterScene& scene, double density) const {
    const QRect target = (rectOf(raster_.whole()) & room()).toRect();
    QImage picture(target.size() * density, QImage::Format_RGB32);
    const glm::dvec2 from = raster_.placeOf(directionAt(QRectF(target).topLeft()));
    const glm::dvec2 to = raster_.placeOf(directionAt(QRectF(target).bottomRight()));
    const std::vector<Reach> columns = reachesOver(from.x, to.x, picture.width(), raster_.columns);
    const std::vector<Reach> rows = reachesOver(from.y, to.y, picture.height(), raster_.rows);
    for (int row = 0; row < picture.height(); ++row) {
        auto* line = reinterpret_cast<QRgb*>(picture.scanLine(row));
        if (row > 0 && rows[row] == rows[row - 1]) {
            std::copy_n(reinterpret_cast<const QRgb*>(picture.constScanLine(row - 1)), columns.size(), line);
        } else {
            const Strip strip(scene, rows[row]);
            std::ranges::transform(columns, line, [&](Reach reach) { return strip.colourOf(reach); });
        }
    }
    painter.drawImage(target, picture);
}

void RasterView::paintCells(QPainter& painter, const QPalette& palette, const RasterScene& scene) const {
    const Window shown = pixelsBetween(room().topLeft(), room().bottomRight());
    painter.save();
    painter.setClipRect(room(), Qt::IntersectClip);
    for (std::size_t row = shown.row; row < shown.row + shown.rows; ++row) {
        for (std::size_t column = shown.column; column < shown.column + shown.columns; ++column) {
            const QRectF exact = rectOf({column, row, 1, 1});
            CellLook look{
                QRectF(exact.topLeft().toPoint(), exact.bottomRight().toPoint()).adjusted(1, 1, -1, -1),
                QString("%1, %2").arg(column + 1).arg(row + 1)};
            for (const auto& [side, run] : scene.lamps) {
                const std::size_t source = run.sourceAt(column, row);
                look.parts.push_back({quantised(scene.levels[side][source], run.module->bits),
                                      std::ranges::binary_search(scene.selection, SourceId{side, source})});
            }
            paintCell(painter, palette, look);
        }
    }
    painter.restore();
}

void RasterView::paintScales(QPainter& painter, const QPalette& palette) const {
    const QRectF shown = rectOf(raster_.whole()) & room();
    const Direction least = directionAt(shown.bottomLeft());
    const Direction most = directionAt(shown.topRight());
    painter.setFont(smallFont());
    painter.setPen(palette.color(QPalette::PlaceholderText));
    for (const Tick& tick : evenTicks({least.h.value, most.h.value}, shown.width(), horizontalAngles)) {
        const QPointF foot(pointOf({{tick.position}, {}}).x(), shown.bottom());
        painter.drawLine(foot, foot + QPointF(0, 3));
        painter.drawText(QRectF(foot + QPointF(0, 3), QSizeF(0, 14)), Qt::AlignCenter | Qt::TextDontClip,
                         tick.label);
    }
    for (const Tick& tick : evenTicks({least.v.value, most.v.value}, shown.height(), verticalAngles)) {
        const QPointF foot(shown.left(), pointOf({{}, {tick.position}}).y());
        painter.drawLine(foot, foot - QPointF(3, 0));
        painter.drawText(QRectF(foot - QPointF(5, 0), QSizeF(0, 0)),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, tick.label);
    }
}

void RasterView::paint(QPainter& painter, const QPalette& palette, const RasterScene& scene,
                       double density) const {
    if (showsCells()) {
        paintCells(painter, palette, scene);
    } else {
        paintPicture(painter, scene, density);
    }
    paintScales(painter, palette);
}

} // namespace beamwright
