#include "core/formats/model_textures.h"

#include "core/base/text.h"
#include "core/formats/decal_reader.h"

#include <assimp/scene.h>

#include <algorithm>
#include <charconv>

namespace beamwright {
namespace {

/// glTF names its files as URIs.
std::string withoutEscapes(std::string name) {
    for (std::size_t at = name.find('%'); at != std::string::npos && at + 2 < name.size();
         at = name.find('%', at + 1)) {
        unsigned code = 0;
        if (std::from_chars(&name[at + 1], &name[at + 3], code, 16).ptr == &name[at + 3]) {
            name.replace(at, 3, 1, static_cast<char>(code));
        }
    }
    return name;
}

std::optional<Path> inAnyCase(const Path& folder, const std::string& name) {
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
        if (lowerCase(entry->path().filename().string()) == lowerCase(name)) {
            return entry->path();
        }
    }
    return std::nullopt;
}

/// Models name their textures as the system that made them did: with backslashes, in any case, and often in a
/// folder that exists only there.
std::optional<Path> locate(const Path& folder, std::string name) {
    std::ranges::replace(name, '\\', '/');
    for (const Path& written : {Path(name), Path(withoutEscapes(name))}) {
        for (const Path& within : {written.parent_path(), Path(), Path("textures"), Path("Textures"),
                                   written.parent_path().filename()}) {
            if (auto found = inAnyCase(folder / within / "", written.filename().string())) {
                return found;
            }
        }
    }
    return std::nullopt;
}

} // namespace

Result<Decal> ModelTextures::read(const std::string& name) const {
    if (const aiTexture* embedded = scene_->GetEmbeddedTexture(name.c_str());
        embedded != nullptr && embedded->mHeight == 0) {
        return decodeDecal(name, {reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth});
    }
    const std::optional<Path> path = locate(std::filesystem::absolute(model_).parent_path(), name);
    if (!path) {
        return fail("it is not beside the model.");
    }
    return readFile(*path).and_then([&](const std::string& bytes) { return decodeDecal(name, bytes); });
}

std::shared_ptr<const Decal> ModelTextures::find(const std::string& name) {
    const auto [entry, isNew] = known_.try_emplace(name);
    if (isNew) {
        if (Result<Decal> decal = read(name)) {
            entry->second = std::make_shared<const Decal>(std::move(*decal));
        } else {
            warn_({displayName(model_), 0,
                   "the texture " + inQuotes(toUtf8(name)) + " is left out: " + decal.error().cause});
        }
    }
    return entry->second;
}

} // namespace beamwright
