#include "ui/timeline/time_band.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace beamwright {

TimeBand::TimeBand(Workbench& workbench, TimeScale& scale) : workbench_(&workbench), scale_(&scale) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&scale, &TimeScale::changed, this, qOverload<>(&QWidget::update));
}

void TimeBand::mousePressEvent(QMouseEvent* event) {
    TimeBand::mouseMoveEvent(event);
}

void TimeBand::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) &&
        (event->position().x() >= TimeScale::headerWidth || event->type() == QEvent::MouseMove)) {
        workbench_->document().setPlayhead(tickAt(scale_->timeAt(event->position().x()) + tickSeconds / 2.0));
    }
}

void TimeBand::wheelEvent(QWheelEvent* event) {
    if (!scale_->takeWheel(*event)) {
        scale_->zoom(std::pow(1.3, event->angleDelta().y() / 120.0), scale_->timeAt(event->position().x()));
    }
}

TimeRuler::TimeRuler(Workbench& workbench, TimeScale& scale) : TimeBand(workbench, scale) {
    setObjectName("ruler");
    setAccessibleName(tr("Ruler"));
    setFixedHeight(20);
    connect(&workbench.document(), &Document::playheadMoved, this, qOverload<>(&QWidget::update));
}

void TimeRuler::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().window());
    painter.setFont(smallFont());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    const std::size_t tick = workbench().document().playhead();
    painter.drawText(QRect(10, 0, TimeScale::headerWidth, height()), Qt::AlignVCenter, tr("Tick %1").arg(tick));
    painter.setClipRect(QRect(TimeScale::headerWidth, 0, width(), height()));
    for (const double time : scale().marks()) {
        const auto x = static_cast<int>(scale().xOf(time));
        const QString text = tr("%1 s").arg(QLocale().toString(time, 'g', 8));
        const int room = painter.fontMetrics().horizontalAdvance(text);
        painter.drawLine(x, height() - 5, x, height());
        painter.drawText(std::min(x - room / 2, width() - room - 2), 12, text);
    }
    const double x = std::floor(scale().xOf(timeOfTick(tick))) + 0.5;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().highlight());
    painter.drawPolygon(QPolygonF({{x - 5.5, height() - 7.0}, {x + 5.5, height() - 7.0}, {x, height() + 1.0}}));
}

LevelStrip::LevelStrip(Workbench& workbench, TimeScale& scale) : TimeBand(workbench, scale) {
    setObjectName("strip");
    setAccessibleName(tr("All levels over time"));
    setMinimumHeight(36);
    setMouseTracking(true);
    connect(&workbench.playback(), &Playback::resultsChanged, this, &LevelStrip::refresh);
    connect(&scale, &TimeScale::changed, this, [this] { scaled_ = {}; });
    connect(&workbench.document(), &Document::changed, this, [this] {
        if (lamps_ != this->workbench().document().focus().lamps) {
            refresh();
        }
    });
}

void LevelStrip::refresh() {
    const Overview& overview = workbench().playback().overview();
    const Document& document = workbench().document();
    const auto left = static_cast<std::size_t>(std::ranges::count(
        overview.lines, Side::Left, [](const Overview::Line& line) { return line.first.side; }));
    lamps_ = document.focus().lamps;
    firstSource_ = lamps_ == LampChoice::Right ? left : 0;
    const std::size_t end = lamps_ == LampChoice::Left ? left : overview.lines.size();
    levels_ = QImage(static_cast<int>(overview.columns()), static_cast<int>(end - firstSource_),
                     QImage::Format_RGB32);
    // From dark to the warm colour of the matrix, in either theme.
    std::array<QRgb, 256> colours{};
    for (int level = 0; level < 256; ++level) {
        colours.at(level) = qRgb(12 + 200 * level / 255, 13 + 132 * level / 255, 16 + 32 * level / 255);
    }
    for (int row = 0; row < levels_.height(); ++row) {
        auto* line = reinterpret_cast<QRgb*>(levels_.scanLine(row));
        for (int column = 0; column < levels_.width(); ++column) {
            line[column] = colours.at(overview.levels[column * overview.lines.size() + firstSource_ + row]);
        }
    }
    scaled_ = {};
    update();
}

void LevelStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.fillRect(0, 0, TimeScale::headerWidth, height(), palette().window());
    painter.setFont(smallFont());
    painter.setPen(palette().color(QPalette::Text));
    const QRect header(10, 2, TimeScale::headerWidth - 18, height() - 4);
    painter.drawText(header, Qt::AlignVCenter, tr("All levels"));
    painter.setPen(palette().color(QPalette::PlaceholderText));
    const auto sides = sidesOf(lamps_);
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const int part = header.height() / static_cast<int>(sides.size());
        painter.drawText(QRect(header.left(), header.top() + static_cast<int>(i) * part, header.width(), part),
                         Qt::AlignRight | Qt::AlignVCenter,
                         tr("%1 1–%2")
                             .arg(sides[i] == Side::Left ? tr("left") : tr("right"))
                             .arg(sourceCount(workbench().document().design().lamps[sides[i]])));
    }
    if (levels_.isNull()) {
        return;
    }
    if (const int rows = qRound((height() - 2) * devicePixelRatio()); scaled_.height() != rows) {
        scaled_ = levels_.scaled(levels_.width(), rows, Qt::IgnoreAspectRatio,
                                 rows < levels_.height() ? Qt::SmoothTransformation : Qt::FastTransformation);
    }
    const double perColumn = timeOfTick(workbench().playback().overview().ticksPerColumn);
    const Bounds shown = scale().shown();
    const double end = std::min(shown.most, perColumn * scaled_.width());
    if (end > shown.least) {
        painter.drawImage(
            QRectF(QPointF(scale().xOf(shown.least), 1), QPointF(scale().xOf(end), height() - 1)), scaled_,
            QRectF(shown.least / perColumn, 0, (end - shown.least) / perColumn, scaled_.height()));
    }
}

void LevelStrip::mouseMoveEvent(QMouseEvent* event) {
    TimeBand::mouseMoveEvent(event);
    const Overview& overview = workbench().playback().overview();
    const double time = scale().timeAt(event->position().x());
    const std::size_t column = tickAt(time) / overview.ticksPerColumn;
    if (levels_.isNull() || !scale().shown().contains(time) || column >= overview.columns() ||
        !rect().contains(event->pos())) {
        QToolTip::hideText();
        return;
    }
    const std::size_t source =
        firstSource_ + static_cast<std::size_t>(event->pos().y() * levels_.height() / height());
    const auto [first, count] = overview.lines.at(source);
    QToolTip::showText(event->globalPosition().toPoint(),
                       tr("%1 %2 at %3 s: %4 %")
                           .arg(first.side == Side::Left ? tr("Left") : tr("Right"))
                           .arg(count == 1 ? tr("LED %1").arg(first.index + 1)
                                           : tr("pixels %1–%2").arg(first.index + 1).arg(first.index + count))
                           .arg(fixedText(timeOfTick(tickAt(time)), 2))
                           .arg(qRound(overview.levels.at(column * overview.lines.size() + source) / 2.55)),
                       this);
}

} // namespace beamwright
