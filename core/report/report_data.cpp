#include "core/report/report_data.h"

#include "core/sequence/sequencer.h"

#include <algorithm>

namespace beamwright {
namespace {

/// The project's comparison. Until it has one: the reported function on this design and on the others.
std::vector<BeamChoice> choicesToCompare(const ReportRequest& request) {
    const NamedBeam& beam = request.beam;
    std::vector<BeamChoice> choices = request.project.comparison.beams;
    if (!choices.empty() || !indexOf(beam.design.functions, beam.function)) {
        return choices;
    }
    choices.push_back({beam.design.name, beam.function});
    for (const Design& design : request.project.designs) {
        if (design.name != beam.design.name && indexOf(design.functions, beam.function) &&
            choices.size() < mostComparedBeams) {
            choices.push_back({design.name, beam.function});
        }
    }
    return choices;
}

bool appliesTo(const ReportRequest& request, Section section) {
    const Design& design = request.beam.design;
    switch (section) {
    case Section::Rules:
    case Section::Scattering:
        return !request.rules.empty() && !lampsInTurn(design, request.lamps, {}).empty();
    case Section::LevelTables:
        return sourceCount(design.lamps.left) > 1 || sourceCount(design.lamps.right) > 1 ||
               !design.functions.empty();
    case Section::Compared:
        return choicesToCompare(request).size() > 1;
    case Section::Sequences:
        return !request.project.sequences.empty();
    case Section::Tracks:
        return indexOf(design.functions, Settings().lowFunction) &&
               indexOf(design.functions, Settings().highFunction);
    default:
        return true;
    }
}

void gatherComparison(const ReportRequest& request, ReportData& data, const Progress& progress) {
    for (const BeamChoice& choice : choicesToCompare(request)) {
        if (Result<NamedBeam> beam = findBeam(request.project, choice, progress)) {
            data.compared.push_back(std::move(*beam));
        } else {
            data.warnings.push_back({.cause = "a compared beam is left out: " + beam.error().cause});
        }
    }
    if (data.compared.size() < 2) {
        data.sections.erase(Section::Compared);
    }
}

void gatherSequences(const ReportRequest& request, ReportData& data, const Progress& progress) {
    const auto model = std::make_shared<const LampModel>(request.beam.design);
    for (const Sequence& sequence : request.project.sequences) {
        Overview overview(sequence.tickCount(), request.beam.design);
        const auto played = Sequencer::make(model, sequence).and_then([&](const Sequencer& sequencer) {
            return sequencer.play([&](const Moment& moment) { overview.add(moment); },
                                  partOf(progress, data.sequences.size(), request.project.sequences.size()));
        });
        data.sequences.push_back(
            {sequence, played.map([&](const Tally& /*tally*/) { return std::move(overview); })});
    }
}

void gatherRobustness(const ReportRequest& request, ReportData& data, const Progress& progress) {
    const Rule& rule = request.rules.front();
    const Specimen specimen = specimenOf(request.beam.design, request.beam.levels,
                                         worstCheck(data.checks.front()).lamps, rule, request.reaim);
    if (auto study = studyRobustness(rule, specimen, request.reaim, {}, progress)) {
        data.robustness = std::move(*study);
    } else {
        data.sections.erase(Section::Scattering);
    }
}

void gatherTracks(const ReportRequest& request, ReportData& data, const Progress& progress) {
    if (auto results = runTrackTests(request.beam.design, {}, progress)) {
        data.tracks = std::move(*results);
    } else {
        data.sections.erase(Section::Tracks);
        data.warnings.push_back(results.error());
    }
}

} // namespace

std::set<Section> sectionsThatApply(const ReportRequest& request) {
    std::set<Section> sections;
    for (std::size_t i = 0; i < sectionNames.spellings.size(); ++i) {
        if (appliesTo(request, static_cast<Section>(i))) {
            sections.insert(static_cast<Section>(i));
        }
    }
    return sections;
}

Result<ReportData> gatherReport(const ReportRequest& request, const Progress& progress) {
    ReportData data{request.sections};
    std::erase_if(data.sections, [&](Section section) { return !appliesTo(request, section); });
    for (const Rule& rule : appliesTo(request, Section::Rules) ? request.rules : std::vector<Rule>()) {
        data.checks.push_back(
            checkEachLamp(rule, request.beam.design, request.beam.levels, request.lamps, request.reaim));
    }
    constexpr std::array parts{
        std::pair(Section::Scattering, &gatherRobustness), std::pair(Section::Compared, &gatherComparison),
        std::pair(Section::Sequences, &gatherSequences), std::pair(Section::Tracks, &gatherTracks)};
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Progress part = partOf(progress, i, parts.size());
        if (data.sections.contains(parts.at(i).first)) {
            parts.at(i).second(request, data, part);
        }
        if (!part(1, 1)) {
            return fail("cancelled.");
        }
    }
    return data;
}

} // namespace beamwright
