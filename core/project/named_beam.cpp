#include "core/project/named_beam.h"

#include "core/base/text.h"
#include "core/sequence/scrubber.h"

namespace beamwright {
namespace {

Failure noLonger(std::string_view kind, const std::string& name) {
    return fail("there is no " + std::string(kind) + " " + inQuotes(name) + " any more. Choose another.");
}

} // namespace

Lighting NamedBeam::light(LampChoice overAngles, LampChoice inSpace, const Lighting& earlier) const {
    const Design aimed = tilted(design, moment ? moment->tilt() : Degrees{});
    Lighting lighting = lightUp(aimed, levels, inSpace, earlier);
    lighting.overAngles = lightUp(aimed, levels, overAngles, lighting).overAngles;
    lighting.inSpace.weather = sequence.night.weather;
    return lighting;
}

Result<NamedBeam> findBeam(const Project& project, const BeamChoice& choice, const Progress& progress) {
    const auto designIndex = indexOf(project.designs, choice.design);
    if (!designIndex) {
        return noLonger("design", choice.design);
    }
    const Design& design = project.designs[*designIndex];
    if (choice.sequence.empty()) {
        const auto function = indexOf(design.functions, choice.function);
        if (!function && !choice.function.empty()) {
            return noLonger("function", choice.function);
        }
        const std::size_t index = function.value_or(design.functions.size());
        return NamedBeam{design, functionNameOf(design, index), levelsOf(design, index)};
    }
    const auto sequenceIndex = indexOf(project.sequences, choice.sequence);
    if (!sequenceIndex) {
        return noLonger("sequence", choice.sequence);
    }
    const Sequence& sequence = project.sequences[*sequenceIndex];
    const std::size_t tick = tickAt(std::min(choice.time, sequence.duration));
    return Sequencer::make(design, sequence)
        .and_then([&](const Sequencer& sequencer) { return Scrubber(sequencer).momentAt(tick, progress); })
        .map([&](const Moment& moment) {
            return NamedBeam{design, describeMoment(sequence, tick), moment.levels, moment, sequence};
        });
}

std::vector<BeamChoice> comparedBeams(const Project& project) {
    if (project.designs.empty() || !project.comparison.beams.empty()) {
        return project.comparison.beams;
    }
    const auto choiceOf = [](const Design& design, std::size_t function) {
        return BeamChoice{design.name,
                          function < design.functions.size() ? design.functions[function].name : ""};
    };
    const BeamChoice first = choiceOf(project.designs.front(), 0);
    if (project.designs.size() == 1) {
        return {first, choiceOf(project.designs.front(), 1)};
    }
    const Design& next = project.designs[1];
    return {first, choiceOf(next, indexOf(next.functions, first.function).value_or(0))};
}

} // namespace beamwright
