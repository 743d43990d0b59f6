#pragma once

#include "core/base/result.h"
#include "core/sequence/lamp_model.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// The levels of a function of the design. The error names both.
[[nodiscard]] Result<DesignLevels> functionLevels(const LampModel& model, std::string_view function);

/// What the cues and the level tracks of a sequence give, as a function of time alone. The model and the
/// sequence must outlive it.
class BaseLevels {
public:
    /// Fails if the design lacks a function or a source that the sequence names.
    [[nodiscard]] static Result<BaseLevels> make(const LampModel& model, const Sequence& sequence);

    /// The base function with its fades.
    [[nodiscard]] DesignLevels cuedAt(double time) const;

    /// Sets the sources that have keys.
    void applyKeys(double time, DesignLevels& levels) const;

private:
    BaseLevels(const LampModel& model, const Sequence& sequence);

    [[nodiscard]] DesignLevels ownLevels(std::size_t cue, double time) const;

    const Sequence* sequence_;
    DesignLevels first_;
    std::vector<DesignLevels> ofCues_; ///< Empty for a recording.
};

} // namespace beamwright
