#include "ui/timeline/timeline.h"

#include "ui/timeline/lux_chart.h"
#include "ui/timeline/track_area.h"
#include "ui/widgets/alarm_label.h"
#include "ui/widgets/wording.h"

#include <QBoxLayout>
#include <QScrollBar>
#include <QSplitter>

namespace beamwright {

Timeline::Timeline(Workbench& workbench)
    : workbench_(&workbench), scale_(new TimeScale(workbench.document(), this)),
      tracks_(new TrackArea(workbench, *scale_)), scroll_(new QScrollBar(Qt::Horizontal)),
      figures_(new AlarmLabel("runFigures")), playhead_(new QWidget(this)) {
    auto* parts = new QSplitter(Qt::Vertical);
    parts->setHandleWidth(3);
    parts->setChildrenCollapsible(false);
    parts->addWidget(tracks_);
    parts->addWidget(new LevelStrip(workbench, *scale_));
    parts->addWidget(new LuxChart(workbench, *scale_));
    parts->setSizes({4900, 2100, 3000});
    scroll_->setFixedHeight(8);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(new TimeRuler(workbench, *scale_));
    column->addWidget(parts, 1);
    column->addWidget(scroll_);
    column->addWidget(figures_);
    setFocusProxy(tracks_);

    // A widget of its own, so that moving it repaints only a sliver of the parts beneath.
    playhead_->setObjectName("playhead");
    playhead_->setAttribute(Qt::WA_TransparentForMouseEvents);
    playhead_->setAttribute(Qt::WA_StyledBackground);
    playhead_->raise();

    connect(scroll_, &QScrollBar::valueChanged, this,
            [this](int tick) { scale_->scrollTo(timeOfTick(static_cast<std::size_t>(tick))); });
    connect(scale_, &TimeScale::changed, this, &Timeline::showScroll);
    connect(scale_, &TimeScale::changed, this, &Timeline::placePlayhead);
    connect(&workbench.document(), &Document::playheadMoved, this, &Timeline::placePlayhead);
    connect(&workbench.playback(), &Playback::resultsChanged, this, &Timeline::showFigures);
    showScroll();
}

void Timeline::resizeEvent(QResizeEvent* /*event*/) {
    placePlayhead();
}

void Timeline::placePlayhead() {
    const double time = timeOfTick(workbench_->document().playhead());
    const QRect parts = tracks_->parentWidget()->geometry();
    playhead_->setGeometry(static_cast<int>(scale_->xOf(time)), parts.top(), 1, parts.height());
    playhead_->setVisible(workbench_->document().sequence() != nullptr && scale_->shown().contains(time));
}

void Timeline::showScroll() {
    const QSignalBlocker quiet(scroll_);
    const Bounds shown = scale_->shown();
    scroll_->setPageStep(static_cast<int>(tickAt(shown.length())));
    scroll_->setMaximum(static_cast<int>(tickAt(scale_->duration() - shown.length())));
    scroll_->setValue(static_cast<int>(tickAt(shown.least)));
    scroll_->setVisible(scroll_->maximum() > 0);
}

void Timeline::showFigures() {
    const Playback& playback = workbench_->playback();
    const Tally& tally = playback.overview().tally;
    QString text;
    bool alarming = false;
    if (const auto& error = playback.error()) {
        text = tr("✖ The sequence stops: %1").arg(toQt(describe(*error)));
        alarming = true;
    } else if (!playback.isComputed()) {
        const bool partly = !playback.overview().isComplete();
        text = partly ? tr("Computing… %1 %").arg(100 * tally.ticks / playback.overview().total)
                      : tr("Computing…");
    } else if (tally.ticks > 0) {
        alarming = tally.ticksOverLimit > 0;
        text =
            tr("%1 Our light over a limit: %2 of %3 ticks      Low beam alone over: %4      Light kept: %5 %")
                .arg(alarming ? "▲" : "✓")
                .arg(tally.ticksOverLimit)
                .arg(tally.ticks)
                .arg(tally.ticksLowBeamOver)
                .arg(fixedText(100.0 * tally.lightKept(), 1));
    }
    figures_->say(text, alarming);
    placePlayhead();
}

} // namespace beamwright
