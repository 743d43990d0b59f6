#include "ui/link/link_dialog.h"

#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/wording.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>

namespace beamwright {
namespace {

template <typename Widget>
Widget* named(const char* name, const QString& text) {
    auto* widget = new Widget(text);
    widget->setObjectName(name);
    return widget;
}

} // namespace

LinkDialog::LinkDialog(Workbench& workbench, QWidget& window)
    : QDialog(&window), listener_(new LinkListener(workbench, this)), player_(new LinkPlayer(workbench, this)),
      listens_(named<QCheckBox>("linkListens", tr("&Listen"))),
      local_(named<QLineEdit>("linkLocal", toQt(describe(Endpoint{.port = usualLinkPort})))),
      records_(named<QCheckBox>("linkRecords", tr("&Record as a sequence"))),
      figures_(noteLabel("linkFigures")),
      sends_(named<QCheckBox>("linkSends", tr("&Send the sequence while it plays"))),
      receiver_(named<QLineEdit>("linkReceiver", toQt(describe(Endpoint{.port = usualLinkPort + 1})))),
      sent_(noteLabel("linkSent")) {
    setWindowTitle(tr("Live Link"));
    setMinimumWidth(420);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* column = new QVBoxLayout(this);
    column->addWidget(makeListening());
    column->addWidget(makeSending());
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::hide);
    connect(listener_, &LinkListener::stateChanged, this, &LinkDialog::showState);
    connect(listener_, &LinkListener::recorded, this, [&window](const QString& name) {
        showDone(window, tr("The link's levels are now the sequence “%1”.").arg(name));
    });
    connect(player_, &LinkPlayer::failed, this, [this](const QString& cause) {
        sends_->setChecked(false);
        send(false);
        showError(parentWidget(), tr("The sequence is no longer sent."), {{}, 0, cause.toStdString()});
    });
    refresh_.setInterval(250);
    connect(&refresh_, &QTimer::timeout, this, &LinkDialog::showState);
    showState();
}

QWidget* LinkDialog::makeListening() {
    auto* clock = new ChoiceBox(tr("Clock"));
    clock->setObjectName("linkClock");
    clock->showChoices({tr("In lockstep with the sender's ticks"), tr("In real time")}, 0);
    auto* group = new QGroupBox(tr("A control unit drives the lamps"));
    auto* form = new QFormLayout(group);
    form->addRow(listens_);
    form->addRow(tr("&On"), local_);
    form->addRow(tr("Sc&ene runs"), clock);
    form->addRow(records_);
    form->addRow(figures_);
    figures_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    figures_->setAlignment(Qt::AlignTop);
    local_->setToolTip(tr("127.0.0.1 hears only this computer. 0.0.0.0 hears anybody who can reach it."));
    connect(listens_, &QCheckBox::clicked, this, &LinkDialog::listen);
    connect(records_, &QCheckBox::clicked, listener_, &LinkListener::setRecording);
    connect(clock, &QComboBox::activated, this,
            [this](int index) { listener_->setClock(static_cast<LinkClock>(index)); });
    return group;
}

QWidget* LinkDialog::makeSending() {
    auto* group = new QGroupBox(tr("A sequence drives a control unit"));
    auto* form = new QFormLayout(group);
    form->addRow(sends_);
    form->addRow(tr("&To"), receiver_);
    form->addRow(sent_);
    connect(sends_, &QCheckBox::clicked, this, &LinkDialog::send);
    return group;
}

void LinkDialog::listen(bool on) {
    listener_->stop();
    const Status started =
        on ? parseEndpoint(local_->text().toStdString()).and_then([&](const Endpoint& local) {
            return listener_->start(local);
        })
           : Status();
    showState();
    if (!started) {
        showError(this, tr("The link is off."), started.error());
    }
}

void LinkDialog::send(bool on) {
    const Result<Endpoint> receiver = parseEndpoint(receiver_->text().toStdString());
    sends_->setChecked(on && receiver);
    player_->sendTo(on && receiver ? std::optional(*receiver) : std::nullopt);
    showState();
    if (on && !receiver) {
        showError(this, tr("Nothing is sent."), receiver.error());
    }
}

void LinkDialog::showState() {
    const bool listens = listener_->isListening();
    const LinkFigures figures = listener_->figures();
    listens_->setChecked(listens);
    local_->setEnabled(!listens);
    records_->setEnabled(listens);
    records_->setChecked(listener_->isRecording());
    records_->setText(listener_->isRecordingFull() ? tr("&Record as a sequence (it is full)")
                                                   : tr("&Record as a sequence"));
    receiver_->setEnabled(!sends_->isChecked());
    const QString counts =
        tr("%1 ticks at %2 Hz, %3 lost\nDelay %4 ms, 99 % within %5 ms\nRefused: %6 late, %7 bad, %8 oversized")
            .arg(figures.ticks)
            .arg(fixedText(figures.rate, 1))
            .arg(figures.lost)
            .arg(fixedText(figures.medianDelay, 2), fixedText(figures.delayOf99, 2))
            .arg(figures.late)
            .arg(figures.bad)
            .arg(figures.oversized);
    figures_->setText(listens || figures.ticks > 0 ? counts
                                                   : tr("Each tick is answered with the pinned probes and, in "
                                                        "the Sequence workspace, with what the camera sees."));
    sent_->setText(tr("%1 ticks sent").arg(player_->sent()));
    QStringList summary;
    if (listens) {
        summary << (figures.ticks == 0
                        ? tr("Link: listening")
                        : tr("Link: %1 Hz, %2 lost").arg(fixedText(figures.rate, 0)).arg(figures.lost));
    }
    if (sends_->isChecked()) {
        summary << tr("Link: sending");
    }
    if (summary.isEmpty()) {
        refresh_.stop();
    } else if (!refresh_.isActive()) {
        refresh_.start();
    }
    Q_EMIT summaryChanged(summary.join("   "));
}

} // namespace beamwright
