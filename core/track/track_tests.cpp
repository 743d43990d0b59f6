#include "core/track/track_tests.h"

#include "core/base/named_items.h"
#include "core/base/text.h"

#include <algorithm>

namespace beamwright {

bool TrackResults::passes() const {
    return std::ranges::all_of(scenarios,
                               [](const ScenarioResult& result) { return result.runs.front().passes(); });
}

Result<TrackResults> runTrackTests(const Design& design, const TrackSetUp& setUp, const Progress& progress) {
    TrackResults results{setUp};
    for (const auto& [name, visibilities] : {std::pair(setUp.settings.lowFunction, &results.low),
                                             std::pair(setUp.settings.highFunction, &results.high)}) {
        const auto function = indexOf(design.functions, name);
        if (!function) {
            return fail("the track tests need a function " + inQuotes(name) + ", which the design " +
                        inQuotes(design.name) + " does not have.");
        }
        const Beam beam = lightUp(design, levelsOf(design, *function), LampChoice::Both).inSpace;
        std::ranges::transform(approaches, visibilities->begin(),
                               [&](const Approach& approach) { return visibilityOn(approach, beam); });
    }
    return driveTrack(design, setUp, progress).map([&](std::vector<ScenarioResult> scenarios) {
        results.scenarios = std::move(scenarios);
        return results;
    });
}

} // namespace beamwright
