#pragma once

class QMenuBar;

namespace beamwright {

/// Lets the user search all that the menus offer, and runs what is chosen.
void showCommandPalette(QMenuBar& menus);

} // namespace beamwright
