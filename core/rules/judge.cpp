#include "core/rules/judge.h"

#include "core/analysis/beam_figures.h"
#include "core/analysis/cut_off.h"
#include "core/analysis/probe.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace beamwright {
namespace {

/// `room` as a share of the limit. What is only the rounding of a double counts as none.
double shareOfLimit(double room, double limit) {
    if (limit <= 0.0) {
        return room == 0.0 ? 0.0 : std::copysign(1.0, room);
    }
    return std::abs(room) < 1e-12 * limit ? 0.0 : room / limit;
}

/// Where light outside the beam's range can only add to a value, too little of it proves nothing.
bool growsWithCoverage(Gauge gauge) {
    return gauge != Gauge::Everywhere;
}

} // namespace

Direction inBeam(Direction place, BeamOffset offset) {
    return {{place.h.value - offset.h}, {place.v.value - offset.v}};
}

Outline inBeam(Outline outline, BeamOffset offset) {
    for (Direction& corner : outline) {
        // What reaches a pole or the side of the half-sphere stands for "all the way", wherever the beam aims.
        const Direction moved = inBeam(corner, offset);
        corner = {std::abs(corner.h.value) == 90.0 ? corner.h : moved.h,
                  std::abs(corner.v.value) == 90.0 ? corner.v : moved.v};
    }
    return outline;
}

bool isWorse(const Finding& first, const Finding& second) {
    constexpr double unknown = std::numeric_limits<double>::infinity();
    return first.verdict != second.verdict ? first.verdict > second.verdict
                                           : first.margin.value_or(unknown) < second.margin.value_or(unknown);
}

const Peak& Judge::peak() const {
    if (!peak_) {
        peak_ = peakOf(scan_.beam());
    }
    return *peak_;
}

Judge::Readings Judge::readExtremes(const Outline& outline) const {
    Sample lowest{std::numeric_limits<double>::infinity()};
    Sample highest{-1.0};
    const auto visit = [&](Direction direction, double candela) {
        if (candela < lowest.value) {
            lowest = {candela, direction};
        }
        if (candela > highest.value) {
            highest = {candela, direction};
        }
    };
    scan_.visit(outline, visit,
                [&](Bounds candela) { return candela.least < lowest.value || candela.most > highest.value; });
    if (highest.value < 0.0) {
        return {};
    }
    return {Sample{scale_ * lowest.value, lowest.at}, Sample{scale_ * highest.value, highest.at}};
}

Judge::Sample Judge::readSum(const Outline& points) const {
    Sample sum{0.0, points[points.size() / 2]};
    for (const Direction point : points) {
        sum.value += scale_ * intensityAt(scan_.beam(), point).value;
    }
    return sum;
}

Judge::Sample Judge::readFlux(const Extent& extent) const {
    Sample flux{0.0, {{extent.h.middle()}, {extent.v.middle()}}};
    for (const auto& [direction, weight] : scan_.fluxWeights(extent)) {
        flux.value += scale_ * weight * intensityAt(scan_.beam(), direction).value;
    }
    return flux;
}

std::optional<Judge::Sample> Judge::readLinearity(const Extent& extent) const {
    Outline places;
    for (const double h : {extent.h.least, extent.h.middle(), extent.h.most}) {
        const auto cutOff = findCutOff(scan_.beam(), {{h}, {extent.v.least}}, {{h}, {extent.v.most}});
        if (!cutOff) {
            return std::nullopt;
        }
        places.push_back(cutOff->place);
    }
    return Sample{tidyAngle(extentOf(places).v.length()), places[1]};
}

Judge::Readings Judge::read(const Requirement& requirement, BeamOffset offset) const {
    const Outline outline = inBeam(requirement.outline, offset);
    const Outline needed = inBeam(requirement.needed, offset);
    const auto isCovered = [&](Direction point) { return covers(scan_.beam(), point); };
    bool covered = scan_.coversAll(needed);
    std::optional<Sample> only;
    switch (requirement.gauge) {
    case Gauge::Everywhere: {
        Readings extremes = readExtremes(outline);
        extremes.covered = covered;
        return extremes;
    }
    case Gauge::Sum:
        covered = std::ranges::all_of(needed, isCovered);
        only = std::ranges::any_of(outline, isCovered) ? std::optional(readSum(outline)) : std::nullopt;
        break;
    case Gauge::Highest:
        only = outline.empty() ? Sample{scale_ * peak().intensity.value, peak().direction}
                               : readExtremes(outline).highest;
        break;
    case Gauge::Gradient:
        if (const auto cutOff = steepestEdge(scan_.beam(), outline.front(), outline.back())) {
            only = {cutOff->gradient, cutOff->place};
        } else if (covered) {
            only = {0.0, outline.front()};
        }
        break;
    case Gauge::Linearity:
        only = readLinearity(extentOf(outline));
        break;
    case Gauge::Flux:
        only = readFlux(extentOf(outline));
        break;
    }
    return {only, only, covered};
}

std::optional<double> Judge::resolve(const std::optional<Limit>& limit, BeamOffset offset) const {
    if (!limit) {
        return std::nullopt;
    }
    if (!limit->of) {
        return limit->value;
    }
    if (!limit->of->point) {
        return limit->value * scale_ * peak().intensity.value;
    }
    const Direction point = inBeam(*limit->of->point, offset);
    if (!covers(scan_.beam(), point)) {
        return std::nullopt;
    }
    return limit->value * scale_ * intensityAt(scan_.beam(), point).value;
}

Finding Judge::judge(const Rule& rule, std::size_t index, BeamOffset offset) const {
    const Requirement& requirement = rule.requirements.at(index);
    const auto [lowest, highest, covered] = read(requirement, offset);
    Finding finding{.requirement = index,
                    .min = resolve(requirement.min, offset),
                    .max = resolve(requirement.max, offset),
                    .offset = offset};
    if (!lowest || !highest) {
        // A covered requirement without a value is a cut-off that is not there.
        finding.verdict = covered ? Verdict::Fail : Verdict::Incomplete;
        finding.at = inBeam(requirement.outline.front(), offset);
        return finding;
    }
    const bool limitsKnown = finding.min.has_value() == requirement.min.has_value() &&
                             finding.max.has_value() == requirement.max.has_value();
    finding.verdict = covered && limitsKnown ? Verdict::Pass : Verdict::Incomplete;
    finding.value = requirement.min ? lowest->value : highest->value;
    finding.at = requirement.min ? lowest->at : highest->at;

    const auto hold = [&](const Sample& sample, double margin, bool strict) {
        if (margin < 0.0 || (strict && margin == 0.0)) {
            finding.verdict = Verdict::Fail;
        }
        if (!finding.margin || margin < *finding.margin) {
            finding.margin = margin;
            finding.value = sample.value;
            finding.at = sample.at;
        }
    };
    if (requirement.min && finding.min) {
        const double margin = shareOfLimit(lowest->value - *finding.min, *finding.min);
        if (covered || margin > 0.0 || !growsWithCoverage(requirement.gauge)) {
            hold(*lowest, margin, requirement.min->strict);
        }
    }
    if (requirement.max && finding.max) {
        hold(*highest, shareOfLimit(*finding.max - highest->value, *finding.max), requirement.max->strict);
    }
    return finding;
}

} // namespace beamwright
