#include "ui/compare/compare_widget.h"

#include "ui/views/navigation.h"
#include "ui/widgets/dragging.h"
#include "ui/widgets/wording.h"

#include <QMouseEvent>
#include <QPainter>

namespace beamwright {

CompareWidget::CompareWidget(Workbench& workbench, ComparedBeams& beams, const Result<Renderer>& renderer)
    : workbench_(&workbench), beams_(&beams), figure_(renderer),
      refiner_(*this, [this] { return figure_.refine(); }) {
    setAccessibleName(tr("Comparison"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&beams, &ComparedBeams::changed, this, [this] {
        refiner_.stop();
        update();
    });
    connect(&workbench.document(), &Document::replaced, this, &CompareWidget::fit);
}

Status CompareWidget::prepare() {
    const Project& project = workbench_->document().project();
    return beams_->beams().map([&](std::vector<ShownBeam> beams) {
        if (!figure_.panes().empty() &&
            figure_.panes().front().figure->view().kind() != project.comparison.view) {
            moved_.reset();
            pointer_.reset();
        }
        // Other beams call for another fit. Dimming does not, so the picture holds still during a drag.
        if (const auto choices = comparedBeams(project); std::exchange(fittedTo_, choices) != choices) {
            figure_.setArea(moved_);
        }
        figure_.show(std::move(beams), project.views, project.comparison.view, project.comparison.mode, other_);
    });
}

void CompareWidget::paintEvent(QPaintEvent* /*event*/) {
    if (const Status prepared = prepare(); !prepared) {
        QPainter painter(this);
        paintNotice(painter, rect(), palette(), toQt(describe(prepared.error())));
    } else if (figure_.paint(*this, size(), palette(), workbench_->document().project().probes, pointer_)) {
        refiner_.startAfterRest();
    }
}

Result<QImage> CompareWidget::snapshot() {
    return prepare().and_then([&] {
        return figure_.snapshot(size(), std::max(2.0, devicePixelRatio()), palette(),
                                workbench_->document().project().probes);
    });
}

void CompareWidget::setOther(std::size_t beam) {
    other_ = beam;
    update();
}

void CompareWidget::showArea(const std::optional<Area>& area) {
    moved_ = area;
    figure_.setArea(area);
    update();
}

void CompareWidget::fit() {
    showArea(std::nullopt);
}

const ComparisonFigure::Pane* CompareWidget::paneAt(const QPointF& pixel) const {
    const auto& panes = figure_.panes();
    const auto found =
        std::ranges::find_if(panes, [&](const auto& pane) { return pane.rect.contains(pixel.toPoint()); });
    return found != panes.end() ? &*found : panes.data();
}

std::optional<Spot> CompareWidget::spotAt(const QPointF& pixel) const {
    return figure_.panes().empty() ? std::nullopt
                                   : spotUnder(*paneAt(pixel)->figure, pixel - paneAt(pixel)->rect.topLeft());
}

bool CompareWidget::isOnWipe(const QPointF& pixel) const {
    const std::optional<double> edge = figure_.wipeEdge();
    return edge && std::abs(*edge - pixel.x()) <= 8.0;
}

void CompareWidget::zoomAbout(const QPointF& pixel, double factor) {
    if (!figure_.panes().empty()) {
        const auto& [figure, rect, beam] = *paneAt(pixel);
        showArea(zoomedAbout(*figure, moved_.value_or(figure->mapping().area), pixel - rect.topLeft(), factor));
    }
}

void CompareWidget::zoom(double factor) {
    if (!figure_.panes().empty()) {
        zoomAbout(figure_.panes().front().figure->mapping().rect.center(), factor);
    }
}

void CompareWidget::moveCuts(const Spot& spot) {
    const auto* sensor = std::get_if<Sensor>(&spot);
    const glm::dvec3 lamps = figure_.panes().front().figure->view().input().lampCentre();
    const Direction to = sensor ? directionOf(sensor->position - lamps) : std::get<Direction>(spot);
    workbench_->document().editViews(tr("Move Cuts"), [&](ViewSettings& views) { views.cuts = to; });
}

void CompareWidget::mousePressEvent(QMouseEvent* event) {
    if (!figure_.panes().empty() &&
        (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton)) {
        drag_ = Drag{event->position(), figure_.panes().front().figure->mapping().area,
                     isOnWipe(event->position())};
    }
}

void CompareWidget::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (event->buttons() == Qt::NoButton || figure_.panes().empty()) {
        drag_.reset();
    }
    if (drag_ && (drag_->moved || isBeyondAClick(pixel - drag_->start))) {
        drag_->moved = true;
        const Figure& first = *figure_.panes().front().figure;
        if (drag_->ofWipe) {
            figure_.setWipe((pixel.x() - first.mapping().rect.left()) / first.mapping().rect.width());
        } else {
            showArea(pannedBy(first, drag_->area, pixel - drag_->start));
        }
    }
    setCursor(isOnWipe(pixel) ? Qt::SplitHCursor : Qt::CrossCursor);
    pointer_ = drag_ ? std::nullopt : spotAt(pixel);
    update();
}

void CompareWidget::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    if (const auto spot = spotAt(event->position());
        spot && drag && !drag->moved && mode() == CompareMode::Cuts) {
        moveCuts(*spot);
    }
}

void CompareWidget::mouseDoubleClickEvent(QMouseEvent* event) {
    drag_.reset();
    if (const auto spot = spotAt(event->position()); spot && event->button() == Qt::LeftButton) {
        workbench_->pinProbe(*spot);
    }
}

void CompareWidget::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), zoomFactorOf(*event));
}

void CompareWidget::flipTo(std::size_t beam) {
    figure_.setFlipped(beam);
    update();
}

void CompareWidget::keyPressEvent(QKeyEvent* event) {
    const int letter = event->key() - Qt::Key_A;
    if (event->key() == Qt::Key_Space) {
        flipTo(other_);
    } else if (letter >= 0 && letter < static_cast<int>(mostComparedBeams) &&
               event->modifiers() == Qt::NoModifier) {
        flipTo(letter);
    } else if (const QPointF shift = panOf(*event); !shift.isNull() && !figure_.panes().empty()) {
        const Figure& first = *figure_.panes().front().figure;
        showArea(pannedBy(first, moved_.value_or(first.mapping().area), shift));
    } else {
        QWidget::keyPressEvent(event);
    }
}

void CompareWidget::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat() && panOf(*event).isNull()) {
        flipTo(0);
    }
}

void CompareWidget::focusOutEvent(QFocusEvent* /*event*/) {
    flipTo(0);
}

void CompareWidget::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    update();
}

} // namespace beamwright
