#pragma once

#include "core/lamp/design.h"
#include "core/sequence/protection.h"

namespace beamwright {

/// A level for every source of a design: the left lamp's, then the right one's.
using FlatLevels = std::vector<float>;

/// A design's sources in one list, with what the light functions ask about them at every tick. Immutable.
class LampModel {
public:
    struct Emitter {
        SourceId id;
        const Source* source = nullptr;
        std::size_t module = 0; ///< Within its lamp.
        std::size_t mount = 0;
        int bits = 0;
        double flux = 0.0;               ///< In lm at 100 %, behind the lens.
        std::optional<Extent> footprint; ///< Where it has half its peak, in its own angles.
    };

    /// Sources that share a position and an aim.
    struct Mount {
        Side side = Side::Left;
        Pose inLamp;
        double transmission = 1.0;
    };

    /// Sources of one mount that share a grid.
    struct Sheet {
        std::size_t mount = 0;
        SharedGrid grid;
        std::vector<std::size_t> emitters;
    };

    explicit LampModel(Design design);
    LampModel(const LampModel&) = delete;
    LampModel& operator=(const LampModel&) = delete;
    ~LampModel() = default;

    [[nodiscard]] const Design& design() const { return design_; }
    [[nodiscard]] const std::vector<Emitter>& emitters() const { return emitters_; }
    [[nodiscard]] const std::vector<Mount>& mounts() const { return mounts_; }
    [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }
    [[nodiscard]] std::size_t size() const { return emitters_.size(); }
    [[nodiscard]] std::size_t indexOf(SourceId source) const {
        return source.index + (source.side == Side::Left ? 0 : leftCount_);
    }

    /// Each mount in the vehicle frame, with the lamps tilted up.
    [[nodiscard]] std::vector<Pose> posesAt(Degrees tilt) const;

    /// The sources whose footprint meets a patch, with a margin all round.
    [[nodiscard]] std::vector<std::size_t> pointingAt(std::span<const Pose> poses, const Patch& patch,
                                                      Degrees margin = {}) const;

    /// Each to its module's nearest level.
    [[nodiscard]] FlatLevels quantise(FlatLevels levels) const;

    [[nodiscard]] FlatLevels flatten(const DesignLevels& levels) const;
    [[nodiscard]] DesignLevels unflatten(std::span<const float> levels) const;

private:
    void addModule(Side side, std::size_t index);

    Design design_;
    std::size_t leftCount_;
    std::vector<Emitter> emitters_;
    std::vector<Mount> mounts_;
    std::vector<Sheet> sheets_;
};

/// The body's pitch and the levelling motor both add to the V of the lamps' aim.
[[nodiscard]] Design tilted(Design design, Degrees tilt);

/// The corners of a patch: least y and z first, then y changes, then z.
[[nodiscard]] std::array<glm::dvec3, 4> cornersOf(const Patch& patch);

} // namespace beamwright
