#pragma once

#include "core/photometry/region.h"
#include "core/sequence/lamp_model.h"

#include <deque>
#include <functional>

namespace beamwright {

/// The facing lux from both lamps everywhere on a patch, at any levels.
///
/// The patch is halved into tiles on demand. A bound tells which tiles can matter, and only the smallest of
/// those are sampled, at the very places where the light can be highest.
class LitPatch {
public:
    /// The sources' weighted sum in cd, on the part of each sheet's grid that the patch lies in.
    using Light = std::vector<std::vector<float>>;

    /// A place on the patch, and how each sheet lights it.
    struct Point {
        struct Tap {
            std::size_t part = 0;
            Axis::Position h;
            Axis::Position v;
            double perCandela = 0.0;
        };

        glm::dvec2 at{0.0}; ///< y and z.
        std::vector<Tap> taps;
    };

    struct Tile {
        Patch patch;
        std::vector<Region> regions;    ///< On each part's grid.
        std::vector<Bounds> perCandela; ///< From each part.
        glm::dvec2 cells{0.0};          ///< About how many it spans along y and z.
        int depth = 0;
        std::size_t firstHalf = 0; ///< 0 until it is halved.
        std::vector<Point> points; ///< Empty until it is sampled.

        /// Whether it spans more cells than this, and can be halved.
        [[nodiscard]] bool isWiderThan(double cellCount) const;
    };

    /// The model must outlive it.
    LitPatch(const LampModel& model, std::vector<Pose> poses, const Patch& patch);

    [[nodiscard]] const Patch& patch() const { return tiles_.front().patch; }

    /// The cd of one of the model's arrays on a window of its grid.
    using PixelLight = std::function<std::vector<float>(std::size_t array, const Window& samples)>;

    /// A weight is an emitter's level, or a difference of levels.
    [[nodiscard]] Light lightOf(std::span<const float> weights, const PixelLight& pixelLight) const;

    /// The samples of an array that the patch lies on.
    [[nodiscard]] Window samplesOf(std::size_t array) const;

    /// Whether pixels light it. It then has too many places to look at all that come near a limit.
    [[nodiscard]] bool isFine() const;

    [[nodiscard]] Point pointAt(const glm::dvec2& at) const;
    [[nodiscard]] double luxAt(const Point& point, const Light& light) const;

    /// What each emitter gives at 100 %.
    [[nodiscard]] std::vector<double> luxBySource(const Point& point) const;

    /// What an array gives in the sense of `PixelArray::evenLightOn`.
    [[nodiscard]] double evenLuxAt(const Point& point, std::size_t array, double direct, double mean) const;

    /// No place on the tile has lux outside these.
    [[nodiscard]] Bounds boundsOn(const Tile& tile, const Light& light) const;

    /// What a visit asks for: to go on, or to look at the halves of its tile as well.
    enum class Next : std::uint8_t { Onward, Closer };

    /// Hands `visit` each small tile, with its points, for which `matters` holds, as it does for all around it.
    /// With a guide, it begins where that light is brightest.
    void search(const std::function<bool(const Tile&)>& matters, const std::function<Next(const Tile&)>& visit,
                const Light* guide = nullptr);

    /// The highest lux. On a fine patch it may be 0.1 % too low, but is on the right side of `limit`.
    [[nodiscard]] double peakOf(const Light& light, double limit);

    [[nodiscard]] bool exceeds(const Light& light, double limit);

private:
    /// A sheet that may light the patch.
    struct Part {
        const LampModel::Sheet* sheet = nullptr;
        Window window;
    };

    [[nodiscard]] Tile makeTile(const Patch& patch, int depth) const;
    void halve(Tile& tile);
    void sample(Tile& tile) const;

    const LampModel* model_;
    std::vector<Pose> poses_;
    std::vector<Part> parts_; ///< In the order of their mounts.
    std::deque<Tile> tiles_;
};

} // namespace beamwright
