#include "app/argument_values.h"
#include "app/commands.h"
#include "app/rule_output.h"
#include "app/target.h"
#include "core/files/json_writer.h"
#include "core/project/project_file.h"
#include "core/report/track_listings.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

Json scenarioJson(const ScenarioResult& result) {
    const TrackRun& run = result.runs.front();
    Json distances = Json::array();
    Json luxes = Json::array();
    for (const TrackReading& reading : run.readings) {
        distances.push_back(reading.distance.value);
        luxes.push_back(reading.illuminance.value);
    }
    return {{"number", result.scenario.number},
            {"name", describeScenario(result.scenario)},
            {"passed", run.passes()},
            {"speed_kmh", run.speed},
            {"radius_m", run.radius},
            {"distance_m", run.worst().distance.value},
            {"lux", run.worst().illuminance.value},
            {"limit_lx", run.worst().limit.value},
            {"low_beam_over", run.worst().lowBeamOver},
            {"curve", {{"distance_m", distances}, {"lux", luxes}}}};
}

Json trackJson(const TrackResults& results) {
    Json json = {{"passed", results.passes()},
                 {"assumptions", describeScenarioAssumptions(results.setUp)},
                 {"scenarios", Json::array()},
                 {"approaches", Json::array()}};
    for (const ScenarioResult& result : results.scenarios) {
        json["scenarios"].push_back(scenarioJson(result));
    }
    const auto visibilityJson = [](const Visibility& visibility) {
        return Json{{"left_m", visibility.distance.left.value},
                    {"right_m", visibility.distance.right.value},
                    {"near_glare_lx", visibility.nearGlare.value}};
    };
    for (std::size_t i = 0; i < approaches.size(); ++i) {
        json["approaches"].push_back({{"name", approaches.at(i).name},
                                      {"radius_m", approaches.at(i).radius},
                                      {"low", visibilityJson(results.low.at(i))},
                                      {"high", visibilityJson(results.high.at(i))}});
    }
    return json;
}

struct TrackCommand {
    std::string path;
    Argument design;
    Argument sequence;
    Argument laneWidth;
    std::vector<std::string> settings;
    bool json = false;

    void declare(Options& options) {
        options.positional("PROJECT", path, "A .beam file whose design has the functions low and high");
        options.option("--design", "NAME", design, "Default: the first");
        options.option("--settings-of", "SEQUENCE", sequence,
                       "Take the controller and protected areas from it");
        options.repeated(
            "--set", "KEY=VALUE", [this](const std::string& text) { settings.push_back(text); },
            "Change a setting, as for `sequence`");
        options.option("--lane-width", "METRES", laneWidth, "3.05 to 3.66. Default: 3.66");
        options.flag("--json", json, "Print one JSON object");
    }

    [[nodiscard]] Result<TrackSetUp> setUpFor(const Project& project) const {
        TrackSetUp setUp;
        FirstError steps;
        if (sequence) {
            const auto settingsOf = [&](std::size_t index) { return project.sequences[index].settings; };
            steps.take(findSequence(project, *sequence, path).map(settingsOf), setUp.settings);
        }
        if (laneWidth) {
            steps.take(parseScalar("--lane-width", *laneWidth, laneWidthBounds), setUp.laneWidth.value);
        }
        return steps.status().and_then([&] { return applySettings(settings, setUp.settings); }).map([&] {
            return setUp;
        });
    }

    [[nodiscard]] Status run() const {
        const auto project = loadProject(path);
        const auto index =
            project.and_then([&](const Project& loaded) { return findDesign(loaded, design, path); });
        return index.and_then([&](std::size_t) { return setUpFor(*project); })
            .and_then([&](const TrackSetUp& setUp) { return runTrackTests(project->designs[*index], setUp); })
            .map([&](const TrackResults& results) {
                if (json) {
                    fmt::print("{}", writeJson(trackJson(results)));
                    return;
                }
                fmt::print("FMVSS 108 adaptive beam\n\n{}\n{}\n\nIIHS approaches\n\n{}\n{}\n\n{}\n",
                           plainText(scenarioListing(results)), describeScenarioAssumptions(results.setUp),
                           plainText(approachListing(results)), describeApproachAssumptions(), designAidNotice);
            });
    }
};

} // namespace

Run trackCommand(Options& options) {
    return prepare<TrackCommand>(options);
}

} // namespace beamwright
