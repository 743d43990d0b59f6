#include "core/project/project_drive.h"

#include "core/road/built_in_roads.h"

#include <cmath>

namespace beamwright {
namespace {

template <typename Item>
std::optional<Item> itemNamed(const std::vector<Item>& items, const std::string& name) {
    const std::optional<std::size_t> index = indexOf(items, name);
    return index ? std::optional(items[*index]) : std::nullopt;
}

} // namespace

DrivePlan drivePlanOf(const Project& project, const Design& design, LampChoice lamps) {
    const DriveSettings& settings = project.drive;
    DrivePlan plan{settings,
                   itemNamed(project.sequences, settings.sequence),
                   {design},
                   itemNamed(project.designs, settings.trafficDesign),
                   project.models,
                   lamps,
                   project.views.streetLight};
    if (const std::optional<Design> other = itemNamed(project.designs, settings.splitDesign)) {
        plan.designs.push_back(*other);
    }
    return plan;
}

Night& nightOfDrive(Project& project) {
    const std::optional<std::size_t> sequence = indexOf(project.sequences, project.drive.sequence);
    return sequence ? project.sequences[*sequence].night : project.drive.night;
}

std::vector<NamedRoad> roadsOf(const Project& project) {
    std::vector<NamedRoad> roads;
    for (std::size_t i = 0; i < builtInRoadNames.spellings.size(); ++i) {
        const SharedNetwork& network = builtInRoute(static_cast<BuiltInRoad>(i))->network();
        roads.push_back({network->builtInName, network});
    }
    roads.insert(roads.end(), project.roads.begin(), project.roads.end());
    return roads;
}

std::string roadNameOf(const Project& project, const SharedRoute& route) {
    if (!route) {
        return {};
    }
    const auto found = std::ranges::find(project.roads, route->network(), &NamedRoad::network);
    return found == project.roads.end() ? route->network()->builtInName : found->name;
}

Result<SharedRoute> routeOn(const SharedNetwork& network, const RoutePlan& plan) {
    const std::optional<BuiltInRoad> builtIn = builtInRoadNames.find(network->builtInName);
    return builtIn && plan == RoutePlan() ? builtInRoute(*builtIn) : Route::find(network, plan);
}

SharedRoute sameRouteIn(const Project& project, const Project& other, const SharedRoute& route) {
    const std::vector<NamedRoad> roads = roadsOf(project);
    const std::optional<std::size_t> road = indexOf(roads, roadNameOf(other, route));
    return road ? routeOn(roads[*road].network, route->plan()).value_or(nullptr) : nullptr;
}

std::string addRoad(Project& project, const std::string& name, SharedNetwork network) {
    project.roads.push_back({freeName(roadsOf(project), checkName(name) ? name : "road"), std::move(network)});
    return project.roads.back().name;
}

std::string addModel(Project& project, UserModel model, double along) {
    model.name = freeName(project.models, checkName(model.name) ? model.name : "model");
    const double beside = std::min(2.5 + sizeOf(model).y / 2.0, propLeftBounds.most);
    project.drive.props.push_back(
        {.name = freeName(project.drive.props, model.name),
         .model = model.name,
         .along = std::clamp(std::round(along), propAlongBounds.least, propAlongBounds.most),
         .left = -std::round(10.0 * beside) / 10.0});
    return project.models.emplace_back(std::move(model)).name;
}

void removeRoad(Project& project, std::size_t road) {
    const auto leave = [&](SharedRoute& route) {
        route = route && route->network() == project.roads.at(road).network ? nullptr : route;
    };
    leave(project.drive.route);
    std::ranges::for_each(project.sequences, leave, &Sequence::route);
    project.roads.erase(project.roads.begin() + static_cast<std::ptrdiff_t>(road));
}

void removeModel(Project& project, std::size_t model) {
    std::erase_if(project.drive.props,
                  [&](const Prop& prop) { return prop.model == project.models.at(model).name; });
    project.models.erase(project.models.begin() + static_cast<std::ptrdiff_t>(model));
}

} // namespace beamwright
