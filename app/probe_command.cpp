#include "app/argument_values.h"
#include "app/commands.h"
#include "app/target.h"
#include "core/analysis/probe.h"
#include "core/files/json_writer.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace beamwright {
namespace {

/// A spot to read, perhaps in a file's own angles.
struct ProbeRequest {
    Probe probe;
    bool native = false;
};

struct Reading {
    double value = 0.0;
    bool covered = true;
};

/// Straight from the files' samples, without the conversion to our angles.
Reading nativeReading(const Target& target, Direction angles) {
    Reading reading{.covered = false};
    const Levels& levels = target.levels[sidesOf(target.lampsOverAngles).front()];
    for (std::size_t i = 0; i < target.files.size(); ++i) {
        if (const auto own =
                intensityInOwnAngles(target.files[i].measurement, angles.h.value, angles.v.value)) {
            reading = {reading.value + levels[i] * own->value, true};
        }
    }
    return reading;
}

Reading readingAt(const Target& target, const ProbeRequest& request) {
    const auto* direction = std::get_if<Direction>(&request.probe.spot);
    if (direction && request.native) {
        return nativeReading(target, *direction);
    }
    return {measure(target.lighting, request.probe.spot),
            direction == nullptr || covers(target.lighting.overAngles, *direction)};
}

/// What the two angles of a request are called.
std::array<std::string, 2> angleNames(const Target& target, const ProbeRequest& request) {
    if (request.native && target.files.front().measurement.type == Goniometer::TypeC) {
        return {"C", "gamma"};
    }
    return {"H", "V"};
}

Json readingJson(const Target& target, const ProbeRequest& request) {
    const auto [value, covered] = readingAt(target, request);
    if (const auto* sensor = std::get_if<Sensor>(&request.probe.spot)) {
        return {{"x_m", sensor->position.x},
                {"y_m", sensor->position.y},
                {"z_m", sensor->position.z},
                {"lux", value}};
    }
    const Direction direction = std::get<Direction>(request.probe.spot);
    const auto [first, second] = angleNames(target, request);
    return {{lowerCase(first) + "_deg", direction.h.value},
            {lowerCase(second) + "_deg", direction.v.value},
            {"cd", value},
            {"covered", covered}};
}

void printReading(const Target& target, const ProbeRequest& request) {
    const Probe& probe = request.probe;
    const auto [value, covered] = readingAt(target, request);
    if (const auto* sensor = std::get_if<Sensor>(&probe.spot)) {
        const glm::dvec3& at = sensor->position;
        fmt::print("{:<32} {:>12.7g} lx", fmt::format("x {:g}  y {:g}  z {:g}", at.x, at.y, at.z), value);
    } else {
        const Direction direction = std::get<Direction>(probe.spot);
        const auto [first, second] = angleNames(target, request);
        fmt::print("{:<32} {:>12.7g} cd{}",
                   fmt::format("{} {:g}  {} {:g}", first, direction.h.value, second, direction.v.value), value,
                   covered ? "" : "  (not covered)");
    }
    fmt::print("{}{}\n", probe.name.empty() ? "" : "  ", probe.name);
}

Json sourcesOf(const Lighting& lighting, const Spot& spot) {
    Json list = Json::array();
    for (const auto& [source, value, share, isStray] : contributionsAt(lighting, spot)) {
        list.push_back({{"lamp", sideNames.of(source.side)}, {"source", source.index + 1}, {"share", share}});
        if (isStray) {
            list.back()["stray"] = true;
        }
    }
    return list;
}

void printSources(const Lighting& lighting, const Spot& spot) {
    for (const auto& [source, value, share, isStray] : contributionsAt(lighting, spot)) {
        if (share >= 0.0005) {
            fmt::print("    {:<5} {:>7}  {:5.1f} %{}\n", sideNames.of(source.side), source.index + 1,
                       100.0 * share, isStray ? "  stray light of the pixel module that begins here" : "");
        }
    }
}

struct ProbeArguments {
    TargetArguments beam;
    std::vector<std::pair<std::string, std::string>> asked; ///< Option and value.
    Argument normal;
    bool pinned = false;
    bool sources = false;
    bool json = false;

    void declare(Options& options) {
        beam.declare(options);
        const auto add = [&](const char* option, const char* valueName, const char* help) {
            options.repeated(
                option, valueName,
                [this, option](const std::string& text) { asked.emplace_back(option, text); }, help);
        };
        add("--at", "H,V", "Intensity in a direction, in degrees");
        add("--native", "A,B", "The same in a photometry file's own angles: H,V, or C,gamma for type C");
        add("--point", "X,Y,Z", "Illuminance at a point of the vehicle frame, in metres");
        options.option("--normal", "X,Y,Z", normal, "Which way the sensors of --point face. Default: -1,0,0");
        beam.night.declareWeather(options);
        options.flag("--pinned", pinned, "Also read the probes pinned in the project, after the others");
        options.flag("--sources", sources, "List the sources that light each spot, by share");
        options.flag("--json", json, "Print one JSON object");
    }

    [[nodiscard]] Result<std::vector<ProbeRequest>> parseProbes() const {
        const Result<glm::dvec3> facing = parseNormal(normal);
        if (!facing) {
            return fail(facing.error());
        }
        std::vector<ProbeRequest> probes;
        for (const auto& [option, text] : asked) {
            const bool native = option == "--native";
            if (native && sources) {
                return fail("--sources goes with --at and --point, not with --native.");
            }
            const Result<Spot> spot =
                option == "--point"
                    ? parseVector(option, text, sensorBounds).map([&](const glm::dvec3& at) {
                          return Spot(Sensor{at, *facing});
                      })
                    : parseNumbers(option, text, native ? "A,B" : "H,V",
                                   {{-360.0, 360.0}, native ? horizontalBounds : verticalBounds})
                          .map([](const auto& angles) {
                              return Spot(Direction{Degrees{angles[0]}, Degrees{angles[1]}});
                          });
            if (!spot) {
                return fail(spot.error());
            }
            probes.push_back({{{}, *spot}, native});
        }
        if (probes.empty() && !pinned) {
            return fail("nothing to probe. Give --at, --native, --point or --pinned.");
        }
        return probes;
    }

    void print(const Target& target, const std::vector<ProbeRequest>& probes) const {
        Json readings = Json::array();
        for (const ProbeRequest& request : probes) {
            const Probe& probe = request.probe;
            if (!json) {
                printReading(target, request);
                if (sources) {
                    printSources(target.lighting, probe.spot);
                }
                continue;
            }
            readings.push_back(readingJson(target, request));
            if (!probe.name.empty()) {
                readings.back()["name"] = probe.name;
            }
            if (sources) {
                readings.back()["sources"] = sourcesOf(target.lighting, probe.spot);
            }
        }
        if (json) {
            fmt::print("{}", writeJson({{"synthetic", isSynthetic(target.design())},
                                        {"probes", std::move(readings)}}));
        }
    }

    [[nodiscard]] Status run() const {
        auto probes = parseProbes();
        const auto target = probes.and_then([&](const auto&) { return beam.load(); });
        if (!target) {
            return fail(target.error());
        }
        if (!target->isPhotometry && std::ranges::any_of(*probes, &ProbeRequest::native)) {
            return fail("--native needs a photometry file. For a project, use --at.");
        }
        if (pinned) {
            std::ranges::transform(target->project.probes, std::back_inserter(*probes),
                                   [](const Probe& probe) { return ProbeRequest{probe}; });
        }
        print(*target, *probes);
        return {};
    }
};

} // namespace

Run probeCommand(Options& options) {
    return prepare<ProbeArguments>(options);
}

} // namespace beamwright
