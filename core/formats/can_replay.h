#pragma once

#include "core/base/warn.h"
#include "core/files/text_file.h"
#include "core/lamp/design.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// The levels that a CAN log gives a design, by the names of its database's signals. Each holds until it is
/// sent again, and time begins at the first frame that has any.
[[nodiscard]] Result<std::shared_ptr<const Recording>> replayCanLog(const TextFile& log, const TextFile& dbc,
                                                                    const Design& design, const Warn& warn);

/// By its extension.
[[nodiscard]] bool isReplayableLog(const Path& path);

/// The same from files. Without `dbc`, it takes the one of the log's name beside it.
[[nodiscard]] Result<std::shared_ptr<const Recording>>
replayCanFiles(const Path& log, const std::optional<Path>& dbc, const Design& design, const Warn& warn);

[[nodiscard]] Path dbcBeside(Path log);

} // namespace beamwright
