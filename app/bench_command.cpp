#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/target.h"
#include "core/base/parallel.h"
#include "core/base/timing.h"
#include "core/files/json_writer.h"
#include "core/lamp/dimming_trial.h"
#include "render/renderer.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <ranges>

namespace beamwright {
namespace {

/// Medians in ms. Those of the device are missing where it cannot be used.
struct Speeds {
    std::size_t sources = 0;
    std::size_t pixels = 0; ///< Among them.
    int threads = 0;
    double combineAll = 0.0;
    double combineOne = 0.0;
    std::string device;
    std::optional<double> shaderAll;
    std::optional<double> paperMethod;
};

Status timeDevice(const Renderer& renderer, DimmingTrial& trial, Speeds& speeds) {
    speeds.device = renderer.device();
    // Pixel modules reach the device as the CPU's sum, and the paper has no method for them.
    const auto segmented = [&] {
        return trial.beam().layers | std::views::filter([](const Layer& layer) { return !layer.mix->pixels; });
    };
    if (segmented().empty()) {
        return {};
    }
    Result<double> paper = 0.0;
    Status drawn;
    const double shader = medianMilliseconds([&] {
        trial.changeAll();
        return millisecondsOf([&] {
            for (const Layer& layer : segmented()) {
                drawn = drawn.and_then([&] { return renderer.combineByShader(layer.mix); });
            }
        });
    });
    for (const Layer& layer : segmented()) {
        paper = paper.and_then([&](double sum) {
            return renderer.timePaperMethod(layer.mix).map([&](double own) { return sum + own; });
        });
    }
    speeds.shaderAll = drawn ? std::optional(shader) : std::nullopt;
    return paper.and_then([&](double time) {
        speeds.paperMethod = time;
        return drawn;
    });
}

Speeds speedsOf(const Target& target) {
    DimmingTrial trial(target.design(), target.lampsOverAngles);
    Speeds speeds{.threads = threadCount()};
    for (const Side side : sidesOf(target.lampsOverAngles)) {
        speeds.sources += sourceCount(target.design().lamps[side]);
        speeds.pixels += pixelCount(target.design().lamps[side]);
    }
    speeds.combineAll = medianMilliseconds([&] { return trial.changeAll(); });
    speeds.combineOne = medianMilliseconds([&] { return trial.changeOne(); });
    createHeadlessContext()
        .and_then(Renderer::create)
        .and_then([&](const Renderer& renderer) { return timeDevice(renderer, trial, speeds); })
        .or_else(reportWarning);
    return speeds;
}

void printSpeeds(const Speeds& speeds, bool asJson) {
    if (asJson) {
        const auto orNull = [](std::optional<double> time) { return time ? Json(*time) : Json(); };
        fmt::print("{}", writeJson({{"sources", speeds.sources},
                                    {"pixels", speeds.pixels},
                                    {"threads", speeds.threads},
                                    {"device", speeds.device},
                                    {"combine_all_ms", speeds.combineAll},
                                    {"combine_one_ms", speeds.combineOne},
                                    {"shader_all_ms", orNull(speeds.shaderAll)},
                                    {"paper_method_ms", orNull(speeds.paperMethod)}}));
        return;
    }
    const auto printRow = [](std::string_view work, std::optional<double> time) {
        fmt::print("{:<32}{}\n", work, time ? fmt::format("{:10.3f} ms", *time) : " not measured");
    };
    fmt::print("Sources  {}\nThreads  {}\nDevice   {}\n\n", speeds.sources, speeds.threads,
               speeds.device.empty() ? "none" : speeds.device);
    printRow("CPU combiner, all changed", speeds.combineAll);
    printRow("CPU combiner, one changed", speeds.combineOne);
    printRow("Combiner shader, all changed", speeds.shaderAll);
    printRow("The paper's method", speeds.paperMethod);
    if (speeds.pixels > 0) {
        fmt::print("\nThe last two are without the {} pixels, which are always combined on the CPU.\n",
                   speeds.pixels);
    }
}

struct Bench {
    TargetArguments beam;
    Argument threads;
    bool json = false;

    void declare(Options& options) {
        beam.declare(options);
        options.option("--threads", "N", threads, "Of the CPU combiner. Default: one for each core");
        options.flag("--json", json, "Print one JSON object");
    }

    [[nodiscard]] Status run() const {
        const Result<int> count = threads ? parseWhole("--threads", *threads, {1.0, 1024.0}) : threadCount();
        return count.and_then([&](int) { return beam.load(); }).and_then([&](const Target& target) -> Status {
            if (target.lighting.overAngles.layers.empty()) {
                return fail(beam.path, 0, "the lamp has no sources, so there is nothing to time.");
            }
            withThreads(*count, [&] { printSpeeds(speedsOf(target), json); });
            return {};
        });
    }
};

} // namespace

Run benchCommand(Options& options) {
    return prepare<Bench>(options);
}

} // namespace beamwright
