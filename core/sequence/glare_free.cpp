#include "core/sequence/glare_free.h"

#include "core/lamp/power.h"
#include "core/sequence/glare_search.h"

#include <algorithm>

namespace beamwright {
namespace {

/// The programme gets a little less than the search allows, so that a point beside a known one rarely needs
/// another round.
constexpr double plannedShare = 0.985;

constexpr int mostRounds = 16;
constexpr std::size_t pointsPerRound = 4;
constexpr std::size_t mostTightSpots = 10;

/// The emitters' leeway, and after it that of dials from 0 to 1.
Leeway withDials(Leeway leeway, std::size_t count) {
    const std::size_t size = leeway.floor.size() + count;
    leeway.floor.resize(size, 0.0F);
    leeway.ceiling.resize(size, 1.0F);
    leeway.previous.resize(leeway.previous.empty() ? 0 : size, 1.0F);
    return leeway;
}

/// The budgets of one tick, which grow in number as the search finds points. Its levels are those of the
/// emitters, then those of the pixel zones.
class GlarePlan {
public:
    GlarePlan(GlareSurvey& survey, std::span<const Protection> protections, const Leeway& leeway,
              const Headroom& headroom)
        : survey_(&survey), model_(&survey.model()), protections_(protections),
          zones_(survey, protections, headroom) {
        for (const LampModel::Emitter& emitter : model_->emitters()) {
            dials_.push_back({emitter.bits, emitter.flux});
        }
        std::ranges::copy(zones_.dials(), std::back_inserter(dials_));
        leeway_ = withDials(leeway, dials_.size() - model_->size());
        for (const Side side : bothSides) {
            if (const Lamp& lamp = model_->design().lamps[side]; lamp.powerLimit) {
                addPowerBudget(side, *lamp.powerLimit * (1.0 - 1e-6) - powerOf(lamp, headroom.floor[side]));
            }
        }
        firstPoint_ = budgets_.size();
    }

    /// Dimming all sources for what a bent duty curve takes beyond its chord would set them swinging. So the
    /// power budgets shrink until the exact power fits.
    [[nodiscard]] FlatLevels levels() {
        FlatLevels levels = allot(dials_, leeway_, budgets_);
        for (int round = 0; round < mostRounds && shrinkPowerBudgets(levels, std::exp2(round)); ++round) {
            levels = allot(dials_, leeway_, budgets_);
        }
        return levels;
    }

    /// A fifth of the way down to the floor.
    [[nodiscard]] FlatLevels lowered(FlatLevels levels) const {
        for (std::size_t k = 0; k < levels.size(); ++k) {
            levels[k] = quantisedDown(std::lerp(leeway_.floor[k], levels[k], 0.8F), dials_[k].bits);
        }
        return levels;
    }

    [[nodiscard]] DesignLevels spelledOut(const FlatLevels& levels) const {
        return model_->withEmitters(zones_.levelsAt(std::span(levels).subspan(model_->size())), levels);
    }

    void addTightSpot(const TightSpot& spot) {
        const auto protection = std::ranges::find(protections_, spot.id, &Protection::id);
        if (protection == protections_.end()) {
            return;
        }
        const Patch& patch = protection->patch;
        const GlareSurvey::Site& site = survey_->siteOf(patch);
        const LitPatch::Point point = site.lit.pointAt({std::lerp(patch.y.least, patch.y.most, spot.share.x),
                                                        std::lerp(patch.z.least, patch.z.most, spot.share.y)});
        add(protection - protections_.begin(),
            {&point, allowedAbove(site.lit.luxAt(point, site.low), protection->limit.value)});
    }

    /// Returns whether there were any.
    bool addExcesses(const FlatLevels& levels) {
        const std::size_t known = budgets_.size();
        for (std::size_t i = 0; i < protections_.size(); ++i) {
            GlareSurvey::Site& site = survey_->siteOf(protections_[i].patch);
            const LitPatch::Light added =
                site.lit.lightOf(survey_->aboveLow(levels), [&](std::size_t array, const Window& samples) {
                    return zones_.addedLight(i, array, samples, std::span(levels).subspan(model_->size()));
                });
            const std::vector<Allowance> excesses = excessesOn(site, added, protections_[i].limit.value);
            for (const Allowance& excess :
                 std::span(excesses).first(std::min(excesses.size(), pointsPerRound))) {
                add(i, excess);
            }
        }
        return budgets_.size() > known;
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
            if (room && !known && budget.usedBy(levels, leeway_.floor) > 0.6 * budget.available) {
                tight.push_back(spots_[i]);
            }
        }
        std::ranges::reverse(tight);
        return tight;
    }

private:
    /// The duty curves are taken as straight between floor and ceiling.
    void addPowerBudget(Side side, double spare) {
        Budget& budget =
            budgets_.emplace_back(Budget{std::vector<double>(model_->size()), std::max(spare, 0.0)});
        for (std::size_t k = 0; k < model_->size(); ++k) {
            const Wiring& wiring = model_->emitters()[k].source->wiring;
            if (const double range = leeway_.ceiling[k] - leeway_.floor[k];
                model_->emitters()[k].id.side == side && range > 0.0) {
                budget.perLevel[k] =
                    wiring.watts *
                    (dutyAt(wiring.duty, leeway_.ceiling[k]) - dutyAt(wiring.duty, leeway_.floor[k])) / range;
            }
        }
        std::ranges::copy(zones_.wattsByDial(side), std::back_inserter(budget.perLevel));
    }

    /// By a multiple of the excess. Returns whether there was any.
    bool shrinkPowerBudgets(const FlatLevels& levels, double multiple) {
        if (firstPoint_ == 0) {
            return false;
        }
        const DesignLevels spelled = spelledOut(levels);
        auto budget = budgets_.begin();
        bool any = false;
        for (const Side side : bothSides) {
            const Lamp& lamp = model_->design().lamps[side];
            if (!lamp.powerLimit) {
                continue;
            }
            if (const double excess = powerOf(lamp, spelled[side]) - *lamp.powerLimit; excess > 0.0) {
                const double used = std::min(budget->usedBy(levels, leeway_.floor), budget->available);
                // What was on a tick ago is tried before anything less, or a still scene would never rest.
                const double before =
                    leeway_.previous.empty() ? 0.0 : budget->usedBy(leeway_.previous, leeway_.floor) + 1e-6;
                budget->available = std::max({used - multiple * excess, before < used ? before : 0.0, 0.0});
                any = true;
            }
            ++budget;
        }
        return any;
    }

    void add(std::size_t index, const Allowance& allowance) {
        const Protection& protection = protections_[index];
        const Patch& patch = protection.patch;
        const LitPatch& lit = survey_->siteOf(patch).lit;
        Budget budget{lit.luxBySource(*allowance.point), 0.0};
        budget.available = plannedShare * (allowance.lux + budget.usedBy(survey_->low(), leeway_.floor));
        std::ranges::copy(zones_.luxByDial(index, lit, *allowance.point), std::back_inserter(budget.perLevel));
        budgets_.push_back(std::move(budget));
        const auto shareOf = [](double at, Bounds range) {
            return range.most > range.least ? (at - range.least) / (range.most - range.least) : 0.0;
        };
        spots_.push_back({protection.id,
                          {shareOf(allowance.point->at.x, patch.y), shareOf(allowance.point->at.y, patch.z)}});
    }

    GlareSurvey* survey_;
    const LampModel* model_;
    std::span<const Protection> protections_;
    PixelZones zones_;
    std::vector<Dial> dials_;
    Leeway leeway_;
    std::vector<Budget> budgets_; ///< Those of power, then one for each spot.
    std::size_t firstPoint_ = 0;
    std::vector<TightSpot> spots_;
};

} // namespace

DesignLevels glareFreeLevels(GlareSurvey& survey, std::span<const Protection> protections, const Leeway& leeway,
                             const Headroom& headroom, std::vector<TightSpot>& tightSpots) {
    GlarePlan plan(survey, protections, leeway, headroom);
    for (const TightSpot& spot : tightSpots) {
        plan.addTightSpot(spot);
    }
    FlatLevels levels;
    // Levels leave here only after a search has found nothing, or as the floor, so no failure of the solver can
    // dazzle anyone.
    for (int round = 0; round < 2 * mostRounds; ++round) {
        levels = round < mostRounds ? plan.levels() : plan.lowered(std::move(levels));
        if (!plan.addExcesses(levels)) {
            tightSpots = plan.tightSpots(levels);
            return plan.spelledOut(levels);
        }
    }
    return headroom.floor;
}

DesignLevels maskedLevels(const GlareSurvey& survey, std::span<const Protection> protections,
                          const Leeway& leeway, const Headroom& headroom, Degrees margin) {
    DesignLevels levels = survey.model().withEmitters(headroom.ceiling, leeway.ceiling);
    for (const Protection& protection : protections) {
        for (const auto [side, k] : survey.model().pointingAt(survey.poses(), protection.patch, margin)) {
            levels[side].set(k, headroom.floor[side][k]);
        }
    }
    return levels;
}

} // namespace beamwright
