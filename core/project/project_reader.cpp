#include "core/project/project_reader.h"

#include "core/base/limits.h"
#include "core/project/analysis_store.h"
#include "core/project/drive_store.h"
#include "core/project/json_values.h"
#include "core/project/sequence_reader.h"
#include "core/project/vision_store.h"
#include "core/world/stage.h"

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include <set>

namespace beamwright {
namespace {

using Photometry = std::span<const SharedDistribution>;

Aim readAim(const JsonNode& node) {
    const glm::dvec3 angles = readVector(node, aimBounds);
    return {Degrees{angles.x}, Degrees{angles.y}, Degrees{angles.z}};
}

Wiring readWiringOf(const JsonNode& source, std::size_t number) {
    Wiring wiring{.channel = static_cast<int>(number)};
    if (const auto channel = source.find("channel")) {
        wiring.channel = static_cast<int>(channel->wholeNumber(highestChannel));
    }
    if (const auto watts = source.find("watts")) {
        wiring.watts = watts->number(wattBounds);
    }
    if (const auto curve = source.find("duty_curve")) {
        const Result<DutyCurve> parsed = parseDutyCurve(curve->text());
        if (!parsed) {
            curve->refuse(parsed.error().cause);
        }
        wiring.duty = *parsed;
    }
    return wiring;
}

Pixels readPixels(const JsonNode& node, Photometry photometry, const Lamp& lamp) {
    const auto sides = node["raster"].items(2);
    const auto field = node["field_deg"].items(4);
    const auto longest = static_cast<std::size_t>(rasterSideBounds.most);
    const PixelOptics optics{photometry[node["photometry"].indexInto(photometry.size(), "photometry")],
                             {sides[0].wholeNumber(longest),
                              sides[1].wholeNumber(longest),
                              {{field[0].number(fieldBounds), field[1].number(fieldBounds)},
                               {field[2].number(fieldBounds), field[3].number(fieldBounds)}}},
                             Degrees{node["blur_deg"].number(blurBounds)},
                             node["contrast"].number(contrastBounds)};
    if (const Status sound = checkOptics(optics); !sound) {
        node.refuse(sound.error().cause);
    }
    if (pixelCount(lamp) + optics.raster.size() > limits::pixelsPerLamp) {
        node["raster"].expected(fmt::format("at most {} pixels in a lamp", limits::pixelsPerLamp));
    }
    return {optics, readWiringOf(node, sourceCount(lamp) + 1)};
}

/// `lamp` has the modules that come before it.
Module readModule(const JsonNode& node, Photometry photometry, const Lamp& lamp) {
    const std::string kind = node["kind"].text();
    if (kind != "segmented" && kind != "pixel") {
        node["kind"].expected("segmented or pixel");
    }
    Module module{.name = node["name"].text(),
                  .offset = readVector(node["offset_m"], offsetBounds),
                  .aim = readAim(node["aim_deg"]),
                  .bits = static_cast<int>(node["bits"].wholeNumber(mostBits)),
                  .synthetic = node["synthetic"].flag()};
    if (const auto kelvin = node.find("colour_k")) {
        module.colourTemperature = kelvin->number(colourTemperatureBounds);
    }
    if (kind == "pixel") {
        module.pixels = readPixels(node, photometry, lamp);
        return module;
    }
    const std::size_t before = sourceCount(lamp);
    const std::vector<JsonNode> sources = node["sources"].items();
    if (before - pixelCount(lamp) + sources.size() > limits::sourcesPerLamp) {
        node["sources"].expected(fmt::format("at most {} sources in a lamp", limits::sourcesPerLamp));
    }
    std::set<std::pair<int, int>> taken;
    for (const JsonNode& source : sources) {
        std::optional<Cell> cell;
        if (const auto place = source.find("cell")) {
            const auto items = place->items(2);
            cell = Cell{static_cast<int>(items[0].wholeNumber(sources.size())),
                        static_cast<int>(items[1].wholeNumber(sources.size()))};
            if (!taken.emplace(cell->row, cell->column).second) {
                place->refuse("expected a cell of its own for each source, but this one is taken.");
            }
        }
        const std::size_t number = source["photometry"].indexInto(photometry.size(), "photometry");
        module.sources.push_back({source["name"].text(), photometry[number], cell,
                                  readWiringOf(source, before + module.sources.size() + 1)});
    }
    return module;
}

Lamp readLamp(const JsonNode& node, Photometry photometry) {
    Lamp lamp{.position = readVector(node["position_m"], positionBounds),
              .aim = readAim(node["aim_deg"]),
              .transmission = node["transmission"].number(transmissionBounds)};
    for (const JsonNode& module : node["modules"].items()) {
        lamp.modules.push_back(readModule(module, photometry, lamp));
    }
    if (const auto clash = channelClash(lamp)) {
        node["modules"].refuse(
            fmt::format("expected a channel of its own for each source, but {} and {} share one.",
                        clash->first + 1, clash->second + 1));
    }
    if (const auto limit = node.find("power_limit_w")) {
        lamp.powerLimit = limit->number(powerLimitBounds);
    }
    return lamp;
}

Levels readLevels(const JsonNode& node, const Lamp& lamp, std::span<const Levels> stored) {
    if (node.isObject()) {
        const Levels& levels = stored[node["stored"].indexInto(stored.size(), "levels")];
        if (levels.size() != sourceCount(lamp)) {
            node.refuse(fmt::format("expected levels for {} sources, but these are for {}.", sourceCount(lamp),
                                    levels.size()));
        }
        return levels;
    }
    std::vector<float> values;
    for (const JsonNode& item : node.items(sourceCount(lamp))) {
        values.push_back(static_cast<float>(item.number({0.0, 1.0})));
    }
    return Levels(values);
}

Design readDesign(const JsonNode& node, Photometry photometry, std::span<const Levels> stored) {
    Design design;
    for (const Side side : bothSides) {
        design.lamps[side] = readLamp(node["lamps"][sideNames.of(side)], photometry);
    }
    design.functions = readNamed(node["functions"].items(), [&](const JsonNode& item) {
        Function function;
        for (const Side side : bothSides) {
            function.levels[side] = readLevels(item[sideNames.of(side)], design.lamps[side], stored);
        }
        return function;
    });
    return design;
}

Probe readProbe(const JsonNode& node) {
    if (const auto direction = node.find("at_deg")) {
        return {.spot = readDirection(*direction)};
    }
    const Sensor sensor{readVector(node["point_m"], sensorBounds), readVector(node["normal"], {-1.001, 1.001})};
    if (std::abs(glm::length(sensor.normal) - 1.0) > 1e-4) {
        node["normal"].refuse("expected a normal of length 1.");
    }
    return {.spot = sensor};
}

ViewStyle readStyle(const JsonNode& node) {
    ViewStyle style{.falseColour = node["false_colour"].flag(),
                    .isoLines = node["iso_lines"].flag(),
                    .grid = node["grid"].flag(),
                    .exposure = node["exposure_stops"].number(exposureBounds)};
    if (const auto locked = node.find("locked_scale")) {
        const auto ends = locked->items(2);
        style.lockedScale = ColourScale{ends[0].number(scaleBounds), ends[1].number(scaleBounds)};
        if (style.lockedScale->lowest >= style.lockedScale->highest) {
            locked->refuse("expected the lower end of the colour scale first.");
        }
    }
    return style;
}

ViewSettings readViews(const JsonNode& node) {
    ViewSettings views{.wallDistance = Metres{node["wall_distance_m"].number(wallDistanceBounds)},
                       .wallGrid = node["wall_grid"].choice(wallGridNames),
                       .roadQuantity = node["road_quantity"].choice(roadQuantityNames),
                       .colourMap = node["colour_map"].choice(colourMapNames),
                       .roadOverlay = node["road_overlay"].flag(),
                       .showCuts = node["show_cuts"].flag(),
                       .cuts = readDirection(node["cuts_deg"])};
    for (const ViewKind view : allViews) {
        if (const std::optional<JsonNode> style = node.find(viewNames.of(view))) {
            views.style(view) = readStyle(*style);
        }
    }
    readVision(node, views);
    return views;
}

} // namespace

Project readProjectJson(const JsonNode& root, Photometry photometry, const Recordings& recordings,
                        std::span<const Levels> levels, StoredScenery scenery) {
    Project project{.roads = std::move(scenery.roads), .models = std::move(scenery.models)};
    project.designs = readNamed(root["designs"].items(),
                                [&](const JsonNode& node) { return readDesign(node, photometry, levels); });
    project.probes = readNamed(root["probes"].items(), readProbe);
    project.views = readViews(root["views"]);
    project.sequences = readNamed(root.itemsOf("sequences"), [&](const JsonNode& node) {
        Sequence sequence = readSequence(node, recordings);
        sequence.route = readRoute(node, project);
        return sequence;
    });
    if (const auto drive = root.find("drive")) {
        project.drive = readDrive(*drive, project);
    }
    if (const auto rules = root.find("rules")) {
        project.rules = readRuleSettings(*rules);
    }
    if (const auto comparison = root.find("comparison")) {
        project.comparison = readComparison(*comparison);
    }
    return project;
}

} // namespace beamwright
