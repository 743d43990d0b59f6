#include "ui/pixels/pixel_canvas.h"

#include "core/lamp/power.h"
#include "ui/matrix/led_matrix.h"
#include "ui/matrix/level_entry.h"
#include "ui/widgets/dragging.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QMouseEvent>
#include <QPainter>

namespace beamwright {
namespace {

/// Leaves the pixels that are not selected as they are, if any is.
Stencil withinSelection(Stencil stencil, const LampRaster& raster, const Selection& selection) {
    const std::span<const SourceId> selected = selectedIn(selection, raster.side, raster.run);
    if (selected.size() <= 1) {
        return stencil;
    }
    std::vector<bool> chosen(raster.run.count);
    for (const SourceId source : selected) {
        chosen[source.index - raster.run.first] = true;
    }
    const std::size_t columns = raster.run.raster().columns;
    stencil.inkAt = [=, inkAt = stencil.inkAt](const glm::dvec2& centre) {
        return chosen[static_cast<std::size_t>(centre.y) * columns + static_cast<std::size_t>(centre.x)]
                   ? inkAt(centre)
                   : Ink{};
    };
    return stencil;
}

} // namespace

PixelCanvas::PixelCanvas(Workbench& workbench) : workbench_(&workbench), entry_(new LevelEntry(this)) {
    setObjectName("pixels");
    setAccessibleName(tr("Pixels"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(entry_, &LevelEntry::entered, this, [this](float level) {
        const Selection& selection = workbench_->attention().selection();
        workbench_->document().editLevels(tr("Dim Pixels"), selection,
                                          [&](DesignLevels& levels) { setLevels(levels, selection, level); });
    });
    connect(&workbench.document(), &Document::changed, this, [this] {
        stale_ = true;
        if (const Focus now = workbench_->document().focus(); std::exchange(focus_, now) != now) {
            corners_.clear();
        }
        refresh();
    });
    connect(&workbench.document(), &Document::replaced, this, [this] { corners_.clear(); });
    connect(&workbench.attention(), &Attention::moduleChanged, this, [this] {
        corners_.clear();
        refresh();
    });
    connect(&workbench.attention(), &Attention::selectionChanged, this, &PixelCanvas::refresh);
}

void PixelCanvas::setToolbox(const Toolbox& toolbox) {
    if (toolbox.tool != toolbox_.tool) {
        corners_.clear();
    }
    toolbox_ = toolbox;
    update();
}

void PixelCanvas::zoom(double factor) {
    const Window cursor = cursorPixel();
    const QPointF selected = view_.rectOf(cursor).center();
    view_.zoom(factor, cursor.size() > 0 && view_.room().contains(selected) ? selected : view_.room().center());
    update();
}

void PixelCanvas::showAll() {
    zoom(0.0);
}

void PixelCanvas::refresh() {
    if (const std::vector<LampRaster> rasters = shownRasters(*workbench_); !rasters.empty()) {
        view_.follow(rasters.front().run.raster(), size());
        pointAt(pointer_);
        update();
    }
}

void PixelCanvas::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void PixelCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    const Document& document = workbench_->document();
    if (const std::vector<LampRaster> rasters = shownRasters(*workbench_); !rasters.empty()) {
        if (std::exchange(stale_, false)) {
            levels_ = withinPowerLimit(document.design(), document.levels());
        }
        view_.paint(painter, palette(), {rasters, levels_, workbench_->attention().selection()},
                    devicePixelRatio());
        paintGuides(painter);
    }
}

void PixelCanvas::paintGuides(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(pictureAccent, 1.5));
    painter.setBrush(Qt::NoBrush);
    QPolygonF outline;
    for (const Direction corner : corners_) {
        outline << view_.pointOf(corner);
        painter.drawEllipse(outline.back(), 2.5, 2.5);
    }
    if (pointer_ && !outline.empty()) {
        outline << *pointer_;
    }
    painter.drawPolyline(outline);
    if (pointer_ && toolbox_.tool == PixelTool::Brush) {
        const double radius = toolbox_.width.value / 2.0 * view_.pointsPerDegree();
        painter.drawEllipse(*pointer_, radius, radius);
    }
    if (press_ && pointer_ && press_->drag == Drag::Paint && toolbox_.tool == PixelTool::Gradient) {
        painter.drawLine(view_.pointOf(press_->start), *pointer_);
    }
}

void PixelCanvas::pointAt(const std::optional<QPointF>& point) {
    pointer_ = point;
    const std::vector<LampRaster> rasters = shownRasters(*workbench_);
    const Window pixel = point ? view_.pixelsBetween(*point, *point) : Window{};
    if (!point || pixel.size() == 0 || rasters.empty()) {
        Q_EMIT pointed({});
        return;
    }
    const Document& document = workbench_->document();
    QStringList levels;
    for (const SourceId source : sourcesOn(rasters, pixel)) {
        levels << fixedText(100.0 * effectiveLevel(document.design(), document.levels(), source), 1);
    }
    levels.removeDuplicates();
    Q_EMIT pointed(tr("%1\nColumn %2, row %3: %4 %")
                       .arg(placeText(view_.directionAt(*point)))
                       .arg(pixel.column + 1)
                       .arg(pixel.row + 1)
                       .arg(levels.join(" | ")));
}

PixelCanvas::Drag PixelCanvas::dragFor(const QMouseEvent& event) const {
    if (event.button() == Qt::MiddleButton || event.modifiers().testFlag(Qt::AltModifier)) {
        return Drag::Pan;
    }
    if (toolbox_.tool != PixelTool::Select) {
        return Drag::Paint;
    }
    const bool onCell =
        view_.showsCells() && view_.pixelsBetween(event.position(), event.position()).size() > 0;
    return onCell && event.modifiers() == Qt::NoModifier ? Drag::Slider : Drag::Band;
}

void PixelCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton) {
        return;
    }
    Attention& attention = workbench_->attention();
    const Direction start = view_.directionAt(event->position());
    const bool adds = event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    const Press press{dragFor(*event),
                      event->position(),
                      start,
                      start,
                      adds ? attention.selection() : Selection(),
                      workbench_->document().levels(),
                      Gesture::begin()};
    press_ = press;
    if (press.drag == Drag::Paint) {
        workbench_->playback().setPlaying(false);
    }
    if (press.drag == Drag::Slider) {
        const Selection cell = sourcesOn(shownRasters(*workbench_), view_.pixelsBetween(press.at, press.at));
        if (!std::ranges::includes(attention.selection(), cell)) {
            attention.select(cell);
        }
    } else if (press.drag == Drag::Paint && toolbox_.tool == PixelTool::Polygon) {
        corners_.push_back(start);
        update();
    } else if (press.drag == Drag::Band || toolbox_.tool == PixelTool::Brush) {
        dragTo(press, press.at);
    }
}

void PixelCanvas::paintTo(const Press& press, Direction to) {
    const std::array labels{QString(), tr("Brush"), tr("Rectangle"), QString(), tr("Gradient")};
    const auto edit = [&](Levels& levels, const LampRaster& lamp) {
        const Raster& raster = lamp.run.raster();
        if (toolbox_.tool == PixelTool::Brush) {
            paint(levels, lamp.run, strokeStencil(raster, press.last, to, toolbox_.width, toolbox_.level));
            return;
        }
        levels = press.levels[lamp.side];
        paint(levels, lamp.run,
              toolbox_.tool == PixelTool::Rectangle
                  ? rectangleStencil(raster, press.start, to, toolbox_.level)
                  : withinSelection(gradientStencil(raster, press.start, to, toolbox_.level, toolbox_.endLevel),
                                    lamp, workbench_->attention().selection()));
    };
    if (toolbox_.tool != PixelTool::Polygon) {
        editRasters(*workbench_, labels.at(static_cast<std::size_t>(toolbox_.tool)), edit, press.gesture);
    }
}

void PixelCanvas::dragTo(const Press& press, const QPointF& point) {
    Attention& attention = workbench_->attention();
    switch (press.drag) {
    case Drag::Pan:
        view_.pan(point - view_.pointOf(press.start));
        break;
    case Drag::Band: {
        Selection sources =
            sourcesOn(shownRasters(*workbench_), view_.pixelsBetween(view_.pointOf(press.start), point));
        sources.insert(sources.end(), press.kept.begin(), press.kept.end());
        attention.select(std::move(sources));
        break;
    }
    case Drag::Slider:
        LedMatrix::dragLevels(*workbench_, press.levels, press.at.y() - point.y(), press.gesture);
        break;
    case Drag::Paint:
        paintTo(press, view_.directionAt(point));
        break;
    }
    update();
}

void PixelCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (press_ && isBrokenOff(press_->gesture, *event, workbench_->document())) {
        press_.reset();
    }
    pointAt(event->position());
    if (press_ && (press_->moved || toolbox_.tool == PixelTool::Brush ||
                   isBeyondAClick(event->position() - press_->at))) {
        const Press press = *press_;
        press_->moved = true;
        press_->last = view_.directionAt(event->position());
        dragTo(press, event->position());
    }
    const bool slides = toolbox_.tool == PixelTool::Select && view_.showsCells();
    setCursor(slides ? Qt::SizeVerCursor : Qt::CrossCursor);
    if (toolbox_.tool == PixelTool::Brush || !corners_.empty()) {
        update();
    }
}

void PixelCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const std::optional<Press> press = std::exchange(press_, std::nullopt);
        press && !press->moved && press->drag == Drag::Slider) {
        workbench_->attention().select(
            sourcesOn(shownRasters(*workbench_), view_.pixelsBetween(press->at, press->at)));
    }
    update();
}

void PixelCanvas::closePolygon() {
    const std::vector<Direction> corners = std::exchange(corners_, {});
    editRasters(*workbench_, tr("Polygon"), [&](Levels& levels, const LampRaster& lamp) {
        paint(levels, lamp.run, polygonStencil(lamp.run.raster(), corners, toolbox_.level));
    });
    update();
}

void PixelCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const bool plain = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
    if (plain && corners_.size() >= 3) {
        closePolygon();
    } else if (!plain || toolbox_.tool != PixelTool::Select) {
        mousePressEvent(event);
    } else if (!view_.showsCells()) {
        view_.zoomToCells(event->position());
        update();
    } else if (cursorPixel().size() > 0) {
        entry_->start(view_.rectOf(cursorPixel()), {});
    }
}

void PixelCanvas::wheelEvent(QWheelEvent* event) {
    view_.zoom(std::exp2(event->angleDelta().y() / 240.0), event->position());
    pointAt(event->position());
    update();
}

void PixelCanvas::leaveEvent(QEvent* /*event*/) {
    pointAt(std::nullopt);
    update();
}

} // namespace beamwright
