#pragma once

#include "core/lamp/pixel_paint.h"

namespace beamwright {

enum class RoadSymbol : std::uint8_t { GuideLines, Ahead, Left, Right, Warning, Snowflake, Crossing, Cross };
inline constexpr Names<RoadSymbol, 8> roadSymbolNames{
    {"guide-lines", "ahead", "left", "right", "warning", "snowflake", "crossing", "cross"}};

/// A rectangle on level ground, in metres of the vehicle frame, and the levels of what is drawn in it.
struct RoadPlace {
    double ahead = 18.0; ///< Of its middle, as is `left`.
    double left = 0.0;
    double length = 10.0;
    double width = 1.8;
    float level = 1.0F;
    /// The share of their levels that the pixels around the symbol keep. A dark surround makes it stand out.
    float surround = 0.0F;
};

inline constexpr Bounds roadAheadBounds{1.0, 200.0};
inline constexpr Bounds roadLeftBounds{-30.0, 30.0};
inline constexpr Bounds roadSizeBounds{0.1, 200.0};

/// A built-in symbol, or a picture whose white is lit. The top of either lies furthest ahead.
struct RoadDrawing {
    RoadSymbol symbol = RoadSymbol::GuideLines;
    std::shared_ptr<const Mask> picture; ///< In place of the symbol.
    RoadPlace place;
};

/// Paints the pixels of one module so that, from where its lamp is mounted and as it is aimed, they throw the
/// drawing on the road. Returns whether any of it lies in their field of view.
bool projectOnRoad(Levels& levels, const Lamp& lamp, const PixelRun& run, const RoadDrawing& drawing);

} // namespace beamwright
