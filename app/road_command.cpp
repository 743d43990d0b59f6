#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/road_arguments.h"
#include "core/files/json_writer.h"
#include "core/opendrive/opendrive_reader.h"
#include "core/road/cross_section.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace beamwright {
namespace {

struct SurfacePoint {
    glm::dvec3 position{0.0};
    Degrees heading; ///< Of the reference line, from x toward y.
};

/// Ids are any text, so the numbers are taken from the end.
Result<SurfacePoint> surfacePointAt(const Network& network, const std::string& file, const std::string& text) {
    const std::size_t last = text.rfind(',');
    const std::size_t comma =
        last == std::string::npos || last == 0 ? std::string::npos : text.rfind(',', last - 1);
    if (comma == std::string::npos) {
        return fail("--at: expected ROAD,S,T, but found " + inQuotes(text) + ".");
    }
    const NetworkRoad* road = network.find(trimmed(std::string_view(text).substr(0, comma)));
    if (!road) {
        return fail(file, 0, "there is no road " + inQuotes(text.substr(0, comma)) + ".");
    }
    constexpr double slack = 0.01;
    return parseNumbers("--at", text.substr(comma + 1), "S,T", {{-slack, road->length + slack}, {-1e4, 1e4}})
        .map([&](const std::vector<double>& place) {
            const CrossSection cut(*road, place[0]);
            return SurfacePoint{cut.pointAt(place[1]),
                                fromRadians(std::remainder(cut.plan().heading, 2.0 * std::numbers::pi))};
        });
}

struct RoadCommand {
    std::string path;
    std::vector<std::string> places;
    RoadArguments way;
    bool json = false;

    void declare(Options& options) {
        options.positional("FILE", path, "ASAM OpenDRIVE, 1.4 to 1.8");
        options.repeated(
            "--at", "ROAD,S,T", [this](const std::string& text) { places.push_back(text); },
            "A place on a road's surface: its id, metres along it, and metres to the left");
        way.declareRoute(options);
        options.flag("--json", json, "Print one JSON object");
    }

    static void printJson(const Network& network, const SharedRoute& route,
                          std::span<const SurfacePoint> points) {
        Json all = {{"roads", network.roads.size()}, {"length_m", network.length()}, {"points", Json::array()}};
        for (const auto& [position, heading] : points) {
            all["points"].push_back(
                {{"x", position.x}, {"y", position.y}, {"z", position.z}, {"heading_deg", heading.value}});
        }
        if (route) {
            all["route"] = {{"length_m", route->length()},
                            {"lane", route->legs().front().lane->id},
                            {"left_hand", route->isLeftHand()},
                            {"roads", route->roads()}};
        }
        fmt::print("{}", writeJson(all));
    }

    static void printSummary(const Network& network, const SharedRoute& route) {
        std::size_t things = network.prisms.size();
        for (const NetworkRoad& road : network.roads) {
            things += road.things.size() + road.barriers.size();
        }
        fmt::print("Roads               {}, of which {} in junctions\nLength              {:.1f} m\nObjects "
                   "and signs   {}\n",
                   network.roads.size(), std::ranges::count_if(network.roads, &NetworkRoad::inJunction),
                   network.length(), things);
        if (route) {
            fmt::print(
                "Route               {:.1f} m from lane {}, in {}-hand traffic\nIts roads           {}\n",
                route->length(), route->legs().front().lane->id, route->isLeftHand() ? "left" : "right",
                fmt::join(route->roads(), ", "));
        }
    }

    [[nodiscard]] Status describe(const SharedNetwork& network) const {
        std::vector<SurfacePoint> points(places.size());
        FirstError steps;
        for (std::size_t i = 0; i < places.size(); ++i) {
            steps.take(surfacePointAt(*network, path, places[i]), points[i]);
        }
        const Result<SharedRoute> route = way.routeIn(network, path);
        if (!steps.status() || (!route && way.any())) {
            return fail(steps.status() ? route.error() : steps.status().error());
        }
        if (!route) {
            reportWarning(route.error());
        }
        if (json) {
            printJson(*network, route.value_or(nullptr), points);
        } else if (points.empty()) {
            printSummary(*network, route.value_or(nullptr));
        }
        for (std::size_t i = 0; i < points.size() && !json; ++i) {
            const auto& [position, heading] = points[i];
            fmt::print("{:<24} x {:.4f}  y {:.4f}  z {:.4f} m  heading {:.4f} deg\n", places[i], position.x,
                       position.y, position.z, heading.value);
        }
        return {};
    }

    [[nodiscard]] Status run() const {
        return readOpenDriveFile(path, reportWarning).and_then([&](const SharedNetwork& network) {
            return describe(network);
        });
    }
};

} // namespace

Run roadCommand(Options& options) {
    return prepare<RoadCommand>(options);
}

} // namespace beamwright
