#pragma once

#include "core/base/result.h"

#include <filesystem>
#include <functional>
#include <string_view>

namespace beamwright {

using Path = std::filesystem::path;

/// The path as messages show it, in UTF-8.
[[nodiscard]] std::string displayName(const Path& path);

/// In lower case, with its dot.
[[nodiscard]] std::string extensionOf(const Path& path);

/// Says why `path` is not a file that can be read, if it is not.
[[nodiscard]] Status requireFile(const Path& path);

/// Refuses a file beyond `limits::fileBytes`.
[[nodiscard]] Result<std::string> readFile(const Path& path);

/// Has `write` fill a temporary file beside `path`, syncs it and renames it, so that `path` holds either its
/// old content or the whole new one. `mayReplace` is asked at the last moment, while other saves wait.
[[nodiscard]] Status replaceFile(const Path& path, const std::function<Status(const Path& temporary)>& write,
                                 const std::function<Status()>& mayReplace = {});

/// Removes what saves that were killed over an hour ago have left beside `path`.
void removeStaleTemporaries(const Path& path);

/// The same for content that is at hand.
[[nodiscard]] Status writeFile(const Path& path, std::string_view bytes);

} // namespace beamwright
