#include "app/road_arguments.h"

#include "app/argument_values.h"
#include "app/console.h"
#include "core/opendrive/opendrive_reader.h"
#include "core/project/project_drive.h"

#include <fmt/format.h>

namespace beamwright {
namespace {

Result<SharedNetwork> networkNamed(Project& project, const std::string& name) {
    const std::vector<NamedRoad> roads = roadsOf(project);
    if (const auto index = indexOf(roads, name)) {
        return roads[*index].network;
    }
    if (!isOpenDriveFile(name)) {
        return fail(fmt::format("--road: expected {}, or a file whose name ends in .xodr, but found {}.",
                                fmt::join(namesOf(roads), ", "), inQuotes(name)));
    }
    return readOpenDriveFile(name, reportWarning).map([&](const SharedNetwork& network) {
        const auto known =
            std::ranges::find(project.roads, network->source,
                              [](const NamedRoad& road) -> const std::string& { return road.network->source; });
        if (known != project.roads.end()) {
            return known->network;
        }
        addRoad(project, displayName(Path(name).stem()), network);
        return network;
    });
}

} // namespace

void RoadArguments::declare(Options& options) {
    options.option("--road", "NAME|FILE", road,
                   "country, motorway, town, tunnel, a road of the project, or an OpenDRIVE file");
    declareRoute(options);
}

void RoadArguments::declareRoute(Options& options) {
    options.option("--start-road", "ROAD", from,
                   "The id of the road on which the route starts. Default: where it is longest");
    options.option("--lane", "N", lane, "The id of the lane in which it starts");
    options.repeated(
        "--via", "ROAD", [this](const std::string& id) { via.push_back(id); }, "Roads that it takes, in order");
}

Result<SharedRoute> RoadArguments::routeIn(const SharedNetwork& network, const std::string& file) const {
    return parseWhole("--lane", lane.value_or("0"), {-1000.0, 1000.0}).and_then([&](int id) {
        return routeOn(network, {from.value_or(""), id, via}).map_error([&](const Message& error) {
            return Message{file, 0, error.cause};
        });
    });
}

Status RoadArguments::choose(Project& project, SharedRoute& route) const {
    if (!any()) {
        return {};
    }
    if (!road && !route) {
        return fail("--start-road, --lane and --via need --road.");
    }
    const Result<SharedNetwork> network = road ? networkNamed(project, *road) : route->network();
    return network
        .and_then([&](const SharedNetwork& found) {
            return routeIn(found, road.value_or(roadNameOf(project, route)));
        })
        .map([&](const SharedRoute& found) { route = found; });
}

} // namespace beamwright
