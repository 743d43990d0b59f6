#pragma once

#include <QStringList>

namespace beamwright {

class Document;

// The user's settings keep the last projects, and which beam each one showed. No project file holds that.

/// The newest first.
[[nodiscard]] QStringList recentProjects();
void forgetRecentProjects();

/// Puts the document's file first, with its design, function and sequence.
void noteRecent(const Document& document);

/// Goes to those that were noted for the document's file, as far as it still has them.
void returnToNotedBeam(Document& document);

} // namespace beamwright
