#pragma once

#include "core/base/progress.h"
#include "core/lamp/levels_memo.h"
#include "core/sequence/base_levels.h"
#include "core/sequence/beam_aim.h"
#include "core/sequence/beam_shift.h"
#include "core/sequence/glare_free.h"
#include "core/sequence/moment.h"
#include "core/sequence/object_lights.h"
#include "core/sequence/pacing.h"
#include "core/sequence/pixel_pacing.h"
#include "core/sequence/script.h"

namespace beamwright {

/// What a tick has worked out from its levels. It saves the next one time, and never changes a result.
struct TickMemos {
    ShiftMemo shiftedBase;
    ShiftMemo shiftedHigh;
    ShiftMemo shiftedLow;
    LevelsMemo raised;
    LevelsMemo dipped;
    LevelsMemo wished;
    LevelsMemo base;
    LevelsMemo baseWithinLow;
    LevelsMemo floor;
    LevelsMemo range;

    struct OfArray {
        SumMemo range;
        SumMemo mean;
        SumMemo kept;
    };
    std::vector<OfArray> arrays;
};

/// All that one tick hands to the next. A fresh one starts settled.
struct SequenceState {
    CameraState camera;
    std::optional<BeamAim> aim;
    std::map<std::size_t, std::size_t> markedSince;
    std::vector<ScriptMemory> memories; ///< One for each script.
    std::vector<TightSpot> tightSpots;
    Pacing pacing;
    PixelPacing pixelPacing;
    TickMemos memos;
};

/// A sequence made ready to run on a design. Immutable, so any thread may use it, and cheap to copy.
class Sequencer {
public:
    /// Fails if the design lacks something that the sequence names.
    [[nodiscard]] static Result<Sequencer> make(std::shared_ptr<const LampModel> model, Sequence sequence);
    [[nodiscard]] static Result<Sequencer> make(const Design& design, Sequence sequence);

    [[nodiscard]] const Sequence& sequence() const { return *sequence_; }
    [[nodiscard]] const Design& design() const { return model_->design(); }
    [[nodiscard]] Situation situationAt(std::size_t tick) const { return journey_.at(tick); }

    /// One tick, a function of the state and the situation alone. It fails only if a script does, and the state
    /// is then of no more use.
    [[nodiscard]] Result<Moment> step(SequenceState& state, Situation situation) const;

    /// Hands every tick to `visit` in order, and keeps none.
    [[nodiscard]] Result<Tally> play(const std::function<void(const Moment&)>& visit = {},
                                     const Progress& progress = {}) const;

private:
    Sequencer(std::shared_ptr<const LampModel> model, std::shared_ptr<const Sequence> sequence,
              BaseLevels base);

    [[nodiscard]] Status findLowAndHigh();
    [[nodiscard]] bool isRunning(LightFunction function, const Situation& situation) const;
    [[nodiscard]] int holdTicks() const;
    [[nodiscard]] std::vector<glm::dvec3> lightObjects(SequenceState& state, const ObjectScene& scene,
                                                       DesignLevels& levels) const;
    [[nodiscard]] Status runScripts(SequenceState& state, const ScriptInputs& inputs,
                                    DesignLevels& levels) const;
    [[nodiscard]] DesignLevels guard(SequenceState& state, GlareSurvey& survey,
                                     std::span<const Detection> objects, const DesignLevels& base,
                                     const DesignLevels& wished) const;
    void measure(Moment& moment, GlareSurvey& survey, TickMemos& memos) const;

    std::shared_ptr<const LampModel> model_;
    std::shared_ptr<const Sequence> sequence_;
    BaseLevels base_;
    Journey journey_;
    BeamShift shift_;
    LowBeam low_;
    DesignLevels high_;
    DesignLevels offered_; ///< What high beam would add.
    Lumens offeredFlux_;
};

} // namespace beamwright
