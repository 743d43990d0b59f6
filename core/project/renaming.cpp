#include "core/project/renaming.h"

#include "core/sequence/sequence_edits.h"

#include <algorithm>

namespace beamwright {

void renameDesign(Project& project, std::size_t design, const std::string& name) {
    const std::string old = std::exchange(project.designs.at(design).name, name);
    for (BeamChoice& beam : project.comparison.beams) {
        beam.design = beam.design == old ? name : beam.design;
    }
    for (std::string* named : {&project.drive.splitDesign, &project.drive.trafficDesign}) {
        *named = *named == old ? name : *named;
    }
}

void renameFunction(Project& project, std::size_t design, std::size_t function, const std::string& name) {
    Design& owner = project.designs.at(design);
    const std::string old = std::exchange(owner.functions.at(function).name, name);
    for (BeamChoice& beam : project.comparison.beams) {
        beam.function = beam.design == owner.name && beam.function == old ? name : beam.function;
    }
    // Sequences and rules serve all designs, so they keep a name that another design has too.
    const auto isOfAnother = [&](const std::string& wanted) {
        return std::ranges::any_of(project.designs, [&](const Design& other) {
            return &other != &owner && indexOf(other.functions, wanted).has_value();
        });
    };
    if (name == old) {
        return;
    }
    if (!isOfAnother(name)) {
        project.rules.chosen.erase(name); // It may be left from a function that was deleted.
    }
    if (const auto rule = project.rules.chosen.find(old); rule != project.rules.chosen.end()) {
        project.rules.chosen.try_emplace(name, rule->second);
    }
    if (!isOfAnother(old)) {
        project.rules.chosen.erase(old);
        for (Sequence& sequence : project.sequences) {
            renameFunction(sequence, old, name);
        }
    }
}

void renameSequence(Project& project, std::size_t sequence, const std::string& name) {
    const std::string old = std::exchange(project.sequences.at(sequence).name, name);
    for (BeamChoice& beam : project.comparison.beams) {
        beam.sequence = beam.sequence == old ? name : beam.sequence;
    }
    project.drive.sequence = project.drive.sequence == old ? name : project.drive.sequence;
}

} // namespace beamwright
