#include "core/fit/margin_repair.h"
#include "core/fit/pixel_fit.h"
#include "core/fit/step_search.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace beamwright {
namespace {

constexpr int mostRounds = 30;
constexpr double marginTolerance = 1e-3;
constexpr double leastPrice = 1e-5;

/// A raster over what a beam must cover of the peak's window or, without one, about H-V.
Outline placesForPeak(const Requirement& requirement) {
    constexpr int columns = 7;
    constexpr int rows = 4;
    const auto [h, v] =
        requirement.needed.empty() ? Extent{{-3.5, 3.5}, {-2.0, 2.0}} : extentOf(requirement.needed);
    Outline places;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const Direction place{{std::lerp(h.least, h.most, (column + 0.5) / columns)},
                                  {std::lerp(v.least, v.most, (row + 0.5) / rows)}};
            if (requirement.outline.empty() || encloses(requirement.outline, place)) {
                places.push_back(place);
            }
        }
    }
    return places;
}

/// Fits one lamp, or both for a rule on their mean: first for margin, then for smoothness, then to the bits.
class RuleFitter {
public:
    /// `goesOn` is asked after every programme.
    RuleFitter(const Rule& rule, const Specimen& specimen, const FitSpace& space, std::function<bool()> goesOn)
        : rule_(&rule), lamps_(specimen.lamps), space_(&space), conditions_(rule, specimen, space),
          goesOn_(std::move(goesOn)), point_(space.withFreeAt(0.5)), conceded_(rule.requirements.size()) {}

    /// Appends the conflicts that it finds.
    FitSpace::Point run(double smoothing, std::vector<Conflict>& conflicts) {
        conditions_.gather(point_, wantedAt(1e9));
        widen();
        for (std::size_t i = 0; i < conceded_.size(); ++i) {
            const Requirement& requirement = rule_->requirements[i];
            if (requirement.gauge == Gauge::Highest && requirement.min && requirementPrices()[i] > leastPrice) {
                relocatePeak(i);
            }
        }
        for (std::size_t i = 0; i < conceded_.size() && margin_ < -1e-6 && goesOn_(); ++i) {
            conflicts.push_back(concede());
            widen();
        }
        const std::vector<double> wanted = wantedAt(margin_ - smoothing * std::abs(margin_) - 1e-7);
        smooth(wanted);
        point_ = space_->rounded(point_);
        repair(wanted);
        if (margin_ > 0.0 && std::ranges::min(wanted) >= 0.0) {
            searchUntilMet(wanted);
        }
        return point_;
    }

private:
    /// `margin` for each requirement that has not been conceded.
    [[nodiscard]] std::vector<double> wantedAt(double margin) const {
        std::vector<double> wanted(conceded_.size());
        std::ranges::transform(conceded_, wanted.begin(), [&](const std::optional<double>& conceded) {
            return conceded.value_or(margin);
        });
        return wanted;
    }

    [[nodiscard]] Programme programmeFor(std::span<const double> wanted) {
        Programme programme = space_->programme(point_);
        owners_.clear();
        for (LinearMargin& margin : conditions_.margins(point_)) {
            std::ranges::transform(margin.factors, margin.factors.begin(), std::negate<>());
            programme.inequalities.push_back(
                {std::move(margin.factors), margin.constant - wanted[margin.requirement]});
            owners_.push_back(margin.requirement);
        }
        return programme;
    }

    /// Maximises the least margin of what has not been conceded, which is one more variable.
    [[nodiscard]] Optimum widest() {
        Programme programme = programmeFor(wantedAt(0.0));
        const std::size_t budgets = programme.inequalities.size() - owners_.size();
        for (std::size_t i = 0; i < programme.inequalities.size(); ++i) {
            programme.inequalities[i].factors.push_back(i >= budgets && !conceded_[owners_[i - budgets]] ? 1.0
                                                                                                         : 0.0);
        }
        programme.gradient.push_back(-1.0);
        programme.bounds.push_back({-1e7, 1e3});
        return minimise(programme);
    }

    void widen() {
        for (int round = 0; round < mostRounds && goesOn_(); ++round) {
            Optimum optimum = widest();
            if (!optimum.feasible) {
                // What was conceded has proved too little, at a place that turned up since.
                concedeMore();
                continue;
            }
            const double before = std::exchange(margin_, optimum.x.back());
            optimum.x.pop_back();
            point_ = std::move(optimum.x);
            prices_ = std::move(optimum.prices);
            pricedOwners_ = owners_;
            const double slack = marginTolerance * std::max(1.0, std::abs(margin_));
            if (!conditions_.gather(point_, wantedAt(margin_ - slack)) && std::abs(margin_ - before) < slack) {
                break;
            }
        }
    }

    /// A peak may lie anywhere in its window, but widening only follows it from where it began.
    void relocatePeak(std::size_t requirement) {
        const auto widenFrom = [&](FitSpace::Point start) {
            point_ = std::move(start);
            conditions_.gather(point_, wantedAt(margin_));
            widen();
        };
        const auto [before, marginBefore] = std::pair(point_, margin_);
        FitSpace::Point best;
        double bestMargin = margin_ + marginTolerance;
        for (const Direction place : placesForPeak(rule_->requirements[requirement])) {
            conditions_.holdPeakAt(requirement, place);
            if (const Optimum optimum = goesOn_() ? widest() : Optimum();
                optimum.feasible && optimum.x.back() > bestMargin) {
                bestMargin = optimum.x.back();
                best.assign(optimum.x.begin(), optimum.x.end() - 1);
            }
        }
        widenFrom(best.empty() ? before : best);
        if (margin_ < marginBefore - marginTolerance) {
            widenFrom(before);
        }
    }

    /// What a unit of slack in each would add to the margin.
    [[nodiscard]] std::vector<double> requirementPrices() const {
        std::vector<double> prices(conceded_.size());
        for (std::size_t i = 0; i < pricedOwners_.size(); ++i) {
            prices[pricedOwners_[i]] += prices_[prices_.size() - pricedOwners_.size() + i];
        }
        return prices;
    }

    void concedeMore() {
        for (std::optional<double>& conceded : conceded_) {
            if (conceded) {
                *conceded -= 0.01 * std::max(1.0, -*conceded);
            }
        }
    }

    /// Names what holds the margin below 0, and lets those requirements stay there.
    Conflict concede() {
        const std::vector<std::string> budgets = space_->budgetNames();
        const std::vector<double> prices = requirementPrices();
        Conflict conflict{.lamps = lamps_, .shortfall = -margin_};
        for (std::size_t i = 0; i < prices.size(); ++i) {
            if (prices[i] > leastPrice) {
                conflict.names.push_back(rule_->requirements[i].name);
                conceded_[i] = conceded_[i].value_or(margin_ - 5.0 * marginTolerance * std::max(1.0, -margin_));
            }
        }
        for (std::size_t i = 0; i < budgets.size(); ++i) {
            if (prices_[i] > leastPrice && std::ranges::count(conflict.names, budgets[i]) == 0) {
                conflict.names.push_back(budgets[i]);
            }
        }
        return conflict;
    }

    void smooth(std::span<const double> wanted) {
        std::vector<double> accepted(wanted.begin(), wanted.end());
        for (double& margin : accepted) {
            margin -= std::min(marginTolerance, std::abs(margin) / 2.0);
        }
        const FitSpace::Point jagged = point_;
        for (int round = 0; round < mostRounds && goesOn_(); ++round) {
            Programme programme = programmeFor(wanted);
            space_->addRoughness(programme, 1.0);
            const Optimum optimum = minimise(programme);
            point_ = optimum.feasible ? optimum.x : jagged;
            if (!optimum.feasible || (!conditions_.gather(point_, accepted) && round > 0)) {
                break;
            }
        }
    }

    void repair(std::span<const double> wanted) {
        for (int round = 0; round < mostRounds && goesOn_(); ++round) {
            if (!conditions_.gather(point_, wanted) && round > 0) {
                break;
            }
            point_ = repairMargins(*space_, conditions_.margins(point_), wanted, point_);
        }
    }

    /// For steps so coarse that the repair leaves a limit broken. Without success, the levels stay.
    void searchUntilMet(std::span<const double> wanted) {
        constexpr int mostSearches = 6;
        const FitSpace::Point repaired = point_;
        const auto isMet = [&](const LinearMargin& margin) { return margin.at(point_) >= 0.0; };
        for (int round = 0; !std::ranges::all_of(conditions_.margins(point_), isMet); ++round) {
            const auto found = round < mostSearches
                                   ? searchSteps(*space_, conditions_.margins(point_), repaired, goesOn_)
                                   : std::nullopt;
            point_ = found.value_or(repaired);
            if (!found) {
                break;
            }
            repair(wanted);
        }
    }

    const Rule* rule_;
    LampChoice lamps_;
    const FitSpace* space_;
    Conditions conditions_;
    std::function<bool()> goesOn_;
    FitSpace::Point point_;
    double margin_ = 0.0;
    std::vector<std::optional<double>> conceded_; ///< The margin left to each requirement that cannot be met.
    std::vector<std::size_t> owners_;             ///< The requirement of each condition in the last programme.
    std::vector<std::size_t> pricedOwners_;       ///< The same for the last that was feasible.
    std::vector<double> prices_;
};

} // namespace

Result<RuleFit> fitSegmentsToRule(const Design& design, const Rule& rule, const FitScope& scope,
                                  const Progress& progress) {
    const std::vector<LampChoice> turns = lampsInTurn(design, scope.lamps, rule);
    if (turns.empty()) {
        return fail("there are no sources to fit. Import photometry first.");
    }
    RuleFit fit{scope.start};
    for (std::size_t turn = 0; turn < turns.size(); ++turn) {
        const Result<FitSpace> space = FitSpace::make(design, scope, turns[turn]);
        if (!space) {
            return fail(space.error());
        }
        bool cancelled = false;
        const auto goesOn = [&] {
            cancelled = cancelled || (progress && !progress(turn, turns.size()));
            return !cancelled;
        };
        RuleFitter fitter(rule, specimenOf(design, scope.start, turns[turn], rule), *space, goesOn);
        std::vector<Conflict> conflicts;
        const auto checkAt = [&](const FitSpace::Point& point) {
            space->store(point, fit.levels);
            return checkLamps(rule, design, fit.levels, turns[turn], false);
        };
        const bool startHolds =
            space->keepsBudgets(space->start()) && checkAt(space->start()).verdict != Verdict::Fail;
        fit.checks.push_back(checkAt(fitter.run(scope.smoothing, conflicts)));
        if (cancelled) {
            return fail("cancelled.");
        }
        // Peaks, cut-offs and coarse steps can hide a solution. One that is known is not given up.
        if (fit.checks.back().verdict == Verdict::Fail && startHolds) {
            fit.checks.back() = checkAt(space->start());
            conflicts.clear();
        }
        fit.conflicts.insert(fit.conflicts.end(), conflicts.begin(), conflicts.end());
        fit.aimed.push_back(checkLamps(rule, design, fit.levels, turns[turn], !rule.aiming.drivingBeam));
    }
    return fit;
}

} // namespace beamwright
