#include "app/commands.h"
#include "app/target.h"
#include "core/analysis/beam_figures.h"
#include "core/analysis/road_reach.h"
#include "core/files/json_writer.h"
#include "core/lamp/power.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

struct Summary {
    explicit Summary(const Target& target)
        : sources(sourceCount(target.design().lamps[sidesOf(target.lampsOverAngles).front()])),
          flux(fluxOf(target.lighting.overAngles)), peak(peakOf(target.lighting.overAngles)),
          reach(reachOnRoad(target.lighting.inSpace, RoadQuantity::Facing)) {
        for (const Layer& layer : target.lighting.overAngles.layers) {
            behind.value += fluxBehind(layer.mix->sum).value;
        }
    }

    std::size_t sources;
    Lumens flux;
    Peak peak;
    std::array<Reach, 3> reach;
    Lumens behind; ///< Of each module, without its aim.
};

double wattsOf(const Target& target, Side side) {
    return powerOf(target.design().lamps[side], withinPowerLimit(target.design(), target.levels)[side]);
}

void printJson(const Target& target, const Summary& summary) {
    Json reaches = Json::array();
    for (const auto& [threshold, range, width] : summary.reach) {
        reaches.push_back({{"lux", threshold.value}, {"range_m", range.value}, {"width_m", width.value}});
    }
    Json files = Json::array();
    for (const SourceFile& file : target.files) {
        files.push_back({{"name", file.name},
                         {"type", goniometerNames.of(file.measurement.type)},
                         {"detected", file.detected}});
        if (file.pointing) {
            files.back()["axis"] = beamAxisNames.of(file.pointing->axis);
        }
    }
    const Json json = {
        {"design", target.design().name},
        {"function", target.functionName},
        {"lamp", lampChoiceNames.of(target.lampsOverAngles)},
        {"synthetic", isSynthetic(target.design())},
        {"sources", summary.sources},
        {"flux_lm", summary.flux.value},
        {"flux_behind_lm", summary.behind.value},
        {"peak_cd", summary.peak.intensity.value},
        {"peak_h_deg", summary.peak.direction.h.value},
        {"peak_v_deg", summary.peak.direction.v.value},
        {"power_w", {{"left", wattsOf(target, Side::Left)}, {"right", wattsOf(target, Side::Right)}}},
        {"reach", std::move(reaches)},
        {"designs", namesOf(target.project.designs)},
        {"functions", namesOf(target.design().functions)},
        {"sequences", namesOf(target.project.sequences)},
        {"files", std::move(files)}};
    fmt::print("{}", writeJson(json));
}

void printTable(const Target& target, const Summary& summary) {
    fmt::print("Beam       {}\n", describeBeam(target.design(), target.functionName, target.lampsOverAngles));
    if (target.files.size() == 1) {
        fmt::print("File       {}\n", target.files.front().detected);
    }
    fmt::print("Sources    {}\nFlux       {:.6g} lm{}\n", summary.sources, summary.flux.value,
               summary.behind.value > 0.0
                   ? fmt::format(", of which {:.4g} lm go backward", summary.behind.value)
                   : "");
    fmt::print("Peak       {:.7g} cd at H {:.2f}, V {:.2f}\n", summary.peak.intensity.value,
               summary.peak.direction.h.value, summary.peak.direction.v.value);
    if (hasWatts(target.design().lamps.left) || hasWatts(target.design().lamps.right)) {
        fmt::print("Power      {:.4g} W left, {:.4g} W right\n", wattsOf(target, Side::Left),
                   wattsOf(target, Side::Right));
    }
    if (!target.isPhotometry) {
        fmt::print("Designs    {}\n", fmt::join(namesOf(target.project.designs), ", "));
        const std::vector<std::string> functions = namesOf(target.design().functions);
        fmt::print("Functions  {}\n", functions.empty() ? "none" : fmt::to_string(fmt::join(functions, ", ")));
        const std::vector<std::string> sequences = namesOf(target.project.sequences);
        fmt::print("Sequences  {}\n", sequences.empty() ? "none" : fmt::to_string(fmt::join(sequences, ", ")));
    }
    fmt::print("\nFacing lux on the road, {} lit:\n",
               target.lampsInSpace == LampChoice::Both ? "both lamps" : "one lamp");
    for (const auto& [threshold, range, width] : summary.reach) {
        fmt::print("  {:g} lx   range {:6.1f} m   width {:5.1f} m\n", threshold.value, range.value,
                   width.value);
    }
}

struct Info {
    TargetArguments beam;
    bool json = false;

    void declare(Options& options) {
        beam.declare(options);
        options.flag("--json", json, "Print one JSON object");
    }

    [[nodiscard]] Status run() const {
        return beam.load().map(
            [&](const Target& target) { (json ? printJson : printTable)(target, Summary(target)); });
    }
};

} // namespace

Run infoCommand(Options& options) {
    return prepare<Info>(options);
}

} // namespace beamwright
