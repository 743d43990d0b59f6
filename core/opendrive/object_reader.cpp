#include "core/base/text.h"
#include "core/opendrive/parts.h"
#include "core/road/cross_section.h"

#include <fmt/core.h>

#include <cmath>

namespace beamwright::opendrive {
namespace {

constexpr Bounds turnBounds{-1e4, 1e4};

/// Its type, subtype and name together, since writers say what a thing is in any of them.
std::string descriptionOf(const Element& object) {
    return object.word("type") + " " + object.word("subtype") + " " + object.word("name");
}

template <typename Kind>
std::optional<Kind> firstNamed(const std::string& description,
                               std::initializer_list<std::pair<const char*, Kind>> words) {
    for (const auto& [word, kind] : words) {
        if (description.find(word) != std::string::npos) {
            return kind;
        }
    }
    return std::nullopt;
}

/// Nothing for what lies flat on the road.
std::optional<ThingKind> thingKindOf(const Element& object) {
    using enum ThingKind;
    static const std::map<std::string, std::optional<ThingKind>> byType{{"car", Car},
                                                                        {"van", Car},
                                                                        {"bus", Truck},
                                                                        {"trailer", Truck},
                                                                        {"bike", Cyclist},
                                                                        {"motorbike", Cyclist},
                                                                        {"pedestrian", DarkPedestrian},
                                                                        {"building", Building},
                                                                        {"streetlamp", StreetLamp},
                                                                        {"tree", Broadleaf},
                                                                        {"crosswalk", {}},
                                                                        {"parkingspace", {}},
                                                                        {"patch", {}},
                                                                        {"roadmark", {}},
                                                                        {"roadsurface", {}},
                                                                        {"trafficisland", {}}};
    if (const auto known = byType.find(object.word("type")); known != byType.end()) {
        return known->second;
    }
    return firstNamed<ThingKind>(
               descriptionOf(object),
               {{"delineator", Post},
                {"guide", Post},
                {"leitpfosten", Post},
                {"lamp", StreetLamp},
                {"cone", Cone},
                {"pole", Pole},
                {"building", Building},
                {"bush", Bush},
                {"hedge", Bush},
                {"vegetation", object.number("height", sizeBounds, 0.0) > 4.0 ? Broadleaf : Bush}})
        .value_or(Crates);
}

BarrierKind barrierKindOf(const Element& object, double height) {
    using enum BarrierKind;
    const bool isLow = height > 0.4 && height < 1.3 && object.word("type") == "barrier";
    return firstNamed<BarrierKind>(
               descriptionOf(object),
               {{"vegetation", Hedge}, {"hedge", Hedge}, {"rail", GuardRail}, {"wall", Wall}, {"jersey", Wall}})
        .value_or(isLow ? GuardRail : Wall);
}

/// The object as it is at the start and at the end of a repeat.
std::array<Thing, 2> endsOf(const Element& repeat, const Thing& object) {
    const auto at = [&](const std::string& end) {
        const auto size = [&](const char* name, double own) {
            return repeat.number((name + end).c_str(), sizeBounds, own);
        };
        Thing thing = object;
        thing.s = repeat.number("s", alongBounds, object.s);
        thing.t = repeat.number(("t" + end).c_str(), asideBounds, object.t);
        thing.lift = repeat.number(("zOffset" + end).c_str(), asideBounds, object.lift);
        thing.size = {size("length", object.size.x), size("width", object.size.y),
                      size("height", object.size.z)};
        return thing;
    };
    std::array ends{at("Start"), at("End")};
    ends[1].s += repeat.number("length", {0.0, alongBounds.most});
    return ends;
}

void readRepeat(const Element& repeat, const Element& object, const Thing& thing, NetworkRoad& road) {
    const auto [first, last] = endsOf(repeat, thing);
    const double length = std::min(last.s, road.length) - first.s;
    const double spacing = repeat.number("distance", {0.0, alongBounds.most}, 0.0);
    if (spacing == 0.0) {
        const auto endOf = [](const Thing& end) {
            const BarrierEnd usual;
            return BarrierEnd{end.s, end.t, end.lift, end.size.y > 0.0 ? end.size.y : usual.width,
                              end.size.z > 0.0 ? end.size.z : usual.height};
        };
        repeat.countThings(1.0 + std::max(length, 0.0) / 20.0);
        road.barriers.push_back({barrierKindOf(object, std::min(endOf(first).height, endOf(last).height)),
                                 endOf(first), endOf(last)});
        return;
    }
    const double count = std::floor(std::max(length, 0.0) / spacing + 1e-6) + 1.0;
    repeat.countThings(count);
    for (int i = 0; i < static_cast<int>(count); ++i) {
        const double share = i == 0 ? 0.0 : i * spacing / (last.s - first.s);
        Thing& copy = road.things.emplace_back(first);
        copy.s += i * spacing;
        copy.t = std::lerp(first.t, last.t, share);
        copy.lift = std::lerp(first.lift, last.lift, share);
        copy.size += share * (last.size - first.size);
    }
}

Prism prismOf(const Element& outline, const Thing& thing, const NetworkRoad& road) {
    Prism prism{.closed = outline.word("closed") != "false"};
    for (const Element& corner : outline.all("cornerRoad")) {
        const glm::dvec3 foot = CrossSection(road, corner.number("s", {-1e4, alongBounds.most}))
                                    .pointAt(corner.number("t", asideBounds));
        prism.corners.push_back({foot + glm::dvec3(0.0, 0.0, corner.number("dz", asideBounds, 0.0)),
                                 corner.number("height", asideBounds, 0.0)});
    }
    const CrossSection cut(road, thing.s);
    const PlanPoint own{.heading = cut.plan().heading + thing.heading};
    for (const Element& corner : outline.all("cornerLocal")) {
        const glm::dvec2 aside =
            corner.number("u", asideBounds) * own.forward() + corner.number("v", asideBounds) * own.left();
        prism.corners.push_back(
            {cut.pointAt(thing.t) + glm::dvec3(aside, thing.lift + corner.number("z", asideBounds, 0.0)),
             corner.number("height", asideBounds, 0.0)});
    }
    outline.countThings(static_cast<double>(prism.corners.size()));
    return prism;
}

void readObject(const Element& object, NetworkRoad& road, std::vector<Prism>& prisms) {
    const std::optional<ThingKind> kind = thingKindOf(object);
    if (!kind) {
        object.note(fmt::format("objects of the type {} are not supported, and are left out",
                                inQuotes(object.text("type"))));
        return;
    }
    object.noteOthers({"repeat", "outline", "outlines", "validity", "material"});
    const double diameter = 2.0 * object.number("radius", sizeBounds, 0.0);
    const Thing thing{*kind,
                      object.number("s", {-1e4, alongBounds.most}),
                      object.number("t", asideBounds),
                      object.number("zOffset", asideBounds, 0.0),
                      object.number("hdg", turnBounds, 0.0),
                      {object.number("length", sizeBounds, diameter),
                       object.number("width", sizeBounds, diameter), object.number("height", sizeBounds, 0.0)}};
    const std::vector<Element> repeats = object.all("repeat");
    for (const Element& repeat : repeats) {
        readRepeat(repeat, object, thing, road);
    }
    if (!repeats.empty()) {
        return;
    }
    const std::size_t before = prisms.size();
    for (const Element& outline : (object["outlines"].exists() ? object["outlines"] : object).all("outline")) {
        if (Prism prism = prismOf(outline, thing, road); prism.corners.size() > 1) {
            prisms.push_back(std::move(prism));
        }
    }
    if (prisms.size() == before) {
        object.countThings(1.0);
        road.things.push_back(thing);
    }
}

/// By the German catalogue, which the standard's examples use, and the commonest signs of two others.
SignFace faceOf(const Element& signal) {
    using enum SignKind;
    static const std::map<std::string, SignKind> byType{
        {"274", SpeedLimit}, {"r2-1", SpeedLimit}, {"205", GiveWay},  {"r1-2", GiveWay},
        {"206", Stop},       {"r1-1", Stop},       {"306", Priority}, {"209", Mandatory},
        {"211", Mandatory},  {"222", Mandatory},   {"625", BendLeft}, {"a", Warning}};
    const std::string type = signal.word("type");
    const bool isSwedishLimit = type == "c" && signal.text("subtype") == "31";
    if (const auto known = byType.find(type); known != byType.end() || isSwedishLimit) {
        const double value = parseNumber(signal.text("value")).value_or(0.0) * (isSwedishLimit ? 10.0 : 1.0);
        const SignKind kind = isSwedishLimit ? SpeedLimit : known->second;
        return {kind, kind == SpeedLimit ? static_cast<int>(std::clamp(value, 0.0, 999.0)) : 0};
    }
    if (type.size() == 3 && (type[0] == '1' || type[0] == '4')) {
        return {type[0] == '1' ? Warning : Direction};
    }
    signal.note("a sign of an unknown type is drawn as a plain plate");
    return {Plain};
}

} // namespace

void readObjects(const Element& objects, NetworkRoad& road, std::vector<Prism>& prisms) {
    objects.noteOthers({"object"});
    for (const Element& object : objects.all("object")) {
        readObject(object, road, prisms);
    }
}

void readSignals(const Element& signals, NetworkRoad& road) {
    signals.noteOthers({"signal", "signalReference"});
    for (const Element& signal : signals.all("signal")) {
        signal.noteOthers({"validity", "dependency", "reference", "semantics"});
        const std::string type = signal.text("type");
        if (type == "293" || type == "294" || type == "297" || type == "341") {
            signal.note("signals that are painted on the road are not supported, and are left out");
            continue;
        }
        const bool isLight = signal.word("dynamic") == "yes";
        if (isLight) {
            signal.note("traffic lights do not switch, and are drawn dark");
        }
        // "+" is for traffic toward higher s, so it faces the other way.
        const double facing = signal.text("orientation") == "-" ? 0.0 : std::numbers::pi;
        signal.countThings(1.0);
        road.things.push_back(
            {isLight ? ThingKind::TrafficLight : ThingKind::Sign,
             signal.number("s", {-1e4, alongBounds.most}),
             signal.number("t", asideBounds),
             signal.number("zOffset", asideBounds, 2.0),
             facing + signal.number("hOffset", turnBounds, 0.0),
             {0.0, signal.number("width", {-1.0, 100.0}, 0.0), signal.number("height", {-1.0, 100.0}, 0.0)},
             isLight ? SignFace{} : faceOf(signal)});
    }
}

} // namespace beamwright::opendrive
