#include "core/sequence/allotment.h"

#include "core/sequence/packing.h"

#include <algorithm>
#include <numeric>

namespace beamwright {
namespace {

constexpr double worthOfNewLight = 0.8;

/// A part of one source's range, which the programme may take wholly or partly.
struct Portion {
    std::size_t source = 0;
    double size = 0.0;
    double worth = 0.0;
};

/// The ceiling, lowered to what each source could have if it were alone. No share of a budget is then above 1,
/// which keeps the programme well scaled where a budget is all but zero.
FlatLevels reachable(std::span<const Dial> dials, const Leeway& leeway, std::span<const Budget> budgets) {
    FlatLevels most = leeway.ceiling;
    for (const auto& [perLevel, available] : budgets) {
        for (std::size_t k = 0; k < most.size(); ++k) {
            if (perLevel[k] * (most[k] - leeway.floor[k]) > available) {
                most[k] = std::max(quantisedDown(leeway.floor[k] + available / perLevel[k], dials[k].bits),
                                   leeway.floor[k]);
            }
        }
    }
    return most;
}

std::vector<Portion> portionsOf(std::span<const Dial> dials, const Leeway& leeway, const FlatLevels& most) {
    std::vector<Portion> portions;
    for (std::size_t k = 0; k < most.size(); ++k) {
        const double on =
            leeway.previous.empty() ? most[k] : std::clamp(leeway.previous[k], leeway.floor[k], most[k]);
        for (const auto& [size, merit] :
             {std::pair(on - leeway.floor[k], 1.0), std::pair(most[k] - on, worthOfNewLight)}) {
            if (size > 0.0) {
                portions.push_back({k, size, size * merit * dials[k].flux});
            }
        }
    }
    return portions;
}

FlatLevels bestRoundedDown(std::span<const Dial> dials, const Leeway& leeway, const FlatLevels& most,
                           std::span<const Budget> budgets) {
    const std::vector<Portion> portions = portionsOf(dials, leeway, most);
    Packing packing;
    std::ranges::transform(portions, std::back_inserter(packing.worth), &Portion::worth);
    for (const Budget& budget : budgets) {
        std::ranges::transform(
            portions, std::back_inserter(packing.shares.emplace_back()), [&](const Portion& portion) {
                return budget.perLevel[portion.source] * portion.size / std::max(budget.available, 1e-300);
            });
    }
    const std::vector<double> taken = solve(packing);
    std::vector<double> exact(leeway.floor.begin(), leeway.floor.end());
    for (std::size_t i = 0; i < portions.size(); ++i) {
        exact[portions[i].source] += taken[i] * portions[i].size;
    }
    FlatLevels levels(exact.size());
    for (std::size_t k = 0; k < levels.size(); ++k) {
        // Round down: rounding to nearest could lift a source over the glare limit.
        levels[k] = std::clamp(quantisedDown(exact[k], dials[k].bits), leeway.floor[k], most[k]);
    }
    return levels;
}

/// Hands out what rounding left over, the most flux for the least of the budgets first.
class Leftovers {
public:
    Leftovers(std::span<const Dial> dials, std::span<const Budget> budgets, const FlatLevels& floor,
              FlatLevels& levels)
        : dials_(dials), budgets_(budgets), levels_(&levels) {
        std::vector<double> cost(levels.size());
        for (const Budget& budget : budgets) {
            used_.push_back(budget.usedBy(levels, floor));
            for (std::size_t k = 0; k < cost.size(); ++k) {
                cost[k] =
                    std::max(cost[k], budget.perLevel[k] / std::max(budget.available * dials[k].flux, 1e-300));
            }
        }
        order_.resize(levels.size());
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, {}, [&](std::size_t k) { return cost[k]; });
    }

    /// Raises sources toward `most`, as long as no budget is used beyond `share`.
    void raiseToward(const FlatLevels& most, double share) {
        for (const std::size_t k : order_) {
            float& level = (*levels_)[k];
            double rise = most[k] - level;
            for (std::size_t row = 0; row < used_.size() && rise > 0.0; ++row) {
                if (const double each = budgets_[row].perLevel[k]; each > 0.0) {
                    rise = std::min(rise, (share * budgets_[row].available - used_[row]) / each);
                }
            }
            const int bits = dials_[k].bits;
            const float raised = rise > 0.0 && bits > 0 ? quantisedDown(level + rise, bits) : level;
            for (std::size_t row = 0; row < used_.size() && raised > level; ++row) {
                used_[row] += budgets_[row].perLevel[k] * (raised - level);
            }
            level = raised;
        }
    }

private:
    std::span<const Dial> dials_;
    std::span<const Budget> budgets_;
    FlatLevels* levels_;
    std::vector<double> used_;
    std::vector<std::size_t> order_;
};

} // namespace

double Budget::usedBy(const FlatLevels& levels, const FlatLevels& floor) const {
    double used = 0.0;
    for (std::size_t k = 0; k < levels.size(); ++k) {
        used += perLevel[k] * (levels[k] - floor[k]);
    }
    return used;
}

FlatLevels allot(std::span<const Dial> dials, const Leeway& leeway, std::span<const Budget> budgets) {
    if (budgets.empty()) {
        return leeway.ceiling;
    }
    const FlatLevels most = reachable(dials, leeway, budgets);
    FlatLevels levels = bestRoundedDown(dials, leeway, most, budgets);
    Leftovers leftovers(dials, budgets, leeway.floor, levels);
    if (leeway.previous.empty()) {
        leftovers.raiseToward(most, 1.0);
        return levels;
    }
    FlatLevels asBefore = most;
    std::ranges::transform(most, leeway.previous, asBefore.begin(), std::ranges::min);
    leftovers.raiseToward(asBefore, 1.0);
    // A step up that only just fits would have to be taken back at the next tick.
    leftovers.raiseToward(most, 0.85);
    return levels;
}

} // namespace beamwright
