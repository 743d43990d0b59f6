#include "ui/window/readout_bar.h"

#include "core/analysis/beam_figures.h"
#include "ui/panels/wiring_editor.h"
#include "ui/widgets/refresh_on.h"
#include "ui/widgets/wording.h"

#include <QLabel>

namespace beamwright {

ReadoutBar::ReadoutBar(Workbench& workbench, QWidget* parent)
    : QStatusBar(parent), workbench_(&workbench), pointer_(new QLabel), figures_(new QLabel) {
    setSizeGripEnabled(false);
    pointer_->setObjectName("pointerReadout");
    figures_->setObjectName("beamFigures");
    figures_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    for (QLabel* label : {pointer_, figures_}) {
        // A new text must not move the window's layout.
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setTextFormat(Qt::PlainText);
        addWidget(label, label == figures_ ? 3 : 2);
    }
    connect(&workbench.attention(), &Attention::pointerChanged, this, &ReadoutBar::showPointer);
    connect(&workbench.attention(), &Attention::hoverChanged, this, &ReadoutBar::showPointer);
    connect(&workbench.document(), &Document::levelsRefused, this, [this] {
        showMessage(tr("These levels come from the sequence. Turn on Record (Ctrl+Shift+R) to set keys with "
                       "the sliders."),
                    5000);
    });
    refreshOn(workbench.document(), &Document::changed, *this, [this] {
        showPointer();
        showFigures();
    });
}

void ReadoutBar::showPointer() {
    const Attention& attention = workbench_->attention();
    if (const auto& spot = attention.pointer()) {
        pointer_->setText(readoutText(workbench_->lighting(), *spot));
    } else if (!attention.hovered().empty()) {
        pointer_->setText(tr("Drag, scroll or type a level. Shift or Ctrl selects more."));
    } else {
        pointer_->clear();
    }
}

void ReadoutBar::showFigures() {
    const Beam& beam = workbench_->lighting().overAngles;
    const Peak peak = peakOf(beam);
    const QString place = peak.intensity.value > 0.0 ? tr(" at %1").arg(placeText(peak.direction)) : QString();
    const Document& document = workbench_->document();
    const QString left = powerText(document, Side::Left);
    const QString right = powerText(document, Side::Right);
    QString more =
        left.isEmpty() && right.isEmpty()
            ? QString()
            : tr("     left %1  right %2").arg(left.isEmpty() ? "–" : left, right.isEmpty() ? "–" : right);
    more += document.sequence() ? tr("     %1 Hz").arg(ticksPerSecond) : QString();
    const QString light = tr("%1:     flux %2 lm     peak %3 cd%4")
                              .arg(lampsOverAnglesText(document.focus().lamps), measureText(fluxOf(beam).value),
                                   measureText(peak.intensity.value), place);
    constexpr int padding = 20;
    const bool hasRoom = figures_->fontMetrics().horizontalAdvance(light + more) + padding <= figures_->width();
    figures_->setText(beam.layers.empty() ? QString() : light + more.left(hasRoom ? more.size() : 0));
}

void ReadoutBar::resizeEvent(QResizeEvent* event) {
    QStatusBar::resizeEvent(event);
    showFigures();
}

} // namespace beamwright
