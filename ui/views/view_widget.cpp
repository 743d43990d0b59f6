#include "ui/views/view_widget.h"

#include "core/sequence/sequence_edits.h"
#include "ui/views/navigation.h"
#include "ui/views/traffic_marks.h"
#include "ui/widgets/dragging.h"
#include "ui/widgets/wording.h"

#include <QMouseEvent>
#include <fmt/core.h>

namespace beamwright {
namespace {

/// A change of this calls for another fit; dimming and aiming do not, so the picture holds still during a drag.
std::string subjectOf(const Document& document, ViewKind kind) {
    const ViewSettings& settings = document.project().views;
    const Design& design = document.design();
    const Sequence* sequence = document.moment() ? document.sequence() : nullptr;
    const std::string played =
        sequence ? fmt::format("{} {}", document.focus().sequence, sequence->road.size()) : "";
    return fmt::format("{} {} {} {} {} {} {}", played, document.focus().design, document.focus().function,
                       sourceCount(design.lamps.left), sourceCount(design.lamps.right),
                       kind == ViewKind::Wall ? settings.wallDistance.value : 0.0,
                       roadQuantityNames.of(settings.roadQuantity));
}

} // namespace

ViewWidget::ViewWidget(Workbench& workbench, std::unique_ptr<View> view)
    : workbench_(&workbench), figure_(std::move(view)), refiner_(*this, [this] { return figure().refine(); }) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::CrossCursor);
    connect(&workbench.document(), &Document::changed, this, &ViewWidget::documentChanged);
    connect(&workbench.document(), &Document::replaced, this, &ViewWidget::fit);
    connect(&workbench.attention(), &Attention::hoverChanged, this, qOverload<>(&QWidget::update));
    connect(&workbench.attention(), &Attention::spotChanged, this, qOverload<>(&QWidget::update));
}

Figure& ViewWidget::figure() {
    const Document& document = workbench_->document();
    const std::optional<Moment>& moment = document.moment();
    auto traffic =
        moment ? std::optional(pictureOf(*document.sequence(), *moment, workbench_->fullPeak())) : std::nullopt;
    figure_.setInput(inputFor(document.design(), workbench_->lighting(), document.focus().lamps,
                              document.project().views, combiner_, std::move(traffic)));
    return figure_;
}

void ViewWidget::documentChanged() {
    const std::string subject = subjectOf(workbench_->document(), figure_.view().kind());
    if (std::exchange(subject_, subject) != subject && !moved_) {
        figure_.setArea(std::nullopt);
    }
    refiner_.stop();
    update();
}

void ViewWidget::fit() {
    moved_.reset();
    figure_.setArea(std::nullopt);
    update();
}

void ViewWidget::zoom(double factor) {
    zoomAbout(figure_.mapping().rect.center(), factor);
}

void ViewWidget::setCombiner(Combiner combiner) {
    combiner_ = combiner;
    update();
}

Result<QImage> ViewWidget::snapshot() {
    const Document& document = workbench_->document();
    const Marks titled{
        .probes = document.project().probes,
        .title = toQt(describeBeam(document.design(), document.functionName(), document.focus().lamps)),
        .rule = marks().rule};
    return figure().snapshot(size(), std::max(2.0, devicePixelRatio()), palette(), titled);
}

Marks ViewWidget::marks() const {
    const Attention& attention = workbench_->attention();
    Marks marks{workbench_->document().project().probes, attention.spot(), attention.hovered()};
    if (const auto& pointer = attention.pointer(); pointer && underMouse()) {
        marks.readout = readoutText(workbench_->lighting(), *pointer);
    }
    // A sequence has no rule until the user gives it one.
    const Document& document = workbench_->document();
    const RuleSettings& rules = document.project().rules;
    if (figure_.view().kind() == ViewKind::Plot && rules.onPlot &&
        (document.sequence() == nullptr || rules.chosen.contains(workbench_->ruleSubject()))) {
        marks.rule =
            ruleMarksOf(workbench_->rule(), workbench_->checks(), document.design(), document.focus().lamps);
    }
    return marks;
}

void ViewWidget::paintEvent(QPaintEvent* /*event*/) {
    if (!hasSources(workbench_->document().design())) {
        QPainter painter(this);
        paintNotice(painter, rect(), palette(),
                    tr("No light yet.\nDrop photometry here, or a folder with a file per LED."));
        return;
    }
    if (figure().paint(*this, size(), palette(), marks())) {
        refiner_.startAfterRest();
    }
}

std::optional<Spot> ViewWidget::spotAt(const QPointF& pixel) const {
    return hasSources(workbench_->document().design()) ? spotUnder(figure_, pixel) : std::nullopt;
}

Qt::Orientations ViewWidget::cutsAt(const QPointF& pixel) const {
    Qt::Orientations cuts;
    if (figure_.view().showsCuts() && figure_.mapping().rect.contains(pixel)) {
        const auto [h, v] = workbench_->document().project().views.cuts;
        const QPointF apart = pixel - figure_.mapping().toPixels({h.value, v.value});
        constexpr double grip = 4.0;
        cuts.setFlag(Qt::Vertical, std::abs(apart.x()) <= grip);
        cuts.setFlag(Qt::Horizontal, std::abs(apart.y()) <= grip);
    }
    return cuts;
}

std::optional<Sighting> ViewWidget::userAt(const QPointF& pixel) const {
    const std::optional<TrafficPicture>& traffic = figure_.view().input().traffic;
    const Sequence* sequence = workbench_->document().sequence();
    const auto user = traffic && figure_.view().kind() == ViewKind::Bird
                          ? roadUserAt(figure_.mapping(), *traffic, pixel)
                          : std::nullopt;
    return user && sequence && user->id < sequence->users.size() ? user : std::nullopt;
}

void ViewWidget::dragUser(const Drag& drag, const Sighting& user, const QPointF& pixel) {
    Document& document = workbench_->document();
    const glm::dvec2 to =
        glm::dvec2(user.position) + figure_.mapping().toPlane(pixel) - figure_.mapping().toPlane(drag.start);
    const auto move = [&](Sequence& sequence) {
        if (user.id < sequence.users.size() && !sequence.users[user.id].path.empty()) {
            moveRoadUser(sequence, user.id, timeOfTick(document.playhead()), to, document.isRecording());
        }
    };
    document.editSequence(tr("Move Road User"), move, drag.gesture);
}

void ViewWidget::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton) {
        drag_ = Drag{event->position(), figure_.mapping().area, cutsAt(event->position()), Gesture::begin(),
                     userAt(event->position())};
        if (const std::optional<Sighting>& user = drag_->user) {
            workbench_->picks().setPick({.track = TrackId{TrackKind::User, user->id}});
        }
    }
}

void ViewWidget::dragTo(const Drag& drag, const QPointF& pixel) {
    if (drag.user) {
        dragUser(drag, *drag.user, pixel);
        return;
    }
    if (!drag.cuts) {
        pan(drag.area, pixel - drag.start);
        return;
    }
    const std::optional<Spot> spot = spotAt(pixel);
    if (const auto* to = spot ? std::get_if<Direction>(&*spot) : nullptr) {
        const auto move = [&](ViewSettings& views) {
            views.cuts = {drag.cuts.testFlag(Qt::Vertical) ? to->h : views.cuts.h,
                          drag.cuts.testFlag(Qt::Horizontal) ? to->v : views.cuts.v};
        };
        workbench_->document().editViews(tr("Move Cuts"), move, drag.gesture);
    }
}

void ViewWidget::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (drag_ && isBrokenOff(drag_->gesture, *event, workbench_->document())) {
        drag_.reset();
    }
    if (drag_) {
        drag_->moved = drag_->moved || isBeyondAClick(pixel - drag_->start);
        if (drag_->moved) {
            dragTo(*drag_, pixel);
        }
    } else {
        constexpr std::array shapes{Qt::CrossCursor, Qt::SplitVCursor, Qt::SplitHCursor, Qt::SizeAllCursor};
        setCursor(userAt(pixel) ? Qt::OpenHandCursor
                                : shapes.at(static_cast<std::size_t>(cutsAt(pixel).toInt())));
    }
    workbench_->attention().setPointer(drag_ && !drag_->cuts ? std::nullopt : spotAt(pixel));
    update();
}

void ViewWidget::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    if (const auto spot = spotAt(event->position());
        spot && drag && !drag->moved && !drag->user && event->button() == Qt::LeftButton) {
        workbench_->pick(*spot);
    }
}

void ViewWidget::mouseDoubleClickEvent(QMouseEvent* event) {
    drag_.reset();
    if (const auto spot = spotAt(event->position()); spot && event->button() == Qt::LeftButton) {
        workbench_->pinProbe(*spot);
    }
}

void ViewWidget::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), zoomFactorOf(*event));
}

void ViewWidget::keyPressEvent(QKeyEvent* event) {
    const QPointF shift = panOf(*event);
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (const auto spot = spotAt(figure_.mapping().rect.center())) {
            workbench_->pick(*spot);
        }
    } else if (shift.isNull()) {
        QWidget::keyPressEvent(event);
    } else {
        pan(moved_.value_or(figure_.mapping().area), shift);
    }
}

void ViewWidget::leaveEvent(QEvent* /*event*/) {
    workbench_->attention().setPointer(std::nullopt);
    update();
}

void ViewWidget::zoomAbout(const QPointF& pixel, double factor) {
    showArea(zoomedAbout(figure_, moved_.value_or(figure_.mapping().area), pixel, factor));
}

void ViewWidget::pan(const Area& from, const QPointF& pixels) {
    showArea(pannedBy(figure_, from, pixels));
}

void ViewWidget::showArea(const Area& area) {
    moved_ = area;
    figure_.setArea(area);
    update();
}

} // namespace beamwright
