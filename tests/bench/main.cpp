#include "tests/bench/suites.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

/// One suite to a process, so that none sees the memory of another.
int main(int argc, char** argv) try {
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    beamwright::applyTheme(beamwright::Theme::Dark);
    const QString suite = QApplication::arguments().value(1);
    if (suite == "slider") {
        return beamwright::bench::runSliderBenchmarks();
    }
    if (suite == "sequence") {
        return beamwright::bench::runSequenceBenchmarks();
    }
    if (suite == "rules") {
        return beamwright::bench::runRuleBenchmarks();
    }
    if (suite == "files") {
        return beamwright::bench::runFileBenchmarks();
    }
    if (suite == "combiner") {
        return beamwright::bench::runCombinerBenchmarks();
    }
    if (suite == "drive") {
        return beamwright::bench::runDriveBenchmarks();
    }
    if (suite == "night") {
        return beamwright::bench::runNightBenchmarks();
    }
    std::fputs("usage: benchmarks slider|sequence|rules|files|combiner|drive|night\n", stderr);
    return 2;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
