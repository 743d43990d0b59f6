#include "core/report/track_listings.h"

#include "core/report/rule_listings.h"

#include <fmt/format.h>

namespace beamwright {

Listing scenarioListing(const TrackResults& results) {
    Listing listing{"fmvss108-track",
                    {"No.", "Scenario", "km/h", "Radius m", "At m", "Lux", "Limit", "Result"}};
    for (const auto& [scenario, runs] : results.scenarios) {
        const TrackRun& run = runs.front();
        const TrackReading& worst = run.worst();
        ListingCell result = verdictCell(run.passes() ? Verdict::Pass : Verdict::Fail);
        result.text += worst.fails && worst.lowBeamOver ? ", by low beam" : "";
        listing.rows.push_back(
            {numberCell(scenario.number, 0),
             {describeScenario(scenario)},
             numberCell(run.speed, 1),
             numberCell(run.radius == 0.0 ? std::nullopt : std::optional(std::abs(run.radius)), 0),
             numberCell(worst.distance.value, 1),
             numberCell(worst.illuminance.value, 2),
             numberCell(worst.limit.value, 1),
             result});
    }
    return listing;
}

Listing approachListing(const TrackResults& results) {
    Listing listing{"iihs-track",
                    {"Approach", "Low beam reach m", "High beam reach m", "Near glare lx", "At most 10 lx"}};
    for (std::size_t i = 0; i < approaches.size(); ++i) {
        const Visibility& low = results.low.at(i);
        const auto addRow = [&](std::string_view edge, Metres lowDistance, Metres highDistance) {
            listing.rows.push_back(
                {{fmt::format("{}{}", approaches.at(i).name, edge)},
                 numberCell(lowDistance.value, 1),
                 numberCell(highDistance.value, 1),
                 numberCell(low.nearGlare.value, 2),
                 verdictCell(low.nearGlare <= nearGlareLimit ? Verdict::Pass : Verdict::Fail)});
        };
        const Visibility& high = results.high.at(i);
        if (approaches.at(i).radius == 0.0) {
            addRow(", right edge", low.distance.right, high.distance.right);
            addRow(", left edge", low.distance.left, high.distance.left);
        } else {
            addRow("", low.shorter(), high.shorter());
        }
    }
    return listing;
}

std::string describeScenarioAssumptions(const TrackSetUp& setUp) {
    const Settings& settings = setUp.settings;
    const auto describeArea = [&](UserKind kind) {
        const ProtectedArea& area = settings.areaOf(kind);
        return fmt::format("{:g} m to each side and {:g} to {:g} m high", area.halfWidth, area.bottom,
                           area.top);
    };
    const std::string oncoming = describeArea(UserKind::Oncoming);
    const std::string preceding = describeArea(UserKind::Preceding);
    return fmt::format(
        "FMVSS 108 Tables XXI and XXII, as amended to February 2022 and checked against the legal text. The "
        "places of "
        "the fixtures' sensors could not be checked, so a reading is the most on the controller's protected "
        "area: {}. "
        "An oncoming fixture stands {:g} m to the left, and a preceding one in our lane. The road is level, "
        "the "
        "camera {}, and the method {}. Readings are rounded to 0.1 lx, and excesses of up to 0.1 s are "
        "dropped. Each "
        "row is the worst of the runs at both ends of the speeds and at three radii.",
        oncoming == preceding ? oncoming : fmt::format("{} if oncoming, {} if preceding", oncoming, preceding),
        setUp.laneWidth.value, cameraKindNames.of(settings.camera.kind), glareMethodNames.of(settings.method));
}

std::string describeApproachAssumptions() {
    return "How far 5 lx holds unbroken, 0.25 m above the road. In a curve the shorter edge of the lane "
           "counts. Near "
           "glare is the low beam's, 5 to 10 m ahead. The places of the sensors are from open transcriptions. "
           "The "
           "limits of far glare and the rating bands were not at hand, so there is no rating.";
}

} // namespace beamwright
