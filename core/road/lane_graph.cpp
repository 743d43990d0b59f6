#include "core/road/lane_graph.h"

#include "core/base/text.h"
#include "core/road/cross_section.h"

#include <fmt/core.h>

#include <cmath>
#include <map>
#include <set>

namespace beamwright {
namespace {

/// A leg that may follow, and how many metres of detour are as bad as the change of lane that it needs.
struct Onward {
    Leg leg;
    double penalty = 0.0;
};

std::vector<Leg> drivingLanes(const NetworkRoad& road, std::size_t section, bool forward) {
    std::vector<Leg> legs;
    for (const std::vector<Lane>* side : {&road.sections[section].right, &road.sections[section].left}) {
        for (const Lane& lane : *side) {
            if (lane.use == LaneUse::Driving && road.runsForward(lane) == forward) {
                legs.push_back({&road, section, &lane});
            }
        }
    }
    return legs;
}

double turnOf(const NetworkRoad& road) {
    const double turn = CrossSection(road, road.length).plan().heading - CrossSection(road, 0.0).plan().heading;
    return std::abs(std::remainder(turn, 2.0 * std::numbers::pi));
}

double lengthOf(const std::vector<Leg>& legs) {
    double sum = 0.0;
    for (const Leg& leg : legs) {
        sum += leg.length();
    }
    return sum;
}

class LaneGraph {
public:
    explicit LaneGraph(const Network& network) {
        for (const NetworkRoad& road : network.roads) {
            roads_.emplace(road.id, &road);
        }
        for (const Connection& connection : network.connections) {
            connections_.emplace(connection.junction, &connection);
        }
    }

    /// Extends the legs by the shortest way onto a road. Returns whether there is one.
    bool reach(std::vector<Leg>& legs, const std::string& road) const {
        std::multimap<double, std::pair<Leg, Leg>> open{{0.0, {legs.back(), Leg{}}}};
        std::map<const Lane*, Leg> cameFrom;
        while (!open.empty()) {
            const auto nearest = open.extract(open.begin());
            const auto [leg, before] = nearest.mapped();
            if (!cameFrom.emplace(leg.lane, before).second) {
                continue;
            }
            if (leg.road->id == road) {
                const auto known = std::ssize(legs);
                for (Leg step = leg; cameFrom.at(step.lane).lane; step = cameFrom.at(step.lane)) {
                    legs.push_back(step);
                }
                std::reverse(legs.begin() + known, legs.end());
                return true;
            }
            for (const Onward& next : after(leg)) {
                open.emplace(nearest.key() + next.penalty + next.leg.length(), std::pair(next.leg, leg));
            }
        }
        return false;
    }

    void goStraightOn(std::vector<Leg>& legs) const {
        const auto stretchOf = [](const Leg& leg) {
            return std::tuple(leg.road, leg.section, leg.isForward());
        };
        std::set<decltype(stretchOf(legs.back()))> driven;
        std::ranges::transform(legs, std::inserter(driven, driven.end()), stretchOf);
        double length = lengthOf(legs);
        while (length < longestRoute) {
            std::vector<Onward> choices = after(legs.back());
            std::erase_if(choices, [&](const Onward& next) { return driven.contains(stretchOf(next.leg)); });
            if (choices.empty()) {
                return;
            }
            legs.push_back(std::ranges::min(choices, {}, [](const Onward& next) {
                               return next.penalty +
                                      (next.leg.road->inJunction ? 100.0 * turnOf(*next.leg.road) : 0.0);
                           }).leg);
            driven.insert(stretchOf(legs.back()));
            length += legs.back().length();
        }
    }

private:
    static void addLane(std::vector<Leg>& legs, const NetworkRoad& road, std::size_t section, bool forward,
                        int id) {
        const Lane* lane = road.sections[section].find(id);
        if (lane != nullptr && lane->use == LaneUse::Driving && road.runsForward(*lane) == forward) {
            legs.push_back({&road, section, lane});
        }
    }

    void addEntry(std::vector<Leg>& legs, const std::string& id, bool atItsStart, int lane) const {
        if (const auto found = roads_.find(id); found != roads_.end()) {
            addLane(legs, *found->second, atItsStart ? 0 : found->second->sections.size() - 1, atItsStart,
                    lane);
        }
    }

    void addThroughJunction(std::vector<Leg>& legs, const Leg& leg, const std::string& junction) const {
        for (auto [entry, end] = connections_.equal_range(junction); entry != end; ++entry) {
            const Connection& way = *entry->second;
            for (const auto& [from, to] : way.lanes) {
                if (way.from == leg.road->id && from == leg.lane->id) {
                    addEntry(legs, way.to, way.atItsStart, to);
                }
                // A direct junction lists each pair of lanes once, for both directions.
                const auto other = roads_.find(way.from);
                if (way.to == leg.road->id && to == leg.lane->id && other != roads_.end()) {
                    addEntry(legs, way.from,
                             other->second->predecessor.isJunction && other->second->predecessor.id == junction,
                             from);
                }
            }
        }
    }

    /// Where a lane leads by itself. One without links goes on under its own number.
    [[nodiscard]] std::vector<Leg> linkedTo(const Leg& leg) const {
        const bool forward = leg.isForward();
        const std::vector<int>& links = forward ? leg.lane->successors : leg.lane->predecessors;
        const RoadLink& link = forward ? leg.road->successor : leg.road->predecessor;
        const bool within = forward ? leg.section + 1 < leg.road->sections.size() : leg.section > 0;
        std::vector<Leg> legs;
        if (!within && link.isJunction) {
            addThroughJunction(legs, leg, link.id);
            return legs;
        }
        const int sameNumber = within || link.atItsStart == forward ? leg.lane->id : -leg.lane->id;
        for (const int id : links.empty() ? std::vector{sameNumber} : links) {
            if (within) {
                addLane(legs, *leg.road, forward ? leg.section + 1 : leg.section - 1, forward, id);
            } else {
                addEntry(legs, link.id, link.atItsStart, id);
            }
        }
        return legs;
    }

    [[nodiscard]] std::vector<Onward> after(const Leg& leg) const {
        std::vector<Onward> choices;
        for (const Leg& beside : drivingLanes(*leg.road, leg.section, leg.isForward())) {
            for (const Leg& next : linkedTo(beside)) {
                choices.push_back({next, 30.0 * std::abs(beside.lane->id - leg.lane->id)});
            }
        }
        return choices;
    }

    std::map<std::string_view, const NetworkRoad*> roads_;
    std::multimap<std::string_view, const Connection*> connections_;
};

Result<std::vector<Leg>> startsOf(const Network& network, const RoutePlan& plan) {
    std::vector<Leg> starts;
    for (const NetworkRoad& road : network.roads) {
        // Trying every road of a city would take long, and gain little.
        constexpr std::size_t mostStarts = 200;
        if (plan.road.empty() ? starts.size() < mostStarts : road.id == plan.road) {
            std::ranges::copy_if(entriesOf(road), std::back_inserter(starts),
                                 [&](const Leg& leg) { return plan.lane == 0 || leg.lane->id == plan.lane; });
        }
    }
    if (!starts.empty()) {
        return starts;
    }
    if (plan.road.empty() && plan.lane != 0) {
        return fail(fmt::format("no road has a driving lane {} at which it is entered.", plan.lane));
    }
    if (plan.road.empty()) {
        return fail("there is no lane to drive in: expected one of the type \"driving\".");
    }
    if (!network.find(plan.road)) {
        return fail(fmt::format("there is no road {}.", inQuotes(plan.road)));
    }
    return fail(fmt::format("road {} has no driving lane{} at which it is entered.", inQuotes(plan.road),
                            plan.lane == 0 ? "" : fmt::format(" {}", plan.lane)));
}

} // namespace

std::vector<Leg> entriesOf(const NetworkRoad& road) {
    std::vector<Leg> entries;
    for (const bool forward : {true, false}) {
        const std::vector<Leg> legs = drivingLanes(road, forward ? 0 : road.sections.size() - 1, forward);
        entries.insert(entries.end(), legs.rbegin(), legs.rend());
    }
    return entries;
}

Result<std::vector<Leg>> findLegs(const Network& network, const RoutePlan& plan) {
    return startsOf(network, plan).and_then([&](const std::vector<Leg>& starts) -> Result<std::vector<Leg>> {
        const LaneGraph graph(network);
        std::vector<Leg> longest;
        std::string missed;
        for (const Leg& start : starts) {
            std::vector<Leg> legs{start};
            const auto failed = std::ranges::find_if_not(plan.via, [&](const std::string& road) {
                return lengthOf(legs) < longestRoute && graph.reach(legs, road);
            });
            if (failed != plan.via.end() && lengthOf(legs) >= longestRoute) {
                missed = fmt::format("the route is beyond the limit of {:g} km before it reaches road {}.",
                                     longestRoute / 1000.0, inQuotes(*failed));
                continue;
            }
            if (failed != plan.via.end()) {
                missed = fmt::format("no lane leads from road {} to road {}.", inQuotes(legs.back().road->id),
                                     inQuotes(*failed));
                continue;
            }
            graph.goStraightOn(legs);
            if (longest.empty() || lengthOf(legs) > lengthOf(longest) + 1.0) {
                longest = std::move(legs);
            }
        }
        if (longest.empty()) {
            return fail(missed);
        }
        return longest;
    });
}

} // namespace beamwright
