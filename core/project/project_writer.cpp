#include "core/project/project_writer.h"

#include "core/base/text.h"
#include "core/base/version.h"
#include "core/files/json_writer.h"
#include "core/project/analysis_store.h"
#include "core/project/sequence_writer.h"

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

Json toJson(const Levels& levels) {
    Json list = Json::array();
    for (const float level : levels.values()) {
        list.push_back(shortestDouble(level));
    }
    return list;
}

Json toJson(const Module& module, PhotometryStore& store) {
    Json sources = Json::array();
    for (const Source& source : module.sources) {
        sources.push_back({{"name", source.name}, {"photometry", store.add(source.distribution)}});
        if (source.cell) {
            sources.back()["cell"] = {source.cell->row, source.cell->column};
        }
        sources.back().update({{"channel", source.wiring.channel}, {"watts", source.wiring.watts}});
        if (!source.wiring.duty.isLinear()) {
            sources.back()["duty_curve"] = dutyCurveText(source.wiring.duty);
        }
    }
    return {{"name", module.name},           {"kind", "segmented"},
            {"synthetic", module.synthetic}, {"offset_m", toJson(module.offset)},
            {"aim_deg", toJson(module.aim)}, {"bits", module.bits},
            {"sources", std::move(sources)}};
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

Json toJson(const Design& design, PhotometryStore& store) {
    Json lamps = Json::object();
    for (const Side side : bothSides) {
        lamps[std::string(sideNames.of(side))] = toJson(design.lamps[side], store);
    }
    Json functions = Json::array();
    for (const auto& [name, levels] : design.functions) {
        functions.push_back({{"name", name}, {"left", toJson(levels.left)}, {"right", toJson(levels.right)}});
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
    return json;
}

} // namespace

std::string writeProjectJson(const Project& project, int format, PhotometryStore& store,
                             RecordingStore& recordings) {
    Json root = {{"format", format},
                 {"written_by", "Beamwright " + std::string(version())},
                 {"designs", Json::array()},
                 {"probes", Json::array()}};
    for (const Design& design : project.designs) {
        root["designs"].push_back(toJson(design, store));
    }
    for (const Probe& probe : project.probes) {
        root["probes"].push_back(toJson(probe));
    }
    root["views"] = toJson(project.views);
    root["sequences"] = Json::array();
    for (const Sequence& sequence : project.sequences) {
        root["sequences"].push_back(sequenceJson(sequence, recordings));
    }
    root["rules"] = rulesJson(project.rules);
    root["comparison"] = comparisonJson(project.comparison);
    recordings.describe(root);
    store.describe(root);
    return writeJson(root);
}

} // namespace beamwright
