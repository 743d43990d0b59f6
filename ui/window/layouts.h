#pragma once

#include "ui/window/docks.h"

#include <span>

namespace beamwright {

/// The standard arrangement of a workspace.
struct Layout {
    const char* key;       ///< Under which the user's own is remembered.
    const char* focused;   ///< The panel that gets the keyboard.
    const char* companion; ///< The panel that stays beside a maximised one.
    void (*arrange)(const Docks&);
    void (*proportion)(const Docks&);
};

/// Design, Compare, Sequence and Drive.
[[nodiscard]] std::span<const Layout> layouts();

} // namespace beamwright
