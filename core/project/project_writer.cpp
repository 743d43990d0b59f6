#include "core/project/project_writer.h"

#include "core/base/text.h"
#include "core/base/version.h"
#include "core/files/json_writer.h"
#include "core/project/analysis_store.h"
#include "core/project/drive_store.h"
#include "core/project/scenery_store.h"
#include "core/project/sequence_writer.h"
#include "core/project/vision_store.h"

#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

Json toJson(const glm::dvec3& vector) {
    return {vector.x, vector.y, vector.z};
}

Json toJson(const Aim& aim) {
    return {aim.h.value, aim.v.value, aim.roll.value};
}

Json toJson(Direction direction) {
    return {direction.h.value, direction.v.value};
}

Json toJson(const Levels& levels, const Lamp& lamp, LevelStore& store) {
    if (pixelCount(lamp) > 0) {
        return {{"stored", store.add(levels)}};
    }
    Json list = Json::array();
    for (const float level : levels.values()) {
        list.push_back(shortestDouble(level));
    }
    return list;
}

void addWiring(Json& json, const Wiring& wiring) {
    json.update({{"channel", wiring.channel}, {"watts", wiring.watts}});
    if (!wiring.duty.isLinear()) {
        json["duty_curve"] = dutyCurveText(wiring.duty);
    }
}

Json toJson(const Module& module, PhotometryStore& store) {
    Json json = {{"name", module.name},
                 {"kind", module.pixels ? "pixel" : "segmented"},
                 {"synthetic", module.synthetic},
                 {"offset_m", toJson(module.offset)},
                 {"aim_deg", toJson(module.aim)},
                 {"bits", module.bits},
                 {"colour_k", module.colourTemperature}};
    if (module.pixels) {
        const auto& [fullOn, raster, blur, contrast] = module.pixels->optics;
        json.update({{"photometry", store.add(fullOn)},
                     {"raster", {raster.columns, raster.rows}},
                     {"field_deg",
                      {raster.field.h.least, raster.field.h.most, raster.field.v.least, raster.field.v.most}},
                     {"blur_deg", blur.value},
                     {"contrast", contrast}});
        addWiring(json, module.pixels->wiring);
        return json;
    }
    Json& sources = json["sources"] = Json::array();
    for (const Source& source : module.sources) {
        sources.push_back({{"name", source.name}, {"photometry", store.add(source.distribution)}});
        if (source.cell) {
            sources.back()["cell"] = {source.cell->row, source.cell->column};
        }
        addWiring(sources.back(), source.wiring);
    }
    return json;
}

Json toJson(const Lamp& lamp, PhotometryStore& store) {
    Json modules = Json::array();
    for (const Module& module : lamp.modules) {
        modules.push_back(toJson(module, store));
    }
    Json json = {{"position_m", toJson(lamp.position)},
                 {"aim_deg", toJson(lamp.aim)},
                 {"transmission", lamp.transmission}};
    if (lamp.powerLimit) {
        json["power_limit_w"] = *lamp.powerLimit;
    }
    json["modules"] = std::move(modules);
    return json;
}

Json toJson(const Design& design, PhotometryStore& store, LevelStore& stored) {
    Json lamps = Json::object();
    for (const Side side : bothSides) {
        lamps[std::string(sideNames.of(side))] = toJson(design.lamps[side], store);
    }
    Json functions = Json::array();
    for (const auto& [name, levels] : design.functions) {
        functions.push_back({{"name", name},
                             {"left", toJson(levels.left, design.lamps.left, stored)},
                             {"right", toJson(levels.right, design.lamps.right, stored)}});
    }
    return {{"name", design.name}, {"lamps", std::move(lamps)}, {"functions", std::move(functions)}};
}

Json toJson(const Probe& probe) {
    if (const auto* sensor = std::get_if<Sensor>(&probe.spot)) {
        return {
            {"name", probe.name}, {"point_m", toJson(sensor->position)}, {"normal", toJson(sensor->normal)}};
    }
    return {{"name", probe.name}, {"at_deg", toJson(std::get<Direction>(probe.spot))}};
}

Json toJson(const ViewStyle& style) {
    Json json = {{"false_colour", style.falseColour},
                 {"iso_lines", style.isoLines},
                 {"grid", style.grid},
                 {"exposure_stops", style.exposure}};
    if (style.lockedScale) {
        json["locked_scale"] = {style.lockedScale->lowest, style.lockedScale->highest};
    }
    return json;
}

Json toJson(const ViewSettings& views) {
    Json json = {{"wall_distance_m", views.wallDistance.value},
                 {"wall_grid", wallGridNames.of(views.wallGrid)},
                 {"road_quantity", roadQuantityNames.of(views.roadQuantity)},
                 {"colour_map", colourMapNames.of(views.colourMap)},
                 {"road_overlay", views.roadOverlay},
                 {"show_cuts", views.showCuts},
                 {"cuts_deg", toJson(views.cuts)}};
    for (const ViewKind view : allViews) {
        json[std::string(viewNames.of(view))] = toJson(views.style(view));
    }
    addVision(json, views);
    return json;
}

} // namespace

std::string writeProjectJson(const Project& project, int format, PhotometryStore& store,
                             RecordingStore& recordings, LevelStore& levels) {
    Json root = {{"format", format},
                 {"written_by", "Beamwright " + std::string(version())},
                 {"designs", Json::array()},
                 {"probes", Json::array()}};
    for (const Design& design : project.designs) {
        root["designs"].push_back(toJson(design, store, levels));
    }
    for (const Probe& probe : project.probes) {
        root["probes"].push_back(toJson(probe));
    }
    root["views"] = toJson(project.views);
    root["sequences"] = Json::array();
    for (const Sequence& sequence : project.sequences) {
        root["sequences"].push_back(sequenceJson(sequence, recordings));
        addRoute(root["sequences"].back(), sequence.route, project);
    }
    root["drive"] = driveJson(project);
    StoredScenery{project.roads, project.models}.describe(root);
    root["rules"] = rulesJson(project.rules);
    root["comparison"] = comparisonJson(project.comparison);
    recordings.describe(root);
    levels.describe(root);
    store.describe(root);
    return writeJson(root);
}

} // namespace beamwright
