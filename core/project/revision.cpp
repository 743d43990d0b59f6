#include "core/project/revision.h"

#include "core/base/text.h"
#include "core/lamp/matrix_layout.h"
#include "core/lamp/pixel_module.h"
#include "core/photometry/footprint.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace beamwright {
namespace {

/// So that "LED_07.ldt" is the successor of "led_07.ies".
std::string identityOf(const Source& source) {
    const std::size_t dot = source.name.rfind('.');
    const bool hasExtension = dot != std::string::npos && source.name.size() - dot <= 5;
    return lowerCase(hasExtension ? source.name.substr(0, dot) : source.name);
}

/// For each old source, the place of its successor in `fresh`. `byName` tells how they were found.
struct Pairing {
    std::vector<std::optional<std::size_t>> successors;
    bool byName = true;
};

Pairing pairingOf(std::span<Source* const> old, std::span<const Source> fresh) {
    std::multimap<std::string, std::size_t> unpaired;
    for (std::size_t i = 0; i < fresh.size(); ++i) {
        unpaired.emplace(identityOf(fresh[i]), i);
    }
    Pairing pairing{std::vector<std::optional<std::size_t>>(old.size())};
    for (std::size_t i = 0; i < old.size(); ++i) {
        const std::string identity = identityOf(*old[i]);
        if (const auto found = unpaired.lower_bound(identity);
            found != unpaired.end() && found->first == identity) {
            pairing.successors[i] = found->second;
            unpaired.erase(found);
        }
    }
    pairing.byName = 2 * (fresh.size() - unpaired.size()) > std::min(old.size(), fresh.size());
    for (std::size_t i = 0; i < old.size() && !pairing.byName; ++i) {
        pairing.successors[i] = i < fresh.size() ? std::optional(i) : std::nullopt;
    }
    return pairing;
}

/// Whether the bright parts no longer overlap, as when the order, the axis or the mirroring is wrong.
bool hasMovedFar(const Distribution& before, const Distribution& after) {
    const auto from = halfPeakExtent(before);
    const auto to = halfPeakExtent(after);
    const auto apart = [](Bounds a, Bounds b) { return a.most < b.least || b.most < a.least; };
    return from && to && (apart(from->h, to->h) || apart(from->v, to->v));
}

/// "source 3", or "sources 3, 4, 7 and 12 more".
std::string numbersText(std::span<const std::size_t> numbers) {
    const auto shown = numbers.first(std::min<std::size_t>(numbers.size(), 8));
    return fmt::format(
        "source{} {}{}", numbers.size() == 1 ? "" : "s", fmt::join(shown, ", "),
        shown.size() < numbers.size() ? fmt::format(" and {} more", numbers.size() - shown.size()) : "");
}

/// Puts sources behind all others of the lamp, in the module that was revised if that is the last.
void appendSources(Design& design, Side side, std::size_t revised, std::vector<Source> sources) {
    std::vector<Module>& modules = design.lamps[side].modules;
    const bool isLast = revised + 1 == modules.size() && !modules.back().pixels;
    Module added = modules[revised];
    added.name += " (added)";
    added.synthetic = false;
    added.pixels.reset();
    added.sources = std::move(sources);
    addModule(design, side == Side::Left ? LampChoice::Left : LampChoice::Right, added);
    if (isLast) {
        std::ranges::move(modules.back().sources, std::back_inserter(modules[revised].sources));
        modules.pop_back();
    }
    arrangeInMatrix(modules.back().sources);
}

std::span<Module> modulesIn(Lamp& lamp, const RevisionScope& scope) {
    return scope.module ? std::span(lamp.modules).subspan(*scope.module, 1) : std::span(lamp.modules);
}

std::vector<Source*> sourcesIn(std::span<Module> modules) {
    std::vector<Source*> sources;
    for (Module& module : modules) {
        std::ranges::transform(module.sources, std::back_inserter(sources),
                               [](Source& source) { return &source; });
    }
    return sources;
}

/// The pixel module that is to get a new full-on beam, if the scope is just one.
std::optional<PixelRun> revisedPixels(const Lamp& lamp, const RevisionScope& scope) {
    return scope.module || lamp.modules.size() == 1 ? pixelRunOf(lamp, scope.module.value_or(0)) : std::nullopt;
}

PixelOptics revisedOptics(const PixelRun& run, const Module& revision) {
    PixelOptics optics = run.optics();
    optics.fullOn = fullOnOf(revision);
    return optics;
}

/// Fails where a file might land on the wrong source.
Status checkPairing(std::span<Module> modules, const RevisionScope& scope, const Module& revision) {
    const std::vector<Source*> old = sourcesIn(modules);
    if (old.empty() &&
        std::ranges::any_of(modules, [](const Module& module) { return module.pixels.has_value(); })) {
        return fail("the lamp has several pixel modules. Say which gets the new full-on beam (--module N).");
    }
    if (!pairingOf(old, revision.sources).byName) {
        if (scope.keepOthers && revision.sources.size() < old.size()) {
            return fail("the names do not tell which sources to replace. Name each file as the source that it "
                        "replaces.");
        }
        return {};
    }
    std::map<std::string, std::set<const Module*>> owners;
    for (const Module& module : modules) {
        for (const Source& source : module.sources) {
            owners[identityOf(source)].insert(&module);
        }
    }
    for (const Source& source : revision.sources) {
        if (owners[identityOf(source)].size() > 1) {
            return fail(fmt::format(
                "several modules have a source called {}. Replace one module at a time (--module N).",
                inQuotes(source.name)));
        }
    }
    return {};
}

/// Returns what is worth a warning.
std::vector<std::string> reviseLamp(Design& design, Side side, const RevisionScope& scope,
                                    const Module& revision) {
    Lamp& lamp = design.lamps[side];
    if (const auto run = revisedPixels(lamp, scope)) {
        lamp.modules[run->index].pixels = Pixels{revisedOptics(*run, revision), run->pixels->wiring};
        lamp.modules[run->index].synthetic = false;
        return {};
    }
    const std::span modules = modulesIn(lamp, scope);
    const std::vector<Source*> old = sourcesIn(modules);
    const Pairing pairing = pairingOf(old, revision.sources);
    std::vector<bool> used(revision.sources.size());
    std::vector<std::size_t> lacking;
    std::vector<std::size_t> moved;
    std::array<double, 2> flux{};
    std::vector<std::size_t> indices = layoutOf(lamp).segments;
    std::erase_if(indices,
                  [&](std::size_t index) { return index < firstSourceOf(lamp, scope.module.value_or(0)); });
    for (std::size_t i = 0; i < old.size(); ++i) {
        Source& source = *old[i];
        const std::size_t number = indices[i] + 1;
        if (const auto successor = pairing.successors[i]) {
            const Source& fresh = revision.sources[*successor];
            if (hasMovedFar(*source.distribution, *fresh.distribution)) {
                moved.push_back(number);
            }
            flux = {flux[0] + fluxOf(*source.distribution).value, flux[1] + fluxOf(*fresh.distribution).value};
            std::tie(source.name, source.distribution) = std::tie(fresh.name, fresh.distribution);
            used[*successor] = true;
        } else if (!scope.keepOthers) {
            lacking.push_back(number);
            source.distribution = std::make_shared<const Distribution>(
                revision.sources.front().distribution->sharedGrid(), Window(), std::vector<float>());
        }
    }
    for (Module& module : modules) {
        module.synthetic =
            module.synthetic && (module.pixels || (scope.keepOthers && revision.sources.size() < old.size()));
        arrangeInMatrix(module.sources);
    }
    std::vector<Source> added;
    std::ranges::copy_if(revision.sources, std::back_inserter(added),
                         [&, i = std::size_t()](const Source&) mutable { return !used[i++]; });

    std::vector<std::string> notes;
    if (!scope.module && pixelCount(lamp) > 0) {
        notes.emplace_back(
            "the files replaced the lamp's segments, and its pixels keep their full-on beam. To replace "
            "that, choose their module (--module N).");
    }
    if (!pairing.byName && old.size() + revision.sources.size() > 2) {
        notes.emplace_back(
            "the names differ from the old ones, so the files were paired with the sources by their order.");
    }
    if (!lacking.empty()) {
        notes.push_back(fmt::format(
            "the revision has no file for {}, now dark. To replace only some, keep the others (--keep-others).",
            numbersText(lacking)));
    }
    if (!moved.empty()) {
        notes.push_back(fmt::format(
            "the light of {} lands elsewhere than before. Are the order, the axis and the mirroring right?",
            numbersText(moved)));
    }
    if (flux[0] > 0.0 && !Bounds{0.5, 2.0}.contains(flux[1] / flux[0])) {
        notes.push_back(fmt::format("the flux is {:.3g} times what it was. Are the scale and the unit right?",
                                    flux[1] / flux[0]));
    }
    if (!added.empty()) {
        notes.push_back(fmt::format("new sources were added from number {} on, off in every function.",
                                    sourceCount(lamp) + 1));
        appendSources(design, side, scope.module.value_or(lamp.modules.size() - 1), std::move(added));
    }
    return notes;
}

PerSide<std::size_t> countsOf(const Design& design) {
    return {sourceCount(design.lamps.left), sourceCount(design.lamps.right)};
}

/// With the new sources off.
std::shared_ptr<const Recording> widened(const Recording& recording, PerSide<std::size_t> counts) {
    Recording wide{counts, recording.times, {}};
    std::span<const float> rest = recording.levels;
    for (std::size_t row = 0; row < recording.times.size(); ++row) {
        for (const Side side : bothSides) {
            std::ranges::copy(rest.first(recording.sources[side]), std::back_inserter(wide.levels));
            wide.levels.resize(wide.levels.size() + counts[side] - recording.sources[side]);
            rest = rest.subspan(recording.sources[side]);
        }
    }
    return std::make_shared<const Recording>(std::move(wide));
}

/// An imported list has a level for each source, and so has to grow with the design that it was made for.
void widenRecordings(Project& project, PerSide<std::size_t> before, PerSide<std::size_t> after) {
    const bool stillFits =
        std::ranges::any_of(project.designs, [&](const Design& design) { return countsOf(design) == before; });
    std::vector<Sequence> copies;
    for (Sequence& sequence : project.sequences) {
        Sequence grown = sequence;
        for (Cue& cue : grown.cues) {
            cue.recording = cue.recording && cue.recording->sources == before ? widened(*cue.recording, after)
                                                                              : cue.recording;
        }
        if (!stillFits) {
            sequence = std::move(grown);
        } else if (grown != sequence) {
            copies.push_back(std::move(grown));
        }
    }
    for (Sequence& copy : copies) {
        copy.name = freeName(project.sequences, copy.name + " revised");
        project.sequences.push_back(std::move(copy));
    }
}

} // namespace

Status applyRevision(Project& project, const RevisionScope& scope, const Module& revision, const Warn& warn) {
    Design& design = project.designs.at(scope.design);
    for (const Side side : sidesOf(scope.lamps)) {
        if (scope.module.value_or(0) >= design.lamps[side].modules.size()) {
            return fail(
                fmt::format("the {} lamp of {} has {} to replace.", sideNames.of(side), inQuotes(design.name),
                            scope.module ? fmt::format("no module {}", *scope.module + 1) : "no photometry"));
        }
        const auto pixels = revisedPixels(design.lamps[side], scope);
        if (Status fits = pixels ? checkOptics(revisedOptics(*pixels, revision))
                                 : checkPairing(modulesIn(design.lamps[side], scope), scope, revision);
            !fits) {
            return fits;
        }
    }
    const PerSide<std::size_t> before = countsOf(design);
    PerSide<std::vector<std::string>> notes;
    for (const Side side : sidesOf(scope.lamps)) {
        notes[side] = reviseLamp(design, side, scope, revision);
    }
    for (const Side side : sidesOf(scope.lamps)) {
        for (const std::string& note : notes[side]) {
            const bool inBoth =
                std::ranges::count(notes.left, note) > 0 && std::ranges::count(notes.right, note) > 0;
            if (!inBoth || side == Side::Left) {
                warn({{}, 0, inBoth ? note : fmt::format("in the {} lamp, {}", sideNames.of(side), note)});
            }
        }
    }
    if (countsOf(design) != before) {
        widenRecordings(project, before, countsOf(design));
    }
    return {};
}

} // namespace beamwright
