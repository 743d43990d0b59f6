#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/rules/check.h"

#include <set>

namespace beamwright {

/// What a fit may change.
struct FitScope {
    LampChoice lamps = LampChoice::Both;
    DesignLevels start; ///< Locked sources and other lamps keep these. Free sources stay near them if they can.
    std::set<SourceId> locked;
    std::optional<Lumens> fluxBudget;  ///< For each lamp.
    std::optional<double> powerBudget; ///< In W, for each lamp. A lamp's own power limit always holds.
    double smoothing = 0.05;           ///< The share of a rule's widest margin that is given up for smoothness.
};

inline constexpr Bounds budgetBounds{0.001, 1e6};
inline constexpr Bounds smoothingPercentBounds{0.0, 90.0};

/// Requirements and budgets that cannot all be met. One alone is beyond the lamp whatever else is given up.
struct Conflict {
    LampChoice lamps = LampChoice::Left;
    std::vector<std::string> names;
    double shortfall = 0.0; ///< The least share of its limit by which one of the requirements must be missed.
};

struct RuleFit {
    DesignLevels levels;       ///< Quantised.
    std::vector<Check> checks; ///< Of those levels as they stand, for each lamp in turn.
    std::vector<Check> aimed;  ///< The same once a passing beam is aimed by its cut-off.
    std::vector<Conflict> conflicts;

    [[nodiscard]] Verdict verdict() const { return worstCheck(checks).verdict; }
};

/// Levels whose least margin is as wide as can be, but for the part that is given up for smoothness. Where
/// requirements conflict, they are missed by as little as can be and the others are met.
[[nodiscard]] Result<RuleFit> fitToRule(const Design& design, const Rule& rule, const FitScope& scope,
                                        const Progress& progress = {});

struct TargetFit {
    DesignLevels levels; ///< Quantised.
    /// The root mean square of the difference, as a share of the target's: over solid angle, wherever the
    /// target was measured, and for the worse lamp.
    double residual = 0.0;
};

/// The levels with the least residual. Each lamp is fitted without its aim.
[[nodiscard]] Result<TargetFit> fitToTarget(const Design& design, const Beam& target, const FitScope& scope,
                                            const Progress& progress = {});

} // namespace beamwright
