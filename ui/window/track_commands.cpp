#include "ui/window/track_commands.h"

#include "core/sequence/example_sequences.h"
#include "core/sequence/level_keys.h"
#include "core/sequence/sequence_edits.h"
#include "ui/timeline/item_commands.h"
#include "ui/timeline/track_wording.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/wording.h"
#include "ui/window/enable_when.h"

#include <QMenu>

namespace beamwright {
namespace {

double playheadTime(Workbench& workbench) {
    return timeOfTick(workbench.document().playhead());
}

void addUserEntries(QMenu& menu, Workbench& workbench) {
    for (std::size_t i = 0; i < userKindCount; ++i) {
        const auto kind = static_cast<UserKind>(i);
        addCommand(menu, {userKindTitle(kind)}, [&workbench, kind] {
            editPicked(workbench, tr("Add Road User"), [&](Sequence& sequence, Pick& pick) {
                sequence.users.push_back(usualRoadUser(sequence, kind, playheadTime(workbench)));
                const TrackId track{TrackKind::User, sequence.users.size() - 1};
                pick = {track, {{track, sequence.users.back().path.front().time}}};
            });
        });
    }
}

void addSectionEntries(QMenu& menu, Workbench& workbench) {
    const std::array<std::pair<QString, RoadSection>, 5> sections{{{tr("Straight"), {50.0}},
                                                                   {tr("Left Curve"), {150.0, 250.0}},
                                                                   {tr("Right Curve"), {150.0, -250.0}},
                                                                   {tr("Crest"), {250.0, 0.0, 1.5}},
                                                                   {tr("Dip"), {250.0, 0.0, -1.5}}}};
    for (const auto& [title, section] : sections) {
        addCommand(menu, {title}, [&workbench, added = section] {
            editPicked(workbench, tr("Add Road Section"), [&](Sequence& sequence, Pick& pick) {
                sequence.route.reset();
                const bool afterChosen =
                    pick.track == TrackId{TrackKind::Sections} && pick.section < sequence.road.size();
                const std::size_t place = afterChosen ? pick.section + 1 : sequence.road.size();
                sequence.road.insert(sequence.road.begin() + static_cast<std::ptrdiff_t>(place), added);
                pick = {TrackId{TrackKind::Sections}, {}, place};
            });
        });
    }
}

void addScriptEntries(QMenu& menu, Workbench& workbench, const std::function<void()>& scriptAdded) {
    for (const ExampleScript& example : exampleScripts()) {
        const bool blank = &example == &exampleScripts().front();
        addCommand(menu, {blank ? tr("New Script") : tr("Example: %1").arg(toQt(example.name))},
                   [=, &workbench] {
                       editPicked(workbench, tr("Add Script"), [&](Sequence& sequence, Pick& pick) {
                           sequence.scripts.push_back(
                               {freeName(sequence.scripts, blank ? "script" : std::string(example.name)),
                                std::string(example.source),
                                {{0.0, sequence.duration}}});
                           pick = {TrackId{TrackKind::Scripted, sequence.scripts.size() - 1}};
                       });
                       scriptAdded();
                   });
    }
}

/// Keys at the levels that the selected LEDs have now.
void addLevelKeys(Workbench& workbench) {
    const Selection sources = workbench.attention().selection();
    const DesignLevels levels = workbench.document().levels();
    const double time = playheadTime(workbench);
    editPicked(workbench, tr("Add Key"), [&](Sequence& sequence, Pick& pick) {
        pick.items = recordLevels(sequence, levels, sources, {time, time});
        pick.track = pick.items.front().track;
    });
}

template <typename Named>
void renameAmong(Workbench& workbench, QWidget& window, std::vector<Named> Sequence::*list, TrackKind kind) {
    const auto index = workbench.picks().indexIf(kind);
    const auto name =
        index ? askNameAmong(&window, tr("Rename Track"), workbench.document().sequence()->*list, *index)
              : std::nullopt;
    if (index && name) {
        workbench.document().editSequence(
            tr("Rename Track"), [&](Sequence& sequence) { (sequence.*list).at(*index).name = *name; });
    }
}

} // namespace

void addTrackCommands(QMenu& menu, Workbench& workbench, const std::function<void()>& scriptAdded) {
    const auto addEntry = [&](QMenu& into, const QString& title, TrackId track) {
        return addCommand(into, {title},
                          [&workbench, track] { addItem(workbench, track, playheadTime(workbench)); });
    };
    addUserEntries(*menu.addMenu(tr("Road &User")), workbench);
    QMenu& functions = *menu.addMenu(tr("Light &Function"));
    for (std::size_t i = 0; i < lightFunctionNames.spellings.size(); ++i) {
        addEntry(functions, lightFunctionTitle(static_cast<LightFunction>(i)), {TrackKind::Function, i});
    }
    addSectionEntries(*menu.addMenu(tr("&Road Section")), workbench);
    QMenu& car = *menu.addMenu(tr("Key for Our &Car"));
    for (std::size_t i = 0; i < carTrackNames.spellings.size(); ++i) {
        addEntry(car, carTrackTitle(static_cast<CarTrack>(i)), {TrackKind::Car, i});
    }
    const Document& document = workbench.document();
    enableWhen(workbench,
               {addCommand(menu, {tr("Key for the Selected &LEDs")}, [&] { addLevelKeys(workbench); })},
               [&] { return document.sequence() && !workbench.attention().selection().empty(); });
    enableWhen(workbench, {addEntry(menu, tr("Change of &Base Function"), {TrackKind::Base})},
               [&] { return document.sequence() && !document.design().functions.empty(); });
    addScriptEntries(*menu.addMenu(tr("&Script")), workbench, scriptAdded);
    enableWhen(workbench, {menu.menuAction()}, [&] { return document.sequence() != nullptr; });
}

void renameTrack(Workbench& workbench, QWidget& window) {
    renameAmong(workbench, window, &Sequence::users, TrackKind::User);
    renameAmong(workbench, window, &Sequence::levelTracks, TrackKind::Keyed);
    renameAmong(workbench, window, &Sequence::scripts, TrackKind::Scripted);
}

void addItemCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    const Picks& picks = workbench.picks();
    const auto add = [&](const CommandSpec& spec, const std::function<void()>& run,
                         const std::function<bool()>& condition) {
        enableWhen(workbench, {addCommand(menu, spec, run)},
                   [&workbench, condition] { return workbench.document().sequence() && condition(); });
    };
    add(
        {tr("&Add at the Playhead"), Qt::Key_Insert},
        [&] { addItem(workbench, picks.pick().track.value_or(TrackId()), playheadTime(workbench)); },
        [&] { return picks.pick().track && !picks.indexIf(TrackKind::Sections); });
    // The tracks take these keys while they have the keyboard, so the menu only names them.
    add(
        {tr("&Copy\tCtrl+C")}, [&] { copyItems(workbench); }, [&] { return !picks.pick().items.empty(); });
    add(
        {tr("&Paste at the Playhead\tCtrl+V")}, [&] { pasteItems(workbench); },
        [&] { return !picks.clipboard.empty(); });
    add(
        {tr("&Delete\tDel")}, [&] { deletePicked(workbench); },
        [&] { return picks.pick().track || !picks.pick().items.empty(); });
    add(
        {tr("&Select All\tCtrl+A")}, [&] { pickAllItems(workbench); }, [] { return true; });
    add(
        {tr("&Rename Track…")}, [&] { renameTrack(workbench, window); },
        [&] {
            return picks.indexIf(TrackKind::User) || picks.indexIf(TrackKind::Keyed) ||
                   picks.indexIf(TrackKind::Scripted);
        });
}

} // namespace beamwright
