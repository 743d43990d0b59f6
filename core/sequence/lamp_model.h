#pragma once

#include "core/lamp/design.h"
#include "core/lamp/pixel_array.h"
#include "core/sequence/protection.h"

namespace beamwright {

/// A level for every segment of a design: the left lamp's, then the right one's. Pixels have none here.
using FlatLevels = std::vector<float>;

/// A design's segments in one list and its pixel modules in another, with what the light functions ask about
/// them at every tick. Immutable.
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

    struct Array {
        Side side = Side::Left;
        PixelRun run;
        std::size_t mount = 0;
        std::shared_ptr<const PixelArray> pixels;
        double flux = 0.0; ///< In lm at 100 %, behind the lens.

        [[nodiscard]] PixelImage imageIn(const DesignLevels& levels) const { return {levels[side], run.first}; }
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
        std::optional<std::size_t> array; ///< In place of emitters.
    };

    explicit LampModel(Design design);
    LampModel(const LampModel&) = delete;
    LampModel& operator=(const LampModel&) = delete;
    ~LampModel() = default;

    [[nodiscard]] const Design& design() const { return design_; }
    [[nodiscard]] const std::vector<Emitter>& emitters() const { return emitters_; }
    [[nodiscard]] const std::vector<Mount>& mounts() const { return mounts_; }
    [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }
    [[nodiscard]] const std::vector<Array>& arrays() const { return arrays_; }
    /// Of the emitters.
    [[nodiscard]] std::size_t size() const { return emitters_.size(); }

    /// Each mount in the vehicle frame, with the lamps tilted up.
    [[nodiscard]] std::vector<Pose> posesAt(Degrees tilt) const;

    /// The emitters whose footprint meets a patch, with a margin all round.
    [[nodiscard]] std::vector<std::size_t> emittersAt(std::span<const Pose> poses, const Patch& patch,
                                                      Degrees margin = {}) const;
    /// The same of pixels, whose footprint is their cell.
    [[nodiscard]] std::vector<SourceId> pixelsAt(std::span<const Pose> poses, const Patch& patch,
                                                 Degrees margin = {}) const;
    /// Both together.
    [[nodiscard]] std::vector<SourceId> pointingAt(std::span<const Pose> poses, const Patch& patch,
                                                   Degrees margin = {}) const;

    [[nodiscard]] FlatLevels flatten(const DesignLevels& levels) const;
    /// `levels` with those of the emitters replaced. `flat` may go on after them.
    [[nodiscard]] DesignLevels withEmitters(DesignLevels levels, std::span<const float> flat) const;

private:
    [[nodiscard]] std::size_t mountOf(Side side, const Module& module);
    void addSegments(Side side, const ModuleRun& run);
    void addArray(Side side, const PixelRun& run);

    Design design_;
    std::vector<Array> arrays_;
    std::vector<Emitter> emitters_;
    std::vector<Mount> mounts_;
    std::vector<Sheet> sheets_;
};

/// The body's pitch and the levelling motor both add to the V of the lamps' aim.
[[nodiscard]] Design tilted(Design design, Degrees tilt);

/// The corners of a patch: least y and z first, then y changes, then z.
[[nodiscard]] std::array<glm::dvec3, 4> cornersOf(const Patch& patch);

} // namespace beamwright
