// Glare-free high beam against real time, and editing a long sequence against editing a short one.

#include "core/project/examples.h"
#include "core/sequence/sequence_edits.h"
#include "core/sequence/sequencer.h"
#include "tests/bench/medians.h"
#include "tests/bench/suites.h"
#include "ui/timeline/item_commands.h"
#include "ui/timeline/track_area.h"
#include "ui/window/main_window.h"
#include "ui/window/qt_context.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QtTest/qtestmouse.h>
#include <QtTest/qtestsystem.h>
#include <fmt/core.h>

namespace beamwright::bench {
namespace {

/// Five road users are ahead at every tick. After each 10 s they are back where they began.
Sequence fiveRoadUsers(int rounds) {
    const std::array<std::pair<UserKind, std::array<double, 4>>, 5> passes{
        {{UserKind::Oncoming, {400, 3.5, 15, 3.5}},
         {UserKind::Oncoming, {520, 3.5, 60, 3.5}},
         {UserKind::Oncoming, {330, 30, 35, 4}},
         {UserKind::Preceding, {110, 0, 40, -0.4}},
         {UserKind::Cyclist, {300, -4, 25, -3}}}};
    std::vector<RoadUser> users;
    for (const auto& [kind, ends] : passes) {
        RoadUser& user = users.emplace_back(RoadUser{std::to_string(users.size() + 1), kind, Anchor::OnCar});
        for (int round = 0; round < rounds; ++round) {
            user.path.edit().push_back({10.0 * round, ends[0], ends[1]});
            user.path.edit().push_back({10.0 * round + 9.98, ends[2], ends[3]});
        }
    }
    return sequenceOfTraffic("five", std::move(users));
}

void playWhole(benchmark::State& state, const Design& design, const Sequence& sequence) {
    const auto model = std::make_shared<const LampModel>(design);
    while (state.KeepRunning()) {
        const auto tally =
            Sequencer::make(model, sequence).and_then([](const Sequencer& made) { return made.play(); });
        if (!tally || tally->ticksOverLimit > 0 || tally->lightKept() < 0.1) {
            state.SkipWithError("the run failed, dazzled somebody or kept no light");
        }
    }
}

/// Half an hour of one car, with a row for every tick.
Sequence recordedDrive() {
    RoadUser user{"recorded", UserKind::Oncoming, Anchor::OnCar};
    for (std::size_t tick = 0; tick <= tickAt(1800.0); ++tick) {
        user.path.edit().push_back({timeOfTick(tick), 400.0 - static_cast<double>(tick % 380), 3.5});
    }
    return sequenceOfTraffic("recorded", {user});
}

/// Drags all items of a track later, so that each step starts the computation anew.
void dragTrack(benchmark::State& state, MainWindow& window, Workbench& workbench, Project project,
               TrackId track) {
    Document& document = workbench.document();
    const double duration = project.sequences.front().duration;
    document.reset(std::move(project), {});
    document.setFocus({.sequencing = true});
    document.setPlayhead(tickAt(duration / 2.0));
    QTest::qWait(300);
    workbench.picks().setPick({.track = track});
    pickAllItems(workbench);
    const auto* tracks = window.findChild<TrackArea*>();
    const QPoint start = tracks->mapTo(&window, tracks->pixelOf(track, duration / 2.0).toPoint());
    QTest::mouseMove(window.windowHandle(), start);
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, start);
    qint64 longest = 0;
    int step = 0;
    while (state.KeepRunning()) {
        const Sequence before = *document.sequence();
        QElapsedTimer timer;
        timer.start();
        QTest::mouseMove(window.windowHandle(), start + QPoint(40 * (1 + step++ % 12), 0));
        for (int round = 0; round < 3; ++round) {
            QCoreApplication::processEvents();
        }
        QGuiApplication::sync();
        longest = std::max(longest, timer.elapsed());
        if (*document.sequence() == before) {
            state.SkipWithError("the step did not change the sequence");
        }
    }
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, start);
    state.counters["longest_ms"] = static_cast<double>(longest);
    document.setFocus({});
}

} // namespace

int runSequenceBenchmarks() {
    const Result<Renderer> renderer = createWindowRenderer();
    Workbench workbench;
    MainWindow window(workbench, renderer);
    window.show();
    Project example = hd84Example();
    const Design design = example.designs.front();
    const auto dragIn = [&](const Sequence& sequence, TrackKind kind) {
        return [&, sequence, kind](benchmark::State& state) {
            example.sequences = {sequence};
            dragTrack(state, window, workbench, example, {kind});
        };
    };
    add("10 s", 10, [&](benchmark::State& state) { playWhole(state, design, fiveRoadUsers(1)); });
    add("100 s", 1, [&](benchmark::State& state) { playWhole(state, design, fiveRoadUsers(10)); });
    add("drag in 10 s", 24, dragIn(fiveRoadUsers(1), TrackKind::Function));
    add("drag in 1 h", 24, dragIn(fiveRoadUsers(360), TrackKind::Function));
    add("drag of 90,001 waypoints", 24, dragIn(recordedDrive(), TrackKind::User));
    Medians medians;
    benchmark::RunSpecifiedBenchmarks(&medians);
    std::map<std::string, double>& ms = medians.milliseconds;
    if (!medians.failed && ms.size() == 5) {
        fmt::print("\nhd84 with five road users: {:.1f} times real time\n", 100'000.0 / ms["100 s"]);
        fmt::print("ten times the duration: {:.1f} times the cost\n", ms["100 s"] / ms["10 s"]);
        for (const char* drag : {"drag in 1 h", "drag of 90,001 waypoints"}) {
            fmt::print("a step of a {}: {:.1f} times one in 10 s\n", drag, ms[drag] / ms["drag in 10 s"]);
        }
    }
    return medians.failed ? 1 : 0;
}

} // namespace beamwright::bench
