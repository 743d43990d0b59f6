#include "core/project/drive_store.h"

#include "core/night/night_table.h"
#include "core/project/json_values.h"
#include "core/project/project_drive.h"
#include "core/project/setting_store.h"

#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

Json viewpointJson(const Viewpoint& view) {
    return {{"name", view.name},
            {"eye_m", {view.eye.x, view.eye.y, view.eye.z}},
            {"looks_deg", {view.looks.h.value, view.looks.v.value}},
            {"field_deg", view.fieldOfView.value}};
}

Viewpoint readViewpoint(const JsonNode& node) {
    return {node["name"].text(),
            readVector(node["eye_m"], eyeBounds),
            readDirection(node["looks_deg"]),
            {node["field_deg"].number(fieldOfViewBounds)}};
}

Json propJson(const Prop& prop) {
    return {{"name", prop.name},
            {"kind", thingKindNames.of(prop.kind)},
            {"model", prop.model},
            {"along_m", prop.along},
            {"left_m", prop.left},
            {"lift_m", prop.lift},
            {"turn_deg", prop.turn.value},
            {"scale", prop.scale},
            {"reflectance", prop.reflectance}};
}

Prop readProp(const JsonNode& node) {
    return {{},
            node["kind"].choice(thingKindNames),
            node["model"].text(),
            node["along_m"].number(propAlongBounds),
            node["left_m"].number(propLeftBounds),
            node["lift_m"].number(propLiftBounds),
            {node["turn_deg"].number(horizontalBounds)},
            node["scale"].number(propScaleBounds),
            node["reflectance"].number({0.0, 1.0})};
}

} // namespace

void addRoute(Json& owner, const SharedRoute& route, const Project& project) {
    if (route) {
        const RoutePlan& plan = route->plan();
        owner["route"] = {
            {"on", roadNameOf(project, route)}, {"road", plan.road}, {"lane", plan.lane}, {"via", plan.via}};
    }
}

SharedRoute readRoute(const JsonNode& owner, const Project& project) {
    const std::optional<JsonNode> node = owner.find("route");
    if (!node) {
        return nullptr;
    }
    const std::vector<NamedRoad> roads = roadsOf(project);
    const std::optional<std::size_t> road = indexOf(roads, (*node)["on"].text());
    if (!road) {
        (*node)["on"].expected("the name of a built-in road, or of one under \"roads\"");
    }
    RoutePlan plan{(*node)["road"].text(), static_cast<int>((*node)["lane"].number({-1000.0, 1000.0}))};
    std::ranges::transform(node->itemsOf("via"), std::back_inserter(plan.via), &JsonNode::text);
    const Result<SharedRoute> route = routeOn(roads[*road].network, plan);
    if (!route) {
        node->refuse(route.error().cause);
    }
    return *route;
}

Json driveJson(const Project& project) {
    const DriveSettings& drive = project.drive;
    Json json = {{"sequence", drive.sequence},
                 {"traffic", trafficNames.of(drive.traffic)},
                 {"traffic_design", drive.trafficDesign},
                 {"control", controlNames.of(drive.control)},
                 {"speed_kmh", drive.speed},
                 {"beam", driveBeamNames.of(drive.beam)},
                 {"split_design", drive.splitDesign},
                 {"camera", driveCameraNames.of(drive.camera)},
                 {"free_camera", viewpointJson(drive.free)},
                 {"saved_cameras", Json::array()},
                 {"panorama", drive.panorama},
                 {"false_colour", drive.falseColour},
                 {"iso_lines", drive.isoLines},
                 {"grid", drive.grid},
                 {"exposure_stops", drive.exposure},
                 {"props", Json::array()}};
    addRoute(json, drive.route, project);
    addSettings(json["night"], nightTable(), drive.night);
    std::ranges::transform(drive.saved, std::back_inserter(json["saved_cameras"]), viewpointJson);
    std::ranges::transform(drive.props, std::back_inserter(json["props"]), propJson);
    return json;
}

DriveSettings readDrive(const JsonNode& node, const Project& project) {
    return {.route = readRoute(node, project),
            .sequence = node["sequence"].text(),
            .traffic = node["traffic"].choice(trafficNames),
            .trafficDesign = node["traffic_design"].text(),
            .control = node["control"].choice(controlNames),
            .speed = node["speed_kmh"].number(driveSpeedBounds),
            .beam = node["beam"].choice(driveBeamNames),
            .splitDesign = node["split_design"].text(),
            .camera = node["camera"].choice(driveCameraNames),
            .free = readViewpoint(node["free_camera"]),
            .saved = readNamed(node.itemsOf("saved_cameras"), readViewpoint),
            .panorama = node["panorama"].flag(),
            .falseColour = node["false_colour"].flag(),
            .isoLines = node["iso_lines"].flag(),
            .grid = node["grid"].flag(),
            .exposure = node["exposure_stops"].number(exposureBounds),
            .props = readNamed(node.itemsOf("props"), readProp),
            .night = readSettings(node, "night", nightTable())};
}

} // namespace beamwright
