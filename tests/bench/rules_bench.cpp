// Rechecking a rule and fitting to one, against redrawing the candela plot in the real window.

#include "core/fit/fit.h"
#include "core/project/examples.h"
#include "core/rules/rule_library.h"
#include "tests/bench/medians.h"
#include "tests/bench/suites.h"
#include "ui/views/view_table.h"
#include "ui/views/view_widget.h"
#include "ui/window/main_window.h"

#include <QtTest/qtestsystem.h>
#include <fmt/core.h>

namespace beamwright::bench {
namespace {

/// The low beam with LED 45 at another level for each step.
DesignLevels levelsAtStep(const Design& design, int step) {
    DesignLevels levels = levelsOf(design, 0);
    levels.left.set(44, static_cast<float>(8 + step % 12) / 63.0F);
    return levels;
}

/// Picture, rulers and legend alone: the beam is combined beforehand, and nothing is sent to the screen.
void redrawPlot(benchmark::State& state, ViewWidget& plot, const Design& design) {
    Figure figure(makeView(ViewKind::Plot, fail("not needed")));
    QImage image(plot.size(), QImage::Format_RGB32);
    std::array<ViewInput, 2> inputs;
    for (int step = 0; step < 2; ++step) {
        inputs.at(step) = plot.figure().view().input();
        inputs.at(step).lighting = lightUp(design, levelsAtStep(design, step), LampChoice::Left);
    }
    for (std::size_t step = 0; state.KeepRunning(); ++step) {
        figure.setInput(inputs.at(step % 2));
        if (!figure.paint(image, plot.size(), plot.palette(), {})) {
            state.SkipWithError("the plot was not drawn");
        }
    }
}

/// From the levels, so the beam is combined too.
void recheck(benchmark::State& state, const Design& design, const Rule& rule, bool reaim) {
    for (int step = 0; state.KeepRunning(); ++step) {
        benchmark::DoNotOptimize(checkLamps(rule, design, levelsAtStep(design, step), LampChoice::Left, reaim));
    }
}

void fitFromAllOff(benchmark::State& state, const Design& design, const Rule& rule) {
    while (state.KeepRunning()) {
        const auto fit = fitToRule(design, rule, {LampChoice::Left, uniformLevels(design, 0.0F)});
        if (!fit || fit->verdict() == Verdict::Fail) {
            state.SkipWithError("the fit did not pass");
        }
    }
}

} // namespace

int runRuleBenchmarks() {
    Workbench workbench;
    MainWindow window(workbench, fail("not needed"));
    workbench.document().reset(hd84Example(), {});
    window.show();
    QTest::qWait(300);
    ViewWidget& plot = *window.findChild<QWidget*>("candela")->findChild<ViewWidget*>();
    const Design design = workbench.document().design();

    const std::string peer = "redraw the candela plot";
    add(peer.c_str(), 40, [&](benchmark::State& state) { redrawPlot(state, plot, design); });
    for (const std::string id : {"r112-b-low", "fmvss108-lb2v"}) {
        const Rule* rule = findRule(id);
        for (const bool reaim : {false, true}) {
            add(("recheck " + id + (reaim ? " with re-aim" : "")).c_str(), 36,
                [&design, rule, reaim](benchmark::State& state) { recheck(state, design, *rule, reaim); });
        }
        add(("fit to " + id).c_str(), 2,
            [&design, rule](benchmark::State& state) { fitFromAllOff(state, design, *rule); });
    }
    Medians medians;
    benchmark::RunSpecifiedBenchmarks(&medians);
    if (medians.failed || !medians.milliseconds.contains(peer)) {
        return medians.failed ? 1 : 0;
    }
    fmt::print("\n{} x {} plot, 95 sources\n", plot.width(), plot.height());
    for (const auto& [name, milliseconds] : medians.milliseconds) {
        fmt::print("{:<36} {:7.2f} ms   {:7.2f} redraws\n", name, milliseconds,
                   milliseconds / medians.milliseconds[peer]);
    }
    return 0;
}

} // namespace beamwright::bench
