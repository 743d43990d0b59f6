#include "ui/window/transport_commands.h"

#include "ui/timeline/time_scale.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/command.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QMenu>
#include <QToolButton>

namespace beamwright {
namespace {

void addTimeField(Workbench& workbench, Panel& panel) {
    Document& document = workbench.document();
    auto* time = new NumberField({tr("Time"), "s", durationBounds, 2, tickSeconds});
    time->setObjectName("playheadTime");
    time->setToolTip(tr("Time"));
    time->setFixedSize(74, 21);
    const auto show = [time, &document] { time->showValue(timeOfTick(document.playhead())); };
    QObject::connect(time, &NumberField::edited, time, [show, &document](double seconds) {
        document.setPlayhead(tickAt(seconds));
        show();
    });
    QObject::connect(&document, &Document::playheadMoved, time, show);
    panel.addTool(time);
}

void addSpeedChoice(QMenu& menu, Workbench& workbench, Panel& panel) {
    static constexpr std::array speeds{0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0};
    constexpr int realTime = 4;
    QStringList texts;
    for (const double speed : speeds) {
        texts << QLocale().toString(speed) + "×";
    }
    auto* box = new ChoiceBox(tr("Speed of playing"), 4);
    box->setObjectName("playSpeed");
    box->setFixedSize(68, 21);
    box->showChoices(texts, realTime);
    const QList<QAction*> actions = addChoice(menu, texts, [box](int index) { box->setCurrentIndex(index); });
    actions[realTime]->setChecked(true);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, [actions, &workbench](int index) {
        actions[index]->setChecked(true);
        workbench.playback().setSpeed(speeds.at(index));
    });
    panel.addTool(box);
}

} // namespace

void addTransportCommands(QMenu& menu, Workbench& workbench, Panel& panel) {
    Document& document = workbench.document();
    Playback& playback = workbench.playback();
    const auto goTo = [&](std::size_t tick) {
        playback.setPlaying(false);
        document.setPlayhead(tick);
    };
    QAction* start = addCommand(menu, {tr("Go to the &Start"), Qt::ALT | Qt::Key_Home, "start"},
                                [&] { document.setPlayhead(0); });
    QAction* back = addCommand(menu, {tr("One Tick &Back"), Qt::ALT | Qt::Key_Left, "back"},
                               [&, goTo] { goTo(std::max<std::size_t>(document.playhead(), 1) - 1); });
    QAction* play = addCommand(menu, {tr("&Play or Pause"), Qt::Key_Space, "play"},
                               [&] { playback.setPlaying(!playback.isPlaying()); });
    QAction* forward = addCommand(menu, {tr("One Tick &Forward"), Qt::ALT | Qt::Key_Right, "forward"},
                                  [&, goTo] { goTo(document.playhead() + 1); });
    QAction* loop = addSwitch(menu, {tr("&Loop"), {}, "loop"}, [&](bool on) { playback.setLooping(on); });
    QAction* record = addSwitch(menu, {tr("&Record Moves as Keys"), Qt::CTRL | Qt::SHIFT | Qt::Key_R, "record"},
                                [&](bool on) { document.setRecording(on); });
    QAction* excess = addCommand(menu, {tr("Go to the Ne&xt Excess"), Qt::Key_F9, "excess"}, [&, goTo] {
        goTo(playback.overview().nextExcess(document.playhead()).value_or(document.playhead()));
    });
    QObject::connect(&playback, &Playback::playingChanged, play,
                     [&playback, play] { play->setIcon(iconOf(playback.isPlaying() ? "pause" : "play")); });
    excess->setEnabled(false);
    QObject::connect(&playback, &Playback::resultsChanged, excess, [&playback, excess] {
        excess->setEnabled(playback.overview().nextExcess(0).has_value());
    });

    const QList<QAction*> always{start, back, play, forward, loop, record};
    enableWhen(workbench, always, [&] { return document.sequence() != nullptr; });
    for (QAction* action : always) {
        panel.addTool(action)->setProperty("recording", action == record);
    }
    panel.addTool(excess);
    addTimeField(workbench, panel);
    addSpeedChoice(*menu.addMenu(tr("Sp&eed")), workbench, panel);
}

void addScaleCommands(QMenu& menu, Workbench& workbench, TimeScale& scale, Panel& panel) {
    const auto zoom = [&](double factor) { scale.zoom(factor, timeOfTick(workbench.document().playhead())); };
    QAction* snap = addSwitch(menu, {tr("S&nap"), {}, "snap"}, [&](bool on) { scale.setSnapping(on); });
    snap->setChecked(true);
    const QList<QAction*> actions{
        snap, addCommand(menu, {tr("Zoom &In"), Qt::CTRL | Qt::Key_Plus, "zoom-in"}, [zoom] { zoom(1.6); }),
        addCommand(menu, {tr("Zoom &Out"), Qt::CTRL | Qt::Key_Minus, "zoom-out"}, [zoom] { zoom(1.0 / 1.6); }),
        addCommand(menu, {tr("Show &Whole Sequence"), Qt::CTRL | Qt::Key_0, "fit"}, [&] { scale.fit(); })};
    enableWhen(workbench, actions, [&] { return workbench.document().sequence() != nullptr; });
    for (QAction* action : actions) {
        panel.addTool(action);
    }
}

} // namespace beamwright
