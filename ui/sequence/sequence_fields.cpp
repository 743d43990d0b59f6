#include "ui/sequence/sequence_fields.h"

#include "core/base/named_items.h"
#include "core/night/night_table.h"
#include "core/project/project_drive.h"
#include "core/sequence/sequence_edits.h"
#include "core/sequence/setting_table.h"
#include "core/sequence/situation.h"
#include "ui/timeline/track_wording.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

namespace beamwright {
namespace {

using Fields = std::vector<FormField>;
using Setter = decltype(FormField::set);

FormField heading(const QString& text) {
    return {.spec = {.label = text}};
}

NumberSpec secondsSpec(const QString& label, Bounds bounds = timeBounds) {
    return {label, "s", bounds, 2, 0.1};
}

FormField choiceField(const QString& name, const QString& label, QStringList choices, std::size_t current,
                      Setter set) {
    return {name, {.label = label}, std::move(choices), static_cast<double>(current), std::move(set)};
}

/// Offers the design's functions, and `current` as well if the design lacks it.
FormField functionField(const QString& name, const QString& label, const Design& design,
                        const std::string& current,
                        const std::function<void(Sequence&, Pick&, const std::string&)>& set) {
    std::vector<std::string> names = namesOf(design.functions);
    QStringList choices = toQt(names);
    const std::size_t index = indexOf(design.functions, current).value_or(names.size());
    if (index == names.size()) {
        names.push_back(current);
        choices << tr("%1 (missing)").arg(toQt(current));
    }
    return choiceField(name, label, choices, index, [=](Sequence& sequence, Pick& pick, double chosen) {
        set(sequence, pick, names.at(static_cast<std::size_t>(chosen)));
    });
}

/// Changes every chosen item that is an `Own`.
template <typename Own, typename Change>
void changeItems(Sequence& sequence, Pick& pick, Change change) {
    std::vector<PlacedItem> items = findItems(sequence, pick.items);
    for (PlacedItem& placed : items) {
        if (auto* own = std::get_if<Own>(&placed.item)) {
            change(*own);
        }
    }
    removeItems(sequence, pick.items);
    pick.items = putItems(sequence, items);
}

template <typename Own, typename Member>
Setter itemSetter(Member Own::*member, double factor = 1.0) {
    return [=](Sequence& sequence, Pick& pick, double value) {
        changeItems<Own>(sequence, pick, [&](Own& own) { own.*member = static_cast<Member>(value / factor); });
    };
}

template <typename Own>
FormField easingField(const Own& own) {
    return choiceField("easing", tr("To the next"), {tr("Step"), tr("Linear"), tr("Eased")},
                       static_cast<std::size_t>(own.easing), itemSetter(&Own::easing));
}

/// With several items chosen, they all move by as much as the first.
FormField timeField(const PlacedItem& first) {
    const double time = timeOf(first.item);
    return {
        "itemTime", secondsSpec(tr("Time")), {}, time, [time](Sequence& sequence, Pick& pick, double value) {
            pick.items = moveItems(sequence, pick.items, value - time);
        }};
}

Fields itemFields(const Sequence& sequence, const Design& design, const PlacedItem& placed) {
    if (const auto* cue = std::get_if<Cue>(&placed.item)) {
        Fields fields{timeField(placed),
                      {"fade", secondsSpec(tr("Fade"), durationBounds), {}, cue->fade, itemSetter(&Cue::fade)}};
        if (!cue->recording) {
            fields.push_back(functionField("cueFunction", tr("Function"), design, cue->name,
                                           [](Sequence& edited, Pick& pick, const std::string& name) {
                                               changeItems<Cue>(edited, pick, [&](Cue& own) {
                                                   own = {own.time, name, own.fade, {}};
                                               });
                                           }));
        }
        return fields;
    }
    if (const auto* key = std::get_if<Key>(&placed.item)) {
        const auto [unit, factor, decimals, step] = keyUnitOf(placed.track);
        const Bounds bounds{keyBounds(placed.track).least * factor, keyBounds(placed.track).most * factor};
        const std::array ofCar{tr("Speed"), tr("Wheel, to the left"), tr("Nose up"), tr("To the left")};
        const QString label = placed.track.kind == TrackKind::Car ? ofCar.at(placed.track.index) : tr("Level");
        return {timeField(placed),
                {"keyValue",
                 {label, unit, bounds, decimals, step},
                 {},
                 key->value * factor,
                 itemSetter(&Key::value, factor)},
                easingField(*key)};
    }
    if (const auto* waypoint = std::get_if<Waypoint>(&placed.item)) {
        const bool onRoad = sequence.users.at(placed.track.index).anchor == Anchor::OnRoad;
        return {timeField(placed),
                {"ahead",
                 {onRoad ? tr("Along the road") : tr("Ahead of us"), "m", placeBounds, 2, 5.0},
                 {},
                 waypoint->ahead,
                 itemSetter(&Waypoint::ahead)},
                {"left",
                 {tr("To the left"), "m", placeBounds, 2, 0.25},
                 {},
                 waypoint->left,
                 itemSetter(&Waypoint::left)},
                easingField(*waypoint)};
    }
    const Clip& clip = std::get<Clip>(placed.item);
    return {{"itemTime", secondsSpec(tr("On from")), {}, clip.time, itemSetter(&Clip::time)},
            {"clipEnd", secondsSpec(tr("Until")), {}, clip.end, itemSetter(&Clip::end)}};
}

/// The road user stays where it is at each waypoint.
void setAnchor(Sequence& sequence, std::size_t index, Anchor anchor) {
    RoadUser user = sequence.users.at(index);
    const Journey journey(sequence);
    for (Waypoint& waypoint : user.path.edit()) {
        const glm::dvec2 inVehicle(journey.sightingOf(index, waypoint.time).position);
        const RoadUser near{.anchor = anchor, .path = {{0.0, journey.distanceAt(waypoint.time) + inVehicle.x}}};
        const glm::dvec2 place = glm::clamp(journey.waypointFor(near, waypoint.time, inVehicle),
                                            placeBounds.least, placeBounds.most);
        waypoint = {waypoint.time, place.x, place.y, waypoint.easing};
    }
    user.anchor = anchor;
    sequence.users[index] = std::move(user);
}

Fields userFields(const RoadUser& user, std::size_t index) {
    QStringList kinds;
    for (std::size_t kind = 0; kind < userKindCount; ++kind) {
        kinds << userKindTitle(static_cast<UserKind>(kind));
    }
    Fields fields{choiceField("userKind", tr("Kind"), kinds, static_cast<std::size_t>(user.kind),
                              [=](Sequence& sequence, Pick& /*pick*/, double kind) {
                                  sequence.users.at(index).kind = static_cast<UserKind>(kind);
                              }),
                  choiceField("anchor", tr("Placed against"), {tr("The road"), tr("Our car")},
                              static_cast<std::size_t>(user.anchor),
                              [=](Sequence& sequence, Pick& /*pick*/, double anchor) {
                                  setAnchor(sequence, index, static_cast<Anchor>(anchor));
                              })};
    if (bodyOf(user.kind).facing != Facing::Unlit) {
        fields.push_back(choiceField("lampsOn", tr("Its lamps"), {tr("Off"), tr("On")}, user.lampsOn ? 1 : 0,
                                     [=](Sequence& sequence, Pick& /*pick*/, double on) {
                                         sequence.users.at(index).lampsOn = on > 0.0;
                                     }));
    }
    return fields;
}

Fields sectionFields(const std::vector<RoadSection>& road, std::size_t index) {
    QStringList titles;
    for (const RoadSection& section : road) {
        titles << QString("%1: %2").arg(titles.size() + 1).arg(sectionTitle(section));
    }
    const auto number = [&](const QString& name, const NumberSpec& spec, double RoadSection::*member) {
        return FormField{
            name, spec, {}, road[index].*member, [=](Sequence& sequence, Pick& /*pick*/, double value) {
                sequence.road.at(index).*member = value;
            }};
    };
    return {choiceField("section", tr("Section"), titles, index,
                        [](Sequence& /*sequence*/, Pick& pick, double chosen) {
                            pick.section = static_cast<std::size_t>(chosen);
                        }),
            number("length", {tr("Length"), "m", sectionLengthBounds, 0, 10.0}, &RoadSection::length),
            number("radius", {tr("Radius (− is right)"), "m", radiusBounds, 0, 10.0}, &RoadSection::radius),
            number("crest", {tr("Crest (− is a dip)"), "m", crestBounds, 2, 0.1}, &RoadSection::crest)};
}

/// On the road that the Drive workspace has, it takes the route that is chosen there.
Fields routeFields(const Project& project, const Sequence& sequence) {
    const std::vector<NamedRoad> roads = roadsOf(project);
    const std::optional<std::size_t> current = indexOf(roads, roadNameOf(project, sequence.route));
    const auto take = [roads, driven = project.drive.route](Sequence& edited, Pick& /*pick*/, double choice) {
        const SharedNetwork network =
            choice > 0.0 ? roads.at(static_cast<std::size_t>(choice) - 1).network : nullptr;
        const SharedRoute usual = network ? routeOn(network).value_or(nullptr) : nullptr;
        edited.route = driven && driven->network() == network ? driven : usual;
    };
    return {choiceField("sequenceRoad", tr("Road"), QStringList{tr("Sections")} + toQt(namesOf(roads)),
                        current ? *current + 1 : 0, take),
            {"sequenceStart",
             {tr("Starts at"), "m", placeBounds, 1, 10.0},
             {},
             sequence.start,
             [](Sequence& edited, Pick& /*pick*/, double metres) { setStart(edited, metres); }}};
}

} // namespace

Fields fieldsOfPick(const Project& project, const Sequence& sequence, const Design& design, const Pick& pick) {
    Fields fields{heading(toQt(sequence.name)),
                  {"duration",
                   {tr("Duration"), "s", durationBounds, 2, 1.0},
                   {},
                   sequence.duration,
                   [](Sequence& edited, Pick& /*pick*/, double seconds) { setDuration(edited, seconds); }}};
    const auto append = [&](const Fields& more) { fields.insert(fields.end(), more.begin(), more.end()); };
    append(routeFields(project, sequence));
    if (pick.track && pick.track->kind == TrackKind::User) {
        fields.push_back(heading(trackName(sequence, *pick.track)));
        append(userFields(sequence.users.at(pick.track->index), pick.track->index));
    } else if (pick.track && pick.track->kind == TrackKind::Sections && !sequence.route &&
               pick.section < sequence.road.size()) {
        fields.push_back(heading(trackName(sequence, *pick.track)));
        append(sectionFields(sequence.road, pick.section));
    }
    if (const std::vector<PlacedItem> items = findItems(sequence, pick.items); !items.empty()) {
        const PlacedItem& first = items.front();
        const bool isWaypoint = std::holds_alternative<Waypoint>(first.item);
        const QString title = isWaypoint ? tr("Waypoint") : trackName(sequence, first.track);
        fields.push_back(heading(items.size() == 1 ? title : tr("%1 items").arg(items.size())));
        const Fields own = itemFields(sequence, design, first);
        // A value means something else on each kind of track, so across tracks only the time is shared.
        const bool oneTrack = std::ranges::count(items, first.track, &PlacedItem::track) == std::ssize(items);
        append(oneTrack ? own : Fields{timeField(first)});
    }
    return fields;
}

QStringList settingGroups() {
    QStringList groups;
    for (const Setting& setting : settingTable()) {
        groups << toQt(setting.group);
    }
    for (const SettingSpec& setting : nightTable()) {
        groups << toQt(setting.group);
    }
    groups.removeDuplicates();
    return groups;
}

std::optional<QString> settingGroupFor(const Sequence& sequence, TrackId track) {
    std::string key;
    if (track.kind == TrackKind::Function) {
        constexpr std::array keys{"method",          "look_ahead_s", "look_ahead_s",  "levelling_by",
                                  "marking_range_m", "sign_range_m", "escape_range_m"};
        key = keys.at(track.index);
    } else if (track.kind == TrackKind::User) {
        key = std::string(userKindNames.of(sequence.users.at(track.index).kind)) + "_limits";
        std::ranges::replace(key, '-', '_');
    }
    const auto setting = std::ranges::find(settingTable(), key, &Setting::key);
    return setting == settingTable().end() ? std::nullopt : std::optional(toQt(setting->group));
}

Fields fieldsOfGroup(const Sequence& sequence, const Design& design, const QString& group) {
    Fields fields;
    if (group == toQt(settingTable().front().group)) {
        fields = {functionField("low", tr("Low beam"), design, sequence.settings.lowFunction,
                                [](Sequence& edited, Pick& /*pick*/, const std::string& name) {
                                    edited.settings.lowFunction = name;
                                }),
                  functionField("high", tr("High beam"), design, sequence.settings.highFunction,
                                [](Sequence& edited, Pick& /*pick*/, const std::string& name) {
                                    edited.settings.highFunction = name;
                                })};
    }
    const auto addFrom = [&](const auto& table, auto part) {
        for (const auto& setting : table) {
            if (toQt(setting.group) == group) {
                fields.push_back(fieldOf(setting, setting.get(sequence.*part)));
                fields.back().set = [&setting, part](Sequence& edited, Pick& /*pick*/, double value) {
                    setting.set(edited.*part, value);
                };
            }
        }
    };
    addFrom(settingTable(), &Sequence::settings);
    addFrom(nightTable(), &Sequence::night);
    return fields;
}

} // namespace beamwright
