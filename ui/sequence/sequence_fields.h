#pragma once

#include "core/lamp/design.h"
#include "core/project/project.h"
#include "ui/sequence/form.h"

namespace beamwright {

/// The sequence's length, and what there is to set on the chosen track and items.
[[nodiscard]] std::vector<FormField> fieldsOfPick(const Project& project, const Sequence& sequence,
                                                  const Design& design, const Pick& pick);

/// The headings of the light functions' settings, and then those of the night.
[[nodiscard]] QStringList settingGroups();

/// The heading under which the settings for a track are, if it has any.
[[nodiscard]] std::optional<QString> settingGroupFor(const Sequence& sequence, TrackId track);

[[nodiscard]] std::vector<FormField> fieldsOfGroup(const Sequence& sequence, const Design& design,
                                                   const QString& group);

} // namespace beamwright
