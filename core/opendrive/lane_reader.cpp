#include "core/base/text.h"
#include "core/opendrive/parts.h"

#include <fmt/core.h>

#include <set>

namespace beamwright::opendrive {
namespace {

LaneUse useOf(const Element& lane) {
    static const std::set<std::string_view> driven{"driving",  "entry",          "exit",          "onramp",
                                                   "offramp",  "connectingramp", "bidirectional", "sliplane",
                                                   "mwyentry", "mwyexit"};
    const std::string type = lane.word("type");
    if (driven.contains(type)) {
        return LaneUse::Driving;
    }
    if (type == "sidewalk" || type == "walking" || type == "curb") {
        return LaneUse::Footway;
    }
    // A border is meant to be a paved strip, but files also use it for all the land beside a road.
    const bool isWide = lane["width"].exists() && lane["width"].number("a", factorBounds) > 2.5;
    return type == "median" || (isWide && (type == "border" || type == "none")) ? LaneUse::Grass
                                                                                : LaneUse::Paved;
}

/// `outward` is 1 where the first of two lines lies to the right of the second.
std::vector<Stripe> stripesOf(const Element& mark, double outward) {
    const double given = mark.number("width", {-1.0, 100.0}, 0.0);
    const double usual = mark.word("weight") == "bold" ? 0.25 : 0.12;
    const double width = given > 0.0 ? given : usual;
    const std::string type = mark.word("type");
    std::vector<Stripe> stripes;
    if (type == "none") {
        return stripes;
    }
    for (const Element& line : mark["type"].all("line")) {
        const double own = line.number("width", {-1.0, 100.0}, 0.0);
        const double dash = line.number("length", alongBounds, 0.0);
        const double gap = line.number("space", alongBounds, 0.0);
        const bool broken = dash > 0.0 && gap > 0.0;
        stripes.push_back({line.number("tOffset", asideBounds, 0.0), own > 0.0 ? own : width,
                           broken ? dash : 1.0, broken ? gap : 0.0});
    }
    if (!stripes.empty()) {
        return stripes;
    }
    const auto stripe = [&](std::string_view kind, double offset) {
        return kind == "solid" ? Stripe{offset, width} : Stripe{offset, width, 3.0, 6.0};
    };
    const auto isLine = [](std::string_view kind) { return kind == "solid" || kind == "broken"; };
    const std::size_t space = type.find(' ');
    if (isLine(type)) {
        stripes = {stripe(type, 0.0)};
    } else if (space != std::string::npos && isLine(type.substr(0, space)) && isLine(type.substr(space + 1))) {
        stripes = {stripe(type.substr(0, space), -outward * width),
                   stripe(type.substr(space + 1), outward * width)};
    } else if (type != "curb" && type != "grass" && type != "edge" && !type.empty()) {
        mark.note(fmt::format("road marks of the type {} are not supported, and are left out", inQuotes(type)));
    }
    return stripes;
}

std::vector<RoadMark> marksOf(const Element& lane, double start, double outward) {
    std::vector<RoadMark> marks;
    for (const Element& mark : lane.all("roadMark")) {
        mark.noteOthers({"type", "line"});
        const std::string colour = mark.word("color");
        marks.push_back({start + mark.number("sOffset", alongBounds, 0.0), stripesOf(mark, outward),
                         colour == "yellow" || colour == "orange"});
    }
    sortByStart(marks);
    return marks;
}

std::vector<int> linksOf(const Element& lane, const char* end) {
    std::vector<int> ids;
    for (const Element& link : lane["link"].all(end)) {
        ids.push_back(link.laneId("id"));
    }
    return ids;
}

Lane readLane(const Element& element, double start, const NetworkRoad& road) {
    element.noteOthers(
        {"link", "width", "border", "roadMark", "height", "speed", "access", "rule", "material", "visibility"});
    Lane lane{.id = element.laneId("id"),
              .use = useOf(element),
              .widths = element.profile("width", "sOffset", start),
              .borders = element.profile("border", "sOffset", start),
              .predecessors = linksOf(element, "predecessor"),
              .successors = linksOf(element, "successor"),
              .reversed = element.word("direction") == "reversed"};
    if (lane.widths.empty() && lane.borders.empty()) {
        element.note("a lane has neither <width> nor <border>, and is given no width");
    }
    lane.marks = marksOf(element, start, lane.id > 0 ? 1.0 : -1.0);
    for (const Element& height : element.all("height")) {
        constexpr Bounds heightBounds{-100.0, 100.0};
        lane.heights.push_back({start + height.number("sOffset", alongBounds, 0.0),
                                height.number("inner", heightBounds, 0.0),
                                height.number("outer", heightBounds, 0.0)});
    }
    sortByStart(lane.heights);
    const auto isBanked = [](const Cubic& roll) { return roll.a != 0.0 || roll.b != 0.0; };
    if ((element.word("level") == "true" || element.text("level") == "1") &&
        std::ranges::any_of(road.superelevation, isBanked)) {
        element.note("lanes that stay level are not supported, and are banked with their road");
    }
    return lane;
}

std::vector<Lane> readSide(const Element& side, int sign, double start, const NetworkRoad& road) {
    std::vector<Lane> lanes;
    for (const Element& element : side.all("lane")) {
        Lane lane = readLane(element, start, road);
        if (lane.id * sign <= 0 || std::ranges::find(lanes, lane.id, &Lane::id) != lanes.end()) {
            element.refuse(fmt::format("expected a {} id of its own on this side, but found {}",
                                       sign > 0 ? "positive" : "negative", lane.id));
        }
        lanes.push_back(std::move(lane));
    }
    std::ranges::sort(lanes, {}, [&](const Lane& lane) { return lane.id * sign; });
    return lanes;
}

/// A section for one side leaves the other as it was.
void continueOtherSide(const Element& element, LaneSection& before, LaneSection& section) {
    for (const auto& [name, side] : {std::pair("left", &LaneSection::left), {"right", &LaneSection::right}}) {
        if (!element[name].exists()) {
            for (const Lane& lane : before.*side) {
                element.countThings(static_cast<double>(1 + lane.widths.size() + lane.borders.size() +
                                                        lane.marks.size() + lane.heights.size() +
                                                        lane.successors.size()));
            }
            section.*side = before.*side;
            std::ranges::for_each(before.*side, [](Lane& lane) { lane.successors.clear(); });
            std::ranges::for_each(section.*side, [](Lane& lane) { lane.predecessors.clear(); });
        }
    }
}

} // namespace

void readLanes(const Element& lanes, NetworkRoad& road) {
    lanes.noteOthers({"laneOffset", "laneSection"});
    road.laneOffset = lanes.profile("laneOffset", "s");
    if (!road.laneOffset.empty() && road.laneOffset.front().start > 0.01) {
        road.laneOffset.insert(road.laneOffset.begin(), Cubic{});
    }
    for (const Element& element : lanes.all("laneSection")) {
        const double start = std::clamp(element.number("s", alongBounds), 0.0, road.length);
        LaneSection section{start, readSide(element["left"], 1, start, road),
                            readSide(element["right"], -1, start, road),
                            marksOf(element["center"]["lane"], start, -1.0)};
        if (element.word("singleSide") == "true" && !road.sections.empty()) {
            continueOtherSide(element, road.sections.back(), section);
        }
        road.sections.push_back(std::move(section));
    }
    sortByStart(road.sections);
}

} // namespace beamwright::opendrive
