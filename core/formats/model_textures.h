#pragma once

#include "core/base/warn.h"
#include "core/files/file_system.h"
#include "core/scene/mesh.h"

#include <map>

struct aiScene; // NOLINT(readability-identifier-naming): the library's name.

namespace beamwright {

/// Finds a model's textures within it or beside it, each once.
class ModelTextures {
public:
    ModelTextures(const aiScene& scene, Path model, Warn warn)
        : scene_(&scene), model_(std::move(model)), warn_(std::move(warn)) {}

    /// Null, after a warning, if it is missing or damaged.
    [[nodiscard]] std::shared_ptr<const Decal> find(const std::string& name);

private:
    [[nodiscard]] Result<Decal> read(const std::string& name) const;

    const aiScene* scene_;
    Path model_;
    Warn warn_;
    std::map<std::string, std::shared_ptr<const Decal>> known_;
};

} // namespace beamwright
