#include "core/rules/specimen.h"

#include "core/base/named_items.h"

namespace beamwright {
namespace {

Beam beamOnGoniometer(const Design& design, const DesignLevels& levels, LampChoice lamps, const Rule& rule,
                      const Lighting& earlier) {
    if (!rule.meanOfLamps) {
        return lightUp(design, levels, lamps, earlier).overAngles;
    }
    Beam both = lightUp(design, levels, LampChoice::Left, earlier).overAngles;
    const Beam right = lightUp(design, levels, LampChoice::Right, earlier).overAngles;
    both.layers.insert(both.layers.end(), right.layers.begin(), right.layers.end());
    return both;
}

} // namespace

Specimen specimenOf(const Design& design, const DesignLevels& levels, LampChoice lamps, const Rule& rule,
                    bool toBeAimed, const Lighting& earlier) {
    Specimen specimen{beamOnGoniometer(design, levels, lamps, rule, earlier),
                      rule.meanOfLamps ? LampChoice::Both : lamps, rule.meanOfLamps ? 0.5 : 1.0};
    const auto mirrored = indexOf(design.functions, "low" + std::string(mirroredSuffix));
    const auto low =
        rule.id.ends_with(mirroredSuffix) && mirrored ? mirrored : indexOf(design.functions, "low");
    if (toBeAimed && rule.aiming.drivingBeam && low) {
        specimen.passingBeam = beamOnGoniometer(design, levelsOf(design, *low), lamps, rule, earlier);
    }
    return specimen;
}

std::vector<LampChoice> lampsInTurn(const Design& design, LampChoice lamps, const Rule& rule) {
    if (rule.meanOfLamps && hasSources(design)) {
        return {LampChoice::Both};
    }
    std::vector<LampChoice> turns;
    for (const Side side : sidesOf(lamps)) {
        if (sourceCount(design.lamps[side]) > 0) {
            turns.push_back(onlyLamp(side));
        }
    }
    return turns;
}

Beam reweighted(Beam beam, const std::function<float(SourceId, float)>& weightOf) {
    for (Layer& layer : beam.layers) {
        std::vector<Term> terms = layer.mix->terms;
        for (Term& term : terms) {
            term.weight = weightOf({layer.side, term.source}, term.weight);
        }
        if (terms != layer.mix->terms) {
            layer.mix = remix(*layer.mix, std::move(terms));
        }
    }
    return beam;
}

} // namespace beamwright
