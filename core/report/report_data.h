#pragma once

#include "core/project/named_beam.h"
#include "core/rules/robustness.h"
#include "core/sequence/overview.h"
#include "core/track/track_tests.h"

#include <set>

namespace beamwright {

/// What may follow a report's title block, in this order.
enum class Section : std::uint8_t {
    Summary,
    SetUp,
    LevelTables,
    Plot,
    Wall,
    Bird,
    Driver,
    Rules,
    Scattering,
    Compared,
    Sequences,
    Tracks,
    Checksums
};
inline constexpr Names<Section, 13> sectionNames{{"summary", "set-up", "levels", "candela", "wall", "bird",
                                                  "driver", "rules", "robustness", "comparison", "sequences",
                                                  "track", "checksums"}};

struct ReportRequest {
    Project project;
    NamedBeam beam;
    LampChoice lamps = LampChoice::Both; ///< Rules judge each of them on its own.
    std::vector<Rule> rules;
    bool reaim = false;
    std::set<Section> sections; ///< Those that do not apply are left out.
    std::string title;
    std::string author;
    std::vector<Path> inputs; ///< The files that it was made from, as they are on disk.
    std::string origin;       ///< The command that made it, or else a word on how the inputs relate to it.
};

/// All that the request has something for.
[[nodiscard]] std::set<Section> sectionsThatApply(const ReportRequest& request);

/// What a report has to compute. It draws nothing, so any thread may.
struct ReportData {
    struct Played {
        Sequence sequence;
        Result<Overview> overview;
    };

    std::set<Section> sections;
    std::vector<std::vector<Check>> checks; ///< For each rule, of each lamp in turn.
    std::optional<Robustness> robustness;   ///< Under the first rule, of the lamp that does worse.
    std::vector<NamedBeam> compared;
    std::vector<Played> sequences;
    std::optional<TrackResults> tracks;
    std::vector<Message> warnings;
};

/// It fails only if it is cancelled.
[[nodiscard]] Result<ReportData> gatherReport(const ReportRequest& request, const Progress& progress = {});

} // namespace beamwright
