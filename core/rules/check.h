#pragma once

#include "core/rules/judge.h"

namespace beamwright {

struct CheckOptions {
    bool reaim = false; ///< Aim the beam as the rule says, and use the tolerances that it allows.
    BeamOffset error;   ///< By which the aim is missed.
};

/// A specimen's result under a rule.
struct Check {
    Verdict verdict = Verdict::Pass;
    std::vector<Finding> findings; ///< One for each requirement, in the rule's order.
    LampChoice lamps = LampChoice::Left;
    bool ofMean = false;
    std::string aimedBy; ///< Empty for a beam as it stands.
    BeamOffset aim;
    BeamOffset reaim;              ///< Of the whole beam, on top of the aim.
    std::optional<Extent> covered; ///< What the beam reaches.

    /// The least of all findings; nothing if none has one.
    [[nodiscard]] std::optional<double> margin() const;
};

/// "left lamp", "both lamps added" or "mean of both lamps"
[[nodiscard]] std::string describeLamps(const Check& check);

/// Tolerances are used only where the beam fails without them, and then for the widest margin.
[[nodiscard]] Check checkRule(const Rule& rule, const Specimen& specimen, const CheckOptions& options = {});

/// Puts the lamps on the goniometer and checks them.
[[nodiscard]] Check checkLamps(const Rule& rule, const Design& design, const DesignLevels& levels,
                               LampChoice lamps, bool reaim, const Lighting& earlier = {});

/// A check for each of `lampsInTurn`.
[[nodiscard]] std::vector<Check> checkEachLamp(const Rule& rule, const Design& design,
                                               const DesignLevels& levels, LampChoice lamps, bool reaim,
                                               const Lighting& earlier = {});

[[nodiscard]] std::vector<Finding> worstFirst(std::vector<Finding> findings);

/// By verdict, and then by margin. There must be one.
[[nodiscard]] const Check& worstCheck(std::span<const Check> checks);

/// A requirement as the worse lamp meets it.
struct LampFinding {
    Finding finding;
    LampChoice lamps = LampChoice::Both; ///< One of them only if the other does better.
};

/// Of one or two checks under the same rule, the worst first.
[[nodiscard]] std::vector<LampFinding> worstOfLamps(std::span<const Check> checks);

} // namespace beamwright
