#pragma once

#include "core/base/warn.h"
#include "core/files/file_system.h"
#include "core/scene/user_model.h"

namespace beamwright {

/// glTF, OBJ, FBX or STL, with its textures, and named after its file. Where the format has no unit, one is
/// guessed from the size and a warning says so.
[[nodiscard]] Result<UserModel> readModel(const Path& path, const Warn& warn);

[[nodiscard]] bool isModelFile(const Path& path);

} // namespace beamwright
