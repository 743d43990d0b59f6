#pragma once

#include "core/analysis/probe.h"
#include "core/rules/check.h"
#include "ui/document/attention.h"
#include "ui/document/document.h"
#include "ui/document/picks.h"
#include "ui/document/playback.h"

namespace beamwright {

/// All that a panel may watch and ask for. Panels never know each other.
class Workbench {
public:
    Workbench();

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Attention& attention() { return attention_; }
    [[nodiscard]] Picks& picks() { return picks_; }
    [[nodiscard]] Playback& playback() { return playback_; }

    /// The focused beam. It is combined when first asked for after a change, so of a burst of edits only the
    /// newest costs anything.
    [[nodiscard]] const Lighting& lighting();

    /// The focused lamps' peak with every source on, found once for each design.
    [[nodiscard]] Candela fullPeak();

    /// The name under which the focused beam's rule is chosen: that of its function, or of its sequence.
    [[nodiscard]] std::string ruleSubject() const;
    [[nodiscard]] const Rule& rule() const { return ruleFor(document_.project().rules, ruleSubject()); }
    /// Of each focused lamp on its own, made when first asked for after a change. None without sources.
    [[nodiscard]] const std::vector<Check>& checks();

    /// Those sources that give a spot at least `leastShare` of its light, the strongest first.
    [[nodiscard]] std::vector<Contribution> mainContributions(const Spot& spot);

    /// Marks the spot, and selects the sources that light it.
    void pick(const Spot& spot);

    void pinProbe(const Spot& spot);

    static constexpr double leastShare = 0.005;

private:
    struct FullPeak {
        PerSide<Lamp> lamps;
        LampChoice choice = LampChoice::Both;
        Candela intensity;
    };

    Document document_;
    FullPeak fullPeak_;
    Lighting lighting_;
    bool stale_ = true;
    std::optional<std::vector<Check>> checks_;
    QMetaObject::Connection
        staleness_; ///< Made before `attention_` connects, so that nobody hears of a change first.
    Attention attention_;
    Picks picks_;
    Playback playback_;
};

} // namespace beamwright
