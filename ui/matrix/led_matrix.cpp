#include "ui/matrix/led_matrix.h"

#include "core/lamp/power.h"
#include "ui/matrix/level_entry.h"
#include "ui/widgets/dragging.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace beamwright {
namespace {

bool holds(const Selection& selection, SourceId source) {
    return std::ranges::binary_search(selection, source);
}

} // namespace

LedMatrix::LedMatrix(Workbench& workbench) : workbench_(&workbench), entry_(new LevelEntry(this)) {
    setAccessibleName(tr("LED matrix"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(entry_, &LevelEntry::entered, this, [this](float level) {
        workbench_->document().editLevels(
            tr("Dim LEDs"), workbench_->attention().selection(),
            [&](DesignLevels& levels) { setLevels(levels, workbench_->attention().selection(), level); });
    });
    connect(&workbench.document(), &Document::changed, this, &LedMatrix::refresh);
    connect(&workbench.attention(), &Attention::selectionChanged, this, &LedMatrix::refresh);
    connect(&workbench.attention(), &Attention::hoverChanged, this, &LedMatrix::refresh);
}

QRectF LedMatrix::rectOf(SourceId source) const {
    const auto& cells = geometry_.cells();
    const auto found =
        std::ranges::find_if(cells, [&](const MatrixCell& cell) { return holds(cell.sources, source); });
    return found == cells.end() ? QRectF() : found->rect;
}

CellLook LedMatrix::lookOf(const MatrixCell& cell, const DesignLevels& levels) const {
    const Design& design = workbench_->document().design();
    const Attention& attention = workbench_->attention();
    const SourceId first = cell.sources.front();
    CellLook look{cell.rect, QString::number(first.index + 1),
                  toQt(sourceAt(design.lamps[first.side], first.index).name)};
    for (const SourceId source : cell.sources) {
        look.parts.push_back({effectiveLevel(design, levels, source), holds(attention.selection(), source)});
        look.hovered = look.hovered || holds(attention.hovered(), source);
    }
    return look;
}

void LedMatrix::refresh() {
    const Document& document = workbench_->document();
    geometry_ =
        MatrixGeometry(document.design(), document.focus().lamps, QRectF(rect()).adjusted(14, 8, -12, -6));
    const DesignLevels levels = withinPowerLimit(document.design(), document.levels());
    std::vector<CellLook> looks;
    for (const MatrixCell& cell : geometry_.cells()) {
        looks.push_back(lookOf(cell, levels));
    }
    if (!std::ranges::equal(looks, looks_, {}, &CellLook::rect, &CellLook::rect)) {
        // The cells are others now, so nothing that counts them holds.
        press_.reset();
        cursor_ = anchor_ = 0;
        update();
    } else {
        for (std::size_t i = 0; i < looks.size(); ++i) {
            if (looks[i] != looks_[i]) {
                update(looks[i].rect.toAlignedRect().adjusted(-2, -2, 2, 2));
            }
        }
    }
    looks_ = std::move(looks);
    // A selection made elsewhere takes the cursor with it.
    for (std::size_t i = 0; i < looks_.size() && !isSelected(cursor_); ++i) {
        cursor_ = anchor_ = isSelected(i) ? i : cursor_;
    }
}

bool LedMatrix::isSelected(std::size_t cell) const {
    return std::ranges::any_of(looks_.at(cell).parts, &CellLook::Part::selected);
}

void LedMatrix::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.fillRect(event->rect(), palette().base());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (looks_.empty()) {
        painter.drawText(rect(), Qt::AlignCenter,
                         tr("This lamp has no LEDs yet. Choose File > Import Folder, or drop files here."));
    }
    painter.setFont(smallFont());
    for (const auto& [rect, side] : geometry_.headings()) {
        painter.drawText(rect, Qt::AlignHCenter | Qt::AlignTop,
                         side == Side::Left ? tr("Left lamp") : tr("Right lamp"));
    }
    for (const CellLook& look : looks_) {
        if (event->region().intersects(look.rect.toAlignedRect().adjusted(-2, -2, 2, 2))) {
            paintCell(painter, palette(), look);
        }
    }
    if (!band_.isNull()) {
        QColor accent = palette().color(QPalette::Highlight);
        painter.setPen(accent);
        accent.setAlpha(40);
        painter.setBrush(accent);
        painter.drawRect(band_);
    }
}

QString LedMatrix::describeCell(std::size_t cell) const {
    const CellLook& look = looks_.at(cell);
    QString text = QString("<b>%1</b>&nbsp; %2").arg(look.number, look.name.toHtmlEscaped());
    for (std::size_t i = 0; i < look.parts.size(); ++i) {
        const Side side = geometry_.cells()[cell].sources[i].side;
        text +=
            QString("<br>%1: %2 %").arg(toQt(sideNames.of(side)), fixedText(100.0 * look.parts[i].level, 1));
    }
    return text;
}

bool LedMatrix::event(QEvent* event) {
    if (event->type() == QEvent::Hide || (event->type() == QEvent::FocusOut && !underMouse())) {
        workbench_->attention().hover({}); // The arrow keys leave it on their cell.
    }
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const auto cell = geometry_.cellAt(help->pos())) {
        QToolTip::showText(help->globalPos(), describeCell(*cell), this, looks_[*cell].rect.toRect());
    }
    return true;
}

void LedMatrix::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void LedMatrix::mousePressEvent(QMouseEvent* event) {
    const auto cell = geometry_.cellAt(event->position());
    const bool adding = event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    if (cell && !adding && !isSelected(*cell)) {
        click(*cell, {});
    }
    if (event->button() == Qt::LeftButton) {
        press_ = Press{event->position(), adding ? std::nullopt : cell,
                       adding ? workbench_->attention().selection() : Selection(),
                       workbench_->document().levels(), Gesture::begin()};
    }
}

void LedMatrix::dragLevels(Workbench& workbench, const DesignLevels& start, double upward, Gesture gesture) {
    const Selection& selection = workbench.attention().selection();
    const auto dim = [&](DesignLevels& levels) {
        // The others may be playing.
        for (const auto [side, index] : selection) {
            levels[side].set(index, start[side][index]);
        }
        shiftLevels(levels, selection, static_cast<float>(std::round(100.0 * upward / dragLength) / 100.0));
    };
    workbench.document().editLevels(tr("Dim LEDs"), selection, dim, gesture);
}

void LedMatrix::dragTo(const Press& press, const QPointF& point) {
    Attention& attention = workbench_->attention();
    if (press.slider) {
        dragLevels(*workbench_, press.levels, press.start.y() - point.y(), press.gesture);
        return;
    }
    band_ = QRectF(press.start, point).normalized();
    Selection sources = geometry_.sourcesIn(band_);
    sources.insert(sources.end(), press.kept.begin(), press.kept.end());
    attention.select(std::move(sources));
    update();
}

void LedMatrix::mouseMoveEvent(QMouseEvent* event) {
    if (press_ && isBrokenOff(press_->gesture, *event, workbench_->document())) {
        press_.reset();
        band_ = {};
        update();
    }
    if (press_) {
        press_->moved = press_->moved || (event->position() - press_->start).manhattanLength() > 2.0;
        if (const Press press = *press_; press.moved) {
            dragTo(press, event->position());
        }
        return;
    }
    const auto cell = geometry_.cellAt(event->position());
    setCursor(cell ? Qt::SizeVerCursor : Qt::ArrowCursor);
    workbench_->attention().hover(cell ? geometry_.cells()[*cell].sources : Selection());
}

void LedMatrix::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Press> press = std::exchange(press_, std::nullopt);
    if (!std::exchange(band_, {}).isNull()) {
        update();
    }
    if (!press || press->moved) {
        return;
    }
    if (const auto cell = geometry_.cellAt(press->start)) {
        click(*cell, event->modifiers());
    } else {
        workbench_->attention().select(press->kept);
    }
}

void LedMatrix::click(std::size_t cell, Qt::KeyboardModifiers modifiers) {
    Selection sources = geometry_.cells()[cell].sources;
    cursor_ = cell;
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        selectFromAnchor();
        return;
    }
    anchor_ = cell;
    if (modifiers.testFlag(Qt::ControlModifier)) {
        Selection others = workbench_->attention().selection();
        if (std::erase_if(others, [&](SourceId source) { return holds(sources, source); }) > 0) {
            sources.clear();
        }
        sources.insert(sources.end(), others.begin(), others.end());
    }
    workbench_->attention().select(std::move(sources));
}

void LedMatrix::selectFromAnchor() {
    workbench_->attention().select(
        geometry_.sourcesIn({looks_[anchor_].rect.center(), looks_[cursor_].rect.center()}));
}

void LedMatrix::mouseDoubleClickEvent(QMouseEvent* event) {
    const auto cell = geometry_.cellAt(event->position());
    if (cell && event->modifiers() == Qt::NoModifier && event->button() == Qt::LeftButton) {
        entry_->start(looks_[*cell].rect, {});
    } else {
        mousePressEvent(event);
    }
}

void LedMatrix::step(const Selection& sources, int steps) {
    if (std::exchange(stepped_, sources) != sources) {
        steps_.end();
    }
    Document& document = workbench_->document();
    document.editLevels(
        tr("Dim LEDs"), stepped_,
        [&](DesignLevels& levels) { stepLevels(levels, document.design(), stepped_, steps); }, steps_.next());
}

void LedMatrix::wheelEvent(QWheelEvent* event) {
    constexpr int notch = 120;
    wheelRest_ += event->angleDelta().y();
    const int notches = wheelRest_ / notch;
    wheelRest_ %= notch;
    if (const auto cell = geometry_.cellAt(event->position()); cell && notches != 0) {
        step(isSelected(*cell) ? workbench_->attention().selection() : geometry_.cells()[*cell].sources,
             notches * (event->modifiers().testFlag(Qt::ShiftModifier) ? 5 : 1));
    }
}

void LedMatrix::moveCursor(std::size_t cell, bool extend) {
    click(cell, extend ? Qt::ShiftModifier : Qt::NoModifier);
    workbench_->attention().hover(geometry_.cells()[cell].sources);
}

void LedMatrix::keyPressEvent(QKeyEvent* event) {
    const auto pressed = [&](Qt::Key key) { return event->key() == key ? 1 : 0; };
    const int sideways = pressed(Qt::Key_Right) - pressed(Qt::Key_Left);
    const int upward = pressed(Qt::Key_Up) - pressed(Qt::Key_Down);
    const int pages = pressed(Qt::Key_PageUp) - pressed(Qt::Key_PageDown);
    const bool extend = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool changeRow = extend || event->modifiers().testFlag(Qt::ControlModifier);
    const Selection& selection = workbench_->attention().selection();
    const bool startsNumber = LevelEntry::startsNumber(event->text());

    if (!looks_.empty() && (sideways != 0 || (upward != 0 && changeRow))) {
        moveCursor(isSelected(cursor_) ? geometry_.neighbour(cursor_, QPointF(sideways, -upward)) : cursor_,
                   extend);
    } else if (const int end = pressed(Qt::Key_End) - pressed(Qt::Key_Home); end != 0 && !looks_.empty()) {
        const bool ofAll = event->modifiers().testFlag(Qt::ControlModifier);
        moveCursor(geometry_.outermost(ofAll ? std::nullopt : std::optional(cursor_), end), extend);
    } else if (upward != 0 || pages != 0) {
        step(selection, upward + 10 * pages);
    } else if (!selection.empty() && (startsNumber || pressed(Qt::Key_Return) + pressed(Qt::Key_Enter) > 0)) {
        entry_->start(looks_[cursor_].rect, startsNumber ? event->text() : QString());
    } else if (event->key() == Qt::Key_Escape) {
        workbench_->attention().select({});
        workbench_->attention().hover({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

void LedMatrix::leaveEvent(QEvent* /*event*/) {
    workbench_->attention().hover({});
}

} // namespace beamwright
