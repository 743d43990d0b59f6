#pragma once

#include "core/night/vision.h"
#include "core/photometry/colour_scale.h"
#include "core/scene/luminaire.h"
#include "core/scene/spot.h"

namespace beamwright {

enum class ViewKind : std::uint8_t { Plot, Wall, Bird, Driver, Sphere };
inline constexpr Names<ViewKind, 5> viewNames{{"candela", "wall", "bird", "driver", "sphere"}};
inline constexpr std::array allViews{ViewKind::Plot, ViewKind::Wall, ViewKind::Bird, ViewKind::Driver,
                                     ViewKind::Sphere};

enum class WallGrid : std::uint8_t { Angular, Metric };
inline constexpr Names<WallGrid, 2> wallGridNames{{"angles", "metres"}};

/// How one view is drawn. None of this changes a measurement.
struct ViewStyle {
    bool falseColour = true;
    bool isoLines = true;
    bool grid = true;
    double exposure = 0.0;                  ///< Of the natural picture, in stops.
    std::optional<ColourScale> lockedScale; ///< Without it, the scale follows the beam.

    bool operator==(const ViewStyle&) const = default;
};

inline constexpr Bounds exposureBounds{-10.0, 10.0};
inline constexpr Bounds scaleBounds{1e-9, 1e15};

/// What the views show, saved with the project so that `render` draws what the window did.
struct ViewSettings {
    Metres wallDistance{10.0};
    WallGrid wallGrid = WallGrid::Angular;
    RoadQuantity roadQuantity = RoadQuantity::Facing;
    ColourMap colourMap = ColourMap::Inferno;
    bool roadOverlay = false; ///< The road in perspective on the candela plot.
    bool showCuts = false;
    Direction cuts{Degrees{0.0}, Degrees{-0.86}}; ///< Where the candela plot's two cuts cross.
    std::array<ViewStyle, allViews.size()> styles{
        ViewStyle{}, ViewStyle{.falseColour = false, .isoLines = false}, ViewStyle{},
        ViewStyle{.falseColour = false, .isoLines = false, .grid = false}, ViewStyle{.isoLines = false}};
    Vision vision;
    SharedLuminaire streetLight; ///< Null for the built-in one.

    [[nodiscard]] ViewStyle& style(ViewKind view) { return styles.at(static_cast<std::size_t>(view)); }
    [[nodiscard]] const ViewStyle& style(ViewKind view) const {
        return styles.at(static_cast<std::size_t>(view));
    }

    bool operator==(const ViewSettings&) const = default;
};

} // namespace beamwright
