#include "core/sequence/glare_free.h"

#include "core/lamp/power.h"

#include <algorithm>

namespace beamwright {
namespace {

/// Of the limit. It covers how far the lux can rise between the points that are searched.
constexpr double safetyShare = 0.003;

/// The programme gets a little less than the search allows, so that a point beside a known one rarely needs
/// another round.
constexpr double plannedShare = 0.985;

/// A whole tile gets no light if the low beam crosses the limit on it, so such tiles are made this small.
constexpr double cellsAtCrossing = 1.0;

constexpr int mostRounds = 16;
constexpr std::size_t pointsPerRound = 4;
constexpr std::size_t mostTightSpots = 10;

/// A point, and the lux that may be added to the low beam there.
struct Allowance {
    const LitPatch::Point* point = nullptr;
    double lux = 0.0;
    double used = 0.0; ///< The share of it that the levels at hand take.
    bool nearCrossing = false;
};

double nothingOf(double limit) {
    return 0.25 * luxResolution * limit;
}

double allowedAbove(double low, double limit) {
    return low > limit ? 0.95 * addedShare * limit
                       : std::max((1.0 - safetyShare) * limit - low, nothingOf(limit));
}

Allowance tightestOf(const GlareSurvey::Site& site, std::span<const LitPatch::Point> points,
                     const LitPatch::Light& added, double limit) {
    std::vector<double> lows;
    std::ranges::transform(points, std::back_inserter(lows),
                           [&](const LitPatch::Point& point) { return site.lit.luxAt(point, site.low); });
    // Where the low beam crosses the limit, any added light takes a point over it.
    const auto [least, most] = std::ranges::minmax(lows);
    const bool crosses = least <= (1.0 + safetyShare) * limit && most > limit;
    Allowance tightest;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double allowed = crosses ? nothingOf(limit) : allowedAbove(lows[i], limit);
        if (const double used = site.lit.luxAt(points[i], added) / allowed; used > tightest.used) {
            tightest = {&points[i], allowed, used, crosses};
        }
    }
    return tightest;
}

/// The worst point of each tile that gets too much, the worst first.
std::vector<Allowance> excessesOn(GlareSurvey::Site& site, const FlatLevels& aboveLow, double limit) {
    const LitPatch::Light added = site.lit.lightOf(aboveLow);
    const auto matters = [&](const LitPatch::Tile& tile) {
        const double mostAdded = site.lit.boundOn(tile, added);
        return mostAdded > nothingOf(limit) &&
               mostAdded + site.lit.boundOn(tile, site.low) > (1.0 - safetyShare) * limit;
    };
    std::vector<Allowance> excesses;
    site.lit.search(matters, [&](const LitPatch::Tile& tile) {
        const Allowance tightest = tightestOf(site, tile.points, added, limit);
        if (tightest.used > 1.0 && tightest.nearCrossing && tile.isWiderThan(cellsAtCrossing)) {
            return LitPatch::Next::Closer;
        }
        if (tightest.used > 1.0) {
            excesses.push_back(tightest);
        }
        return LitPatch::Next::Onward;
    });
    std::ranges::stable_sort(excesses, std::greater<>(), &Allowance::used);
    return excesses;
}

/// One for each lamp that has a limit. The duty curves are taken as straight between floor and ceiling.
std::vector<Budget> powerBudgets(const LampModel& model, const Leeway& leeway) {
    std::vector<Budget> budgets;
    for (const Side side : bothSides) {
        const Lamp& lamp = model.design().lamps[side];
        if (!lamp.powerLimit) {
            continue;
        }
        const double spare =
            *lamp.powerLimit * (1.0 - 1e-6) - powerOf(lamp, model.unflatten(leeway.floor)[side]);
        Budget& budget = budgets.emplace_back(Budget{std::vector<double>(model.size()), std::max(spare, 0.0)});
        for (std::size_t k = 0; k < model.size(); ++k) {
            const Wiring& wiring = model.emitters()[k].source->wiring;
            if (const double range = leeway.ceiling[k] - leeway.floor[k];
                model.emitters()[k].id.side == side && range > 0.0) {
                budget.perLevel[k] =
                    wiring.watts *
                    (dutyAt(wiring.duty, leeway.ceiling[k]) - dutyAt(wiring.duty, leeway.floor[k])) / range;
            }
        }
    }
    return budgets;
}

/// The budgets of one tick, which grow in number as the search finds points.
class GlarePlan {
public:
    GlarePlan(GlareSurvey& survey, const Leeway& leeway)
        : survey_(&survey), leeway_(&leeway), budgets_(powerBudgets(survey.model(), leeway)),
          firstPoint_(budgets_.size()) {}

    /// Dimming all sources for what a bent duty curve takes beyond its chord would set them swinging. So the
    /// power budgets shrink until the exact power fits.
    [[nodiscard]] FlatLevels levels() {
        FlatLevels levels = allot(survey_->model(), *leeway_, budgets_);
        for (int round = 0; round < mostRounds && shrinkPowerBudgets(levels, std::exp2(round)); ++round) {
            levels = allot(survey_->model(), *leeway_, budgets_);
        }
        return levels;
    }

    void addTightSpot(const Protection& protection, const glm::dvec2& share) {
        const Patch& patch = protection.patch;
        const GlareSurvey::Site& site = survey_->siteOf(patch);
        const LitPatch::Point point = site.lit.pointAt(
            {std::lerp(patch.y.least, patch.y.most, share.x), std::lerp(patch.z.least, patch.z.most, share.y)});
        add(protection, {&point, allowedAbove(site.lit.luxAt(point, site.low), protection.limit.value)});
    }

    /// Returns whether there were any.
    bool addExcesses(const Protection& protection, const FlatLevels& levels) {
        const std::vector<Allowance> excesses =
            excessesOn(survey_->siteOf(protection.patch), survey_->aboveLow(levels), protection.limit.value);
        for (const Allowance& excess : std::span(excesses).first(std::min(excesses.size(), pointsPerRound))) {
            add(protection, excess);
        }
        return !excesses.empty();
    }

    /// The newest of those points that are close to their limit, or that keep a source dark.
    [[nodiscard]] std::vector<TightSpot> tightSpots(const FlatLevels& levels) const {
        std::vector<TightSpot> tight;
        for (std::size_t i = spots_.size(); i-- > 0;) {
            const Budget& budget = budgets_[firstPoint_ + i];
            const bool room = std::ranges::count(tight, spots_[i].id, &TightSpot::id) <
                              static_cast<std::ptrdiff_t>(mostTightSpots);
            const bool known = std::ranges::any_of(tight, [&](const TightSpot& other) {
                const glm::dvec2 apart = other.share - spots_[i].share;
                return other.id == spots_[i].id && std::abs(apart.x) < 0.08 && std::abs(apart.y) < 0.15;
            });
            if (room && !known && budget.usedBy(levels, leeway_->floor) > 0.6 * budget.available) {
                tight.push_back(spots_[i]);
            }
        }
        std::ranges::reverse(tight);
        return tight;
    }

private:
    /// By a multiple of the excess. Returns whether there was any.
    bool shrinkPowerBudgets(const FlatLevels& levels, double multiple) {
        const LampModel& model = survey_->model();
        auto budget = budgets_.begin();
        bool any = false;
        for (const Side side : bothSides) {
            const Lamp& lamp = model.design().lamps[side];
            if (!lamp.powerLimit) {
                continue;
            }
            if (const double excess = powerOf(lamp, model.unflatten(levels)[side]) - *lamp.powerLimit;
                excess > 0.0) {
                const double used = std::min(budget->usedBy(levels, leeway_->floor), budget->available);
                // What was on a tick ago is tried before anything less, or a still scene would never rest.
                const double before =
                    leeway_->previous.empty() ? 0.0 : budget->usedBy(leeway_->previous, leeway_->floor) + 1e-6;
                budget->available = std::max({used - multiple * excess, before < used ? before : 0.0, 0.0});
                any = true;
            }
            ++budget;
        }
        return any;
    }

    void add(const Protection& protection, const Allowance& allowance) {
        const Patch& patch = protection.patch;
        Budget budget{survey_->siteOf(patch).lit.luxBySource(*allowance.point), 0.0};
        budget.available = plannedShare * (allowance.lux + budget.usedBy(survey_->low(), leeway_->floor));
        budgets_.push_back(std::move(budget));
        const auto shareOf = [](double at, Bounds range) {
            return range.most > range.least ? (at - range.least) / (range.most - range.least) : 0.0;
        };
        spots_.push_back({protection.id,
                          {shareOf(allowance.point->at.x, patch.y), shareOf(allowance.point->at.y, patch.z)}});
    }

    GlareSurvey* survey_;
    const Leeway* leeway_;
    std::vector<Budget> budgets_; ///< Those of power, then one for each spot.
    std::size_t firstPoint_;
    std::vector<TightSpot> spots_;
};

} // namespace

FlatLevels glareFreeLevels(GlareSurvey& survey, std::span<const Protection> protections, const Leeway& leeway,
                           std::vector<TightSpot>& tightSpots) {
    GlarePlan plan(survey, leeway);
    for (const TightSpot& spot : tightSpots) {
        if (const auto protection = std::ranges::find(protections, spot.id, &Protection::id);
            protection != protections.end()) {
            plan.addTightSpot(*protection, spot.share);
        }
    }
    FlatLevels levels;
    // Levels leave here only after a search has found nothing, or as the floor, so no failure of the solver can
    // dazzle anyone.
    for (int round = 0; round < 2 * mostRounds; ++round) {
        if (round < mostRounds) {
            levels = plan.levels();
        } else {
            for (std::size_t k = 0; k < levels.size(); ++k) {
                levels[k] = quantisedDown(std::lerp(leeway.floor[k], levels[k], 0.8F),
                                          survey.model().emitters()[k].bits);
            }
        }
        bool tooBright = false;
        for (const Protection& protection : protections) {
            tooBright = plan.addExcesses(protection, levels) || tooBright;
        }
        if (!tooBright) {
            tightSpots = plan.tightSpots(levels);
            return levels;
        }
    }
    return leeway.floor;
}

FlatLevels maskedLevels(const GlareSurvey& survey, std::span<const Protection> protections,
                        const Leeway& leeway, Degrees margin) {
    FlatLevels levels = leeway.ceiling;
    for (const Protection& protection : protections) {
        for (const std::size_t k : survey.model().pointingAt(survey.poses(), protection.patch, margin)) {
            levels[k] = leeway.floor[k];
        }
    }
    return levels;
}

} // namespace beamwright
