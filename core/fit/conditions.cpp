#include "core/fit/conditions.h"

#include "core/analysis/cut_off.h"

#include <algorithm>
#include <cmath>

namespace beamwright {

Conditions::Conditions(const Rule& rule, Specimen specimen, const FitSpace& space)
    : rule_(&rule), specimen_(std::move(specimen)), space_(&space) {}

Conditions::Amount Conditions::sumOver(std::span<const Weighted> places) const {
    Amount sum{0.0, std::vector<double>(space_->size())};
    for (const Layer& layer : specimen_.beam.layers) {
        const double scale = specimen_.scale * space_->transmission(layer.side);
        for (const auto& [direction, weight] : places) {
            const Direction own = layer.pose.toLocal(direction);
            for (const Term& term : layer.mix->terms) {
                sum.factors[space_->indexOf({layer.side, term.source})] +=
                    scale * weight * intensityAt(*term.distribution, own).value;
            }
        }
    }
    return sum;
}

Conditions::Amount Conditions::candelaAt(Direction place, double factor) const {
    return sumOver(std::array{Weighted{place, factor}});
}

void Conditions::hold(const Trial& trial, Direction at, bool lasting, const std::function<Amount()>& value) {
    const std::optional<Reference>& of = trial.limit.of;
    const Direction reference = of ? of->point.value_or(trial.judge.peak().direction) : Direction{};
    // "Below a share of the peak" must hold only for where the peak is, not for where it once was.
    auto& conditions = lasting && (!of || of->point || !trial.isMax) ? lasting_ : passing_;
    const Place place{
        trial.finding.requirement, trial.isMax, {at.h.value, at.v.value, reference.h.value, reference.v.value}};
    if (!conditions.contains(place)) {
        const Amount limit = of ? candelaAt(reference, trial.limit.value) : Amount{trial.limit.value};
        conditions[place] = trial.isMax ? Condition{limit, value(), limit} : Condition{value(), limit, limit};
    }
}

void Conditions::gatherExtremes(const Trial& trial) {
    const Outline& outline = trial.requirement.outline;
    const Extent extent = extentOf(outline);
    const double tile = std::max({1.0, extent.h.length() / 24.0, extent.v.length() / 24.0});
    const double limit = (trial.isMax ? trial.finding.max : trial.finding.min).value_or(0.0);
    const double sign = trial.isMax ? 1.0 : -1.0;
    const double allowed = sign * limit - trial.wanted * limit;

    // The worst place of each tile.
    std::map<std::pair<int, int>, Weighted> worst;
    const auto visit = [&](Direction place, double candela) {
        if (const double badness = sign * specimen_.scale * candela; badness >= allowed) {
            const std::pair key(static_cast<int>(std::floor(place.h.value / tile)),
                                static_cast<int>(std::floor(place.v.value / tile)));
            Weighted& known = worst.try_emplace(key, Weighted{place, badness}).first->second;
            known = badness > known.weight ? Weighted{place, badness} : known;
        }
    };
    trial.judge.scan().visit(outline, visit, [&](Bounds candela) {
        return sign * specimen_.scale * (trial.isMax ? candela.most : candela.least) >= allowed;
    });
    for (const auto& entry : worst) {
        const Direction place = entry.second.direction;
        hold(trial, place, true, [&] { return candelaAt(place); });
    }
}

void Conditions::gatherGradient(const Trial& trial) {
    const Outline& scan = trial.requirement.outline;
    const auto cutOff = steepestEdge(trial.judge.scan().beam(), scan.front(), scan.back());
    if (!cutOff) {
        return;
    }
    // G >= limit means bright >= 10^limit x dark, and a small share of `bright` is that share / ln 10 of G.
    const auto [bright, dark] = cutOff->step;
    const Amount steep = candelaAt(bright);
    const Amount shallow = candelaAt(dark, std::pow(10.0, trial.limit.value));
    const Amount whole = candelaAt(bright, std::numbers::ln10 * trial.limit.value);
    const Place place{trial.finding.requirement, trial.isMax, {bright.h.value, bright.v.value}};
    (trial.isMax ? lasting_ : passing_)[place] =
        trial.isMax ? Condition{shallow, steep, whole} : Condition{steep, shallow, whole};
}

void Conditions::gatherLimit(const Trial& trial) {
    const Outline& outline = trial.requirement.outline;
    const Direction at = trial.finding.at;
    const bool adds = trial.requirement.gauge != Gauge::Everywhere;
    if (adds && !trial.isMax && !trial.judge.scan().coversAll(trial.requirement.needed)) {
        return; // What is lacking may lie outside the beam.
    }
    switch (trial.requirement.gauge) {
    case Gauge::Everywhere:
        gatherExtremes(trial);
        break;
    case Gauge::Highest:
        if (!trial.isMax) {
            hold(trial, at, false, [&] { return candelaAt(at); });
        } else if (outline.empty()) {
            Requirement everywhere = trial.requirement;
            everywhere.outline =
                outlineOf({{at.h.value - 12.0, at.h.value + 12.0}, {at.v.value - 4.0, at.v.value + 4.0}});
            gatherExtremes({trial.judge, trial.finding, everywhere, trial.limit, true, trial.wanted});
        } else {
            gatherExtremes(trial);
        }
        break;
    case Gauge::Sum:
        hold(trial, {}, true, [&] {
            std::vector<Weighted> points(outline.size());
            std::ranges::transform(outline, points.begin(), [](Direction point) {
                return Weighted{point, 1.0};
            });
            return sumOver(points);
        });
        break;
    case Gauge::Flux:
        hold(trial, {}, true, [&] { return sumOver(trial.judge.scan().fluxWeights(extentOf(outline))); });
        break;
    case Gauge::Gradient:
        gatherGradient(trial);
        break;
    case Gauge::Linearity:
        break;
    }
}

bool Conditions::gather(const FitSpace::Point& point, std::span<const double> wanted) {
    specimen_.beam = reweighted(specimen_.beam, [&](SourceId source, float /*weight*/) {
        return static_cast<float>(point[space_->indexOf(source)] * space_->transmission(source.side));
    });
    const Judge judge(specimen_);
    const std::size_t known = lasting_.size();
    passing_.clear();
    for (std::size_t i = 0; i < rule_->requirements.size(); ++i) {
        const Requirement& requirement = rule_->requirements[i];
        const Finding finding = judge.judge(*rule_, i);
        if (finding.value && finding.min && requirement.min) {
            gatherLimit({judge, finding, requirement, *requirement.min, false, wanted[i]});
        }
        if (finding.value && finding.max && requirement.max) {
            gatherLimit({judge, finding, requirement, *requirement.max, true, wanted[i]});
        }
    }
    return lasting_.size() > known;
}

void Conditions::holdPeakAt(std::size_t requirement, Direction place) {
    for (auto& [where, condition] : passing_) {
        if (std::get<0>(where) == requirement && !std::get<1>(where)) {
            condition.more = candelaAt(place);
        }
    }
}

std::vector<LinearMargin> Conditions::margins(const FitSpace::Point& near) const {
    const FitSpace::Point full(space_->size(), 1.0);
    std::vector<LinearMargin> margins;
    const auto add = [&](const std::pair<const Place, Condition>& entry) {
        const auto& [more, less, whole] = entry.second;
        if (less.constant == 0.0 && less.factors.empty()) {
            return; // A minimum of 0 always holds.
        }
        // The floor keeps levels from fading away where only their ratio is limited.
        const double size =
            whole.constant + std::max(dot(whole.factors, near), 0.02 * dot(whole.factors, full));
        const double scale = size > 0.0 ? 1.0 / size : 1.0;
        LinearMargin margin{std::get<0>(entry.first), scale * (more.constant - less.constant), more.factors};
        margin.factors.resize(full.size());
        for (std::size_t j = 0; j < full.size(); ++j) {
            margin.factors[j] = scale * (margin.factors[j] - (less.factors.empty() ? 0.0 : less.factors[j]));
        }
        margins.push_back(std::move(margin));
    };
    std::ranges::for_each(lasting_, add);
    std::ranges::for_each(passing_, add);
    return margins;
}

} // namespace beamwright
