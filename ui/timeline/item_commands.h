#pragma once

#include "ui/document/workbench.h"

namespace beamwright {

// What the timeline does to the chosen track and items, by mouse, key or menu. Each is one undo step.

/// Changes the focused sequence and what is chosen in it.
void editPicked(Workbench& workbench, const QString& label, const std::function<void(Sequence&, Pick&)>& change,
                Gesture gesture = {});

/// A key, a waypoint, a clip or a change of function, as suits the track.
void addItem(Workbench& workbench, TrackId track, double time);

void copyItems(Workbench& workbench);

/// The earliest lands on the playhead. Items from one track go to the chosen track, if they suit it.
void pasteItems(Workbench& workbench);

/// The chosen items or road section or, with none chosen, the track.
void deletePicked(Workbench& workbench);

/// All of the chosen track, or of every track.
void pickAllItems(Workbench& workbench);

/// The track above (-1) or below (1) the chosen one, or else the first.
void pickNextTrack(Workbench& workbench, int by);

/// The item or road section before (-1) or after (1) the chosen one on its track. The playhead goes to an item.
void pickNextItem(Workbench& workbench, int by);

} // namespace beamwright
