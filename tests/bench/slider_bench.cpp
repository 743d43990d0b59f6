// One step of a slider drag in the real window, against the first paper's combiner alone.

#include "core/project/examples.h"
#include "render/passes/paper_combiner.h"
#include "tests/bench/medians.h"
#include "tests/bench/suites.h"
#include "ui/matrix/led_matrix.h"
#include "ui/pixels/pixel_canvas.h"
#include "ui/views/view_widget.h"
#include "ui/window/main_window.h"
#include "ui/window/qt_context.h"

#include <QApplication>
#include <QScreen>
#include <QtTest/qtestmouse.h>
#include <QtTest/qtestsystem.h>
#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <sys/resource.h>

namespace beamwright::bench {
namespace {

class PaintCounter : public QObject {
public:
    bool eventFilter(QObject* watched, QEvent* event) override {
        all += event->type() == QEvent::Paint ? 1 : 0;
        views += event->type() == QEvent::Paint && qobject_cast<ViewWidget*>(watched) ? 1 : 0;
        return false;
    }

    long all = 0;
    long views = 0;
};

double peakMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) * 1024.0 / 1e6;
}

/// The example with nothing that the two lamps could share: other levels, and an aim of its own for each.
Project aimedExample() {
    Project project = hd84Example();
    Design& design = project.designs.front();
    design.functions.front().levels.right.set(10, 0.1F);
    design.lamps.left.aim = {Degrees{-0.5}, Degrees{-0.2}, Degrees{0.3}};
    design.lamps.right.aim = {Degrees{0.4}, Degrees{-0.1}, Degrees{-0.3}};
    return project;
}

/// The example as a goniometer would give it: with noise in every sample, so that none can be skipped.
Project noisyExample() {
    Project project = hd84Example();
    PerSide<Lamp>& lamps = project.designs.front().lamps;
    for (Module& module : lamps.left.modules) {
        for (Source& source : module.sources) {
            std::vector<float> samples = source.distribution->allSamples();
            for (std::size_t i = 0; i < samples.size(); ++i) {
                samples[i] += 0.01F * static_cast<float>(1 + i % 7);
            }
            source.distribution =
                std::make_shared<const Distribution>(source.distribution->sharedGrid(), samples);
        }
    }
    lamps.right.modules = lamps.left.modules;
    project.designs.front().functions.front().levels.right.set(10, 0.1F);
    return project;
}

/// Drags from `start`, to the place that `offsetAt` gives for each step.
void dragSteps(benchmark::State& state, MainWindow& window, Workbench& workbench, QPoint start,
               QPoint (*offsetAt)(int step)) {
    QTest::mouseMove(window.windowHandle(), start);
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, start);
    QTest::qWait(50);

    PaintCounter paints;
    qApp->installEventFilter(&paints);
    int step = 0;
    while (state.KeepRunning()) {
        const long before = paints.views;
        const Lighting earlier = workbench.lighting();
        QTest::mouseMove(window.windowHandle(), start + offsetAt(step++));
        for (int round = 0; round < 3; ++round) {
            QCoreApplication::processEvents();
        }
        QGuiApplication::sync(); // Until the X server has the pixels.
        if (paints.views - before < 4 || workbench.lighting() == earlier) {
            state.SkipWithError("the step did not redraw the plot and three viewports with a new beam");
        }
    }
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, start);
}

void sliderStep(benchmark::State& state, MainWindow& window, Workbench& workbench, const Project& project) {
    workbench.document().reset(project, {});
    QTest::qWait(50);
    const auto* matrix = window.findChild<LedMatrix*>();
    dragSteps(state, window, workbench,
              matrix->mapTo(&window, matrix->rectOf({Side::Left, 44}).center().toPoint()),
              [](int step) { return QPoint(0, -8 * (1 + step % 12)); });
}

/// Darkens a line through the low beam of both lamps.
void brushStep(benchmark::State& state, MainWindow& window, Workbench& workbench, const Project& project) {
    workbench.document().reset(project, {});
    QTest::qWait(50);
    auto* canvas = window.findChild<PixelCanvas*>();
    canvas->setToolbox({.tool = PixelTool::Brush});
    dragSteps(state, window, workbench,
              canvas->mapTo(&window, canvas->view().pointOf({{-4.0}, {-1.0}}).toPoint()),
              [](int step) { return QPoint(10 * (1 + step), 0); });
}

long paintsWhileIdle() {
    QTest::qWait(3000); // The driver view smooths its edges once after a change.
    PaintCounter paints;
    qApp->installEventFilter(&paints);
    QTest::qWait(3000);
    return paints.all;
}

} // namespace

int runSliderBenchmarks() {
    const Result<Renderer> renderer = createWindowRenderer();
    if (!renderer) {
        fmt::print(stderr, "{}\n", describe(renderer.error()));
        return 2;
    }
    Workbench workbench;
    MainWindow window(workbench, renderer);
    const Project example = hd84Example();
    const Project aimed = aimedExample();
    window.show();

    const Design& design = example.designs.front();
    const auto mix = lightUp(design, uniformLevels(design, 0.5F), LampChoice::Left).inSpace.layers.front().mix;
    std::optional<PaperCombiner> paper;
    double ourMegabytes = 0.0;
    add("slider step", 24, [&](benchmark::State& state) { sliderStep(state, window, workbench, example); });
    add("slider step, lamps aimed apart", 24,
        [&](benchmark::State& state) { sliderStep(state, window, workbench, aimed); });
    std::optional<Project> noisy;
    add("slider step, sources without zeros", 24, [&](benchmark::State& state) {
        if (!noisy) {
            ourMegabytes = peakMegabytes();
            noisy = noisyExample();
        }
        sliderStep(state, window, workbench, *noisy);
    });
    add("brush step, hd25k", 24,
        [&](benchmark::State& state) { brushStep(state, window, workbench, hd25kExample()); });
    add("brush step, dmd", 24,
        [&](benchmark::State& state) { brushStep(state, window, workbench, dmdExample()); });
    add("paper's combiner", 3, [&](benchmark::State& state) {
        if (!paper) {
            paper.emplace(mix);
            paper->combine();
        }
        while (state.KeepRunning()) {
            paper->combine();
        }
        if (paper->error() > 1e-5) {
            state.SkipWithError("the paper's sum differs from ours");
        }
    });
    Medians medians;
    benchmark::RunSpecifiedBenchmarks(&medians);
    if (medians.failed || !paper) {
        return medians.failed ? 1 : 0;
    }

    fmt::print("\n{} x {} window, {}\n", window.width(), window.height(), renderer->device());
    for (const auto& [name, milliseconds] : medians.milliseconds) {
        fmt::print("{:<36} {:6.1f} ms   {:.3f} of the paper's combiner\n", name, milliseconds,
                   milliseconds / medians.milliseconds["paper's combiner"]);
    }
    const double paperMegabytes = static_cast<double>(paper->textureBytes()) / 1e6;
    fmt::print("{:<36} {:6.0f} MB   {:.3f} of the paper's textures alone\n", "peak memory with the example",
               ourMegabytes, ourMegabytes / paperMegabytes);
    fmt::print("{:<36} {:6}\n", "paints in 3 idle seconds", paintsWhileIdle());
    return 0;
}

} // namespace beamwright::bench
