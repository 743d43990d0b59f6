#include "ui/timeline/track_area.h"

#include "ui/timeline/item_commands.h"
#include "ui/timeline/track_wording.h"
#include "ui/widgets/dragging.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace beamwright {
namespace {

constexpr int rowHeight = TrackPainter::rowHeight;

/// The window has these keys for the LED matrix, but here they mean the timeline.
std::function<void(Workbench&)> commandFor(const QKeyEvent& key) {
    using Binding = std::pair<QKeySequence::StandardKey, void (*)(Workbench&)>;
    for (const auto& [keys, command] :
         {Binding{QKeySequence::Copy, copyItems}, Binding{QKeySequence::Paste, pasteItems},
          Binding{QKeySequence::Delete, deletePicked}, Binding{QKeySequence::SelectAll, pickAllItems}}) {
        // Some systems count Ctrl+D as Delete, and here it is the next design.
        if (key.matches(keys) && key.key() != Qt::Key_D) {
            return command;
        }
    }
    return {};
}

QString valueInHeader(const Document& document, const Sequence& sequence, TrackId track) {
    if (const auto& moment = document.moment(); moment && track.kind == TrackKind::User) {
        const auto user = std::ranges::find(moment->situation.users, track.index, &Sighting::id);
        return user == moment->situation.users.end() ? QString() : fixedText(user->position.x, 0) + " m";
    }
    return trackValueText(sequence, track, timeOfTick(document.playhead()));
}

} // namespace

TrackArea::TrackArea(Workbench& workbench, TimeScale& scale)
    : workbench_(&workbench), scale_(&scale), scroll_(new QScrollBar(this)) {
    setAccessibleName(tr("Tracks"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    scroll_->setSingleStep(rowHeight);
    scroll_->setCursor(Qt::ArrowCursor);
    connect(scroll_, &QScrollBar::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&scale, &TimeScale::changed, this, qOverload<>(&QWidget::update));
    connect(&workbench.document(), &Document::changed, this, &TrackArea::refresh);
    connect(&workbench.picks(), &Picks::changed, this, &TrackArea::revealPick);
}

void TrackArea::refresh() {
    const Sequence* sequence = workbench_->document().sequence();
    tracks_ = sequence ? shownTracks(*sequence) : std::vector<TrackId>();
    scroll_->setGeometry(width() - 8, 0, 8, height());
    scroll_->setPageStep(height());
    scroll_->setMaximum(std::max(static_cast<int>(tracks_.size()) * rowHeight - height(), 0));
    scroll_->setVisible(scroll_->maximum() > 0);
    update();
}

void TrackArea::revealPick() {
    const auto row = std::ranges::find(tracks_, workbench_->picks().pick().track);
    if (row != tracks_.end() && !underMouse()) {
        const int top = static_cast<int>(row - tracks_.begin()) * rowHeight;
        scroll_->setValue(std::min(std::max(scroll_->value(), top + rowHeight - height()), top));
    }
    update();
}

int TrackArea::topOf(std::size_t row) const {
    return static_cast<int>(row) * rowHeight - scroll_->value();
}

QPointF TrackArea::pixelOf(TrackId track, double time) const {
    return {scale_->xOf(time),
            topOf(static_cast<std::size_t>(std::ranges::find(tracks_, track) - tracks_.begin())) +
                rowHeight / 2.0};
}

void TrackArea::resizeEvent(QResizeEvent* /*event*/) {
    scale_->setWidth(width());
    refresh();
}

void TrackArea::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    const Sequence* sequence = workbench_->document().sequence();
    if (!sequence) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter,
                         tr("No sequence is open.\nChoose Sequence > New Sequence, or import a traffic file."));
        return;
    }
    painter.fillRect(0, 0, TimeScale::headerWidth, height(), palette().window());
    for (const double time : scale_->marks()) {
        painter.fillRect(static_cast<int>(scale_->xOf(time)), 0, 1, height(), palette().alternateBase());
    }
    painter.setFont(smallFont());
    const TrackPainter rows{*sequence, *scale_, workbench_->picks().pick()};
    for (auto row = static_cast<std::size_t>(scroll_->value() / rowHeight);
         row < tracks_.size() && topOf(row) < height(); ++row) {
        rows.paintHeader(painter, palette(), tracks_[row], topOf(row),
                         valueInHeader(workbench_->document(), *sequence, tracks_[row]));
        painter.save();
        painter.setClipRect(QRect(TimeScale::headerWidth, 0, width(), height()));
        painter.fillRect(0, topOf(row + 1) - 1, width(), 1, palette().alternateBase());
        painter.setRenderHint(QPainter::Antialiasing);
        rows.paintItems(painter, palette(), tracks_[row], topOf(row));
        painter.restore();
    }
    if (!band_.isNull()) {
        painter.setPen(palette().color(QPalette::Highlight));
        painter.drawRect(band_);
    }
}

TrackArea::Target TrackArea::targetAt(const Sequence& sequence, const QPointF& pixel) const {
    const auto row = static_cast<std::size_t>(std::max(pixel.y() + scroll_->value(), 0.0) / rowHeight);
    if (row >= tracks_.size()) {
        return {};
    }
    Target target{.track = tracks_[row]};
    const TrackPainter rows{sequence, *scale_, workbench_->picks().pick()};
    double nearest = 4.0;
    for (const auto& [item, rect] : pixel.x() < TimeScale::headerWidth
                                        ? std::vector<ItemShape>()
                                        : rows.shapesOf(tracks_[row], topOf(row))) {
        const bool isClip = std::holds_alternative<Clip>(item);
        const bool isBlock = isClip || std::holds_alternative<Cue>(item);
        const double apart = isBlock ? std::max({rect.left() - pixel.x(), pixel.x() - rect.right(), 0.0})
                                     : std::abs(rect.center().x() - pixel.x()) - 3.0;
        if (apart <= nearest) {
            nearest = apart;
            target.item = item;
            const double edge = isClip ? std::min(6.0, rect.width() / 3.0) : -10.0;
            target.grip = pixel.x() < rect.left() + edge ? Grip::Start : Grip::Whole;
            target.grip = pixel.x() > rect.right() - edge ? Grip::End : target.grip;
        }
    }
    return target;
}

Pick TrackArea::pickAfterPress(const Sequence& sequence, const Target& target, const QMouseEvent& event) const {
    const Pick& before = workbench_->picks().pick();
    const bool adding = event.modifiers().testFlag(Qt::ShiftModifier);
    Pick pick{.track = target.track, .items = adding ? before.items : std::vector<ItemId>()};
    if (target.track && target.item) {
        const ItemId id{*target.track, timeOf(*target.item)};
        if (std::ranges::count(before.items, id) == 0) {
            pick.items.push_back(id);
        } else if (adding) {
            std::erase(pick.items, id);
        } else {
            pick.items = before.items;
        }
    } else if (target.track == TrackId{TrackKind::Sections}) {
        const std::vector<QRectF> rects = TrackPainter{sequence, *scale_, before}.sectionRects(0.0);
        const auto hit = std::ranges::find_if(rects, [&](const QRectF& rect) {
            return Bounds{rect.left(), rect.right()}.contains(event.position().x());
        });
        pick.section = hit == rects.end() ? 0 : static_cast<std::size_t>(hit - rects.begin());
    }
    return pick;
}

void TrackArea::mousePressEvent(QMouseEvent* event) {
    if (const Sequence* sequence = workbench_->document().sequence()) {
        const Target target = targetAt(*sequence, event->position());
        const Pick pick = pickAfterPress(*sequence, target, *event);
        workbench_->picks().setPick(pick);
        if (event->button() == Qt::LeftButton) {
            drag_ = Drag{event->position(), target, *sequence, pick, Gesture::begin()};
        }
    }
}

void TrackArea::dragItems(const Drag& drag, double x, bool copy) {
    const Item& held = drag.target.item.value_or(Item());
    const Grip grip = drag.target.grip;
    const double from = grip == Grip::End ? std::get<Clip>(held).end : timeOf(held);
    const double to = scale_->snapped(from + scale_->timeAt(x) - scale_->timeAt(drag.start.x()));
    editPicked(
        *workbench_, copy ? tr("Copy in the Timeline") : tr("Drag in the Timeline"),
        [&](Sequence& sequence, Pick& pick) {
            sequence = drag.before;
            const std::vector<ItemId> ids =
                grip == Grip::Whole ? drag.pick.items
                                    : std::vector{ItemId{drag.target.track.value_or(TrackId()), timeOf(held)}};
            std::vector<PlacedItem> items = findItems(sequence, ids);
            double later = grip == Grip::Whole ? to - from : 0.0;
            for (PlacedItem& placed : items) {
                if (auto* clip = std::get_if<Clip>(&placed.item); clip && grip != Grip::Whole) {
                    *clip = grip == Grip::Start ? Clip{std::min(to, clip->end), clip->end}
                                                : Clip{clip->time, std::max(to, clip->time)};
                }
                later = std::max(later, -std::max(timeOf(placed.item), 0.0));
            }
            if (!copy || grip != Grip::Whole) {
                removeItems(sequence, ids);
            }
            pick = {drag.pick.track, putItems(sequence, items, later)};
        },
        drag.gesture);
}

void TrackArea::dragBand(const Drag& drag, const QPointF& pixel) {
    band_ = QRectF(drag.start, pixel).normalized();
    Pick pick = drag.pick;
    std::vector<ItemId> kept = pick.items;
    std::ranges::sort(kept);
    const TrackPainter rows{drag.before, *scale_, drag.pick};
    for (std::size_t row = 0; row < tracks_.size(); ++row) {
        for (const auto& [item, rect] : rows.shapesOf(tracks_[row], topOf(row))) {
            const ItemId id{tracks_[row], timeOf(item)};
            if (band_.adjusted(0, 0, 1, 1).intersects(rect) && !std::ranges::binary_search(kept, id)) {
                pick.items.push_back(id);
            }
        }
    }
    workbench_->picks().setPick(std::move(pick));
    update();
}

void TrackArea::mouseMoveEvent(QMouseEvent* event) {
    if (drag_ && isBrokenOff(drag_->gesture, *event, workbench_->document())) {
        mouseReleaseEvent(event);
    }
    const Sequence* sequence = workbench_->document().sequence();
    if (!drag_ || !sequence) {
        const Grip grip = sequence ? targetAt(*sequence, event->position()).grip : Grip::Band;
        setCursor(grip == Grip::Start || grip == Grip::End ? Qt::SizeHorCursor : Qt::ArrowCursor);
        return;
    }
    drag_->moved = drag_->moved || isBeyondAClick(event->position() - drag_->start);
    if (drag_->moved && drag_->target.item) {
        dragItems(*drag_, event->position().x(), event->modifiers().testFlag(Qt::ControlModifier));
    } else if (drag_->moved) {
        dragBand(*drag_, event->position());
    }
}

void TrackArea::mouseReleaseEvent(QMouseEvent* /*event*/) {
    drag_.reset();
    band_ = {};
    update();
}

void TrackArea::mouseDoubleClickEvent(QMouseEvent* event) {
    const Sequence* sequence = workbench_->document().sequence();
    const Target target = sequence ? targetAt(*sequence, event->position()) : Target();
    if (!target.track || event->button() != Qt::LeftButton) {
        return;
    }
    const bool onClip = target.item && std::holds_alternative<Clip>(*target.item);
    if (event->position().x() < TimeScale::headerWidth || onClip) {
        Q_EMIT trackOpened();
    } else if (target.item && target.track->kind != TrackKind::Base) {
        workbench_->document().setPlayhead(tickAt(timeOf(*target.item)));
    } else {
        addItem(*workbench_, *target.track, scale_->snapped(scale_->timeAt(event->position().x())));
    }
}

void TrackArea::wheelEvent(QWheelEvent* event) {
    if (!scale_->takeWheel(*event)) {
        scroll_->setValue(scroll_->value() - event->angleDelta().y() * rowHeight / 120);
    }
}

bool TrackArea::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && commandFor(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void TrackArea::keyPressEvent(QKeyEvent* event) {
    Document& document = workbench_->document();
    const std::size_t ticks = event->modifiers().testFlag(Qt::ShiftModifier) ? ticksPerSecond : 1;
    if (const auto command = commandFor(*event)) {
        command(*workbench_);
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        pickNextTrack(*workbench_, event->key() == Qt::Key_Up ? -1 : 1);
    } else if (event->modifiers().testFlag(Qt::ControlModifier) &&
               (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)) {
        pickNextItem(*workbench_, event->key() == Qt::Key_Left ? -1 : 1);
    } else if (event->key() == Qt::Key_Left) {
        document.setPlayhead(document.playhead() - std::min(document.playhead(), ticks));
    } else if (event->key() == Qt::Key_Right) {
        document.setPlayhead(document.playhead() + ticks);
    } else if (event->key() == Qt::Key_Escape) {
        workbench_->picks().setPick({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace beamwright
