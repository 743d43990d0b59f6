#pragma once

#include "core/project/view_settings.h"
#include "core/rules/rule_library.h"

#include <map>

namespace beamwright {

/// What the Rule check panel holds beams against.
struct RuleSettings {
    std::vector<SharedRuleFile> files; ///< The user's own rules.
    /// The id of a rule by the name of a function. Others get the rule that suits their name.
    std::map<std::string, std::string> chosen;
    bool reaim = false;
    bool onPlot = true; ///< Points and zones are drawn on the candela plot.

    bool operator==(const RuleSettings&) const = default;
};

/// The rule chosen for a function, or else UN R112 class B: for a driving beam if its name has "high" in it,
/// and mirrored if it ends in "-lht".
[[nodiscard]] const Rule& ruleFor(const RuleSettings& settings, const std::string& function);

/// A beam of the project, by name: a function of a design or, with a sequence, a moment on that design.
struct BeamChoice {
    std::string design;
    std::string function; ///< Empty for every source at 100 %.
    std::string sequence;
    double time = 0.0;

    bool operator==(const BeamChoice&) const = default;
};

enum class CompareMode : std::uint8_t { SideBySide, Wipe, Flip, Difference, Ratio, IsoLines, Cuts };
inline constexpr Names<CompareMode, 7> compareModeNames{
    {"side-by-side", "wipe", "flip", "difference", "ratio", "iso-lines", "cuts"}};

inline constexpr std::size_t mostComparedBeams = 4;

/// What the Compare workspace shows. The first beam is the reference.
struct Comparison {
    std::vector<BeamChoice> beams;
    ViewKind view = ViewKind::Plot;
    CompareMode mode = CompareMode::SideBySide;

    bool operator==(const Comparison&) const = default;
};

} // namespace beamwright
