#include "core/project/level_store.h"

#include "core/base/limits.h"
#include "core/project/stored_entries.h"

#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

std::string functionEntry(std::size_t number) {
    return fmt::format("levels/{}.f32", number);
}

} // namespace

std::size_t LevelStore::add(const Levels& levels) {
    const auto number = static_cast<std::size_t>(std::ranges::find(levels_, levels) - levels_.begin());
    if (number == levels_.size()) {
        levels_.push_back(levels);
        values_.push_back(levels.values());
    }
    return number;
}

void LevelStore::describe(Json& root) const {
    for (std::size_t i = 0; i < levels_.size(); ++i) {
        root["levels"].push_back({{"entry", functionEntry(i)}, {"sources", levels_[i].size()}});
    }
}

std::vector<ZipEntry> LevelStore::entries() const {
    std::vector<ZipEntry> all;
    all.reserve(values_.size());
    for (const std::vector<float>& values : values_) {
        all.push_back({functionEntry(all.size()), std::as_bytes(std::span(values)), true});
    }
    return all;
}

Result<std::vector<Levels>> readLevelStore(const JsonNode& root, const ZipReader& archive) {
    std::vector<Levels> stored;
    const std::vector<JsonNode> nodes = root.itemsOf("levels");
    requireOwnEntries(nodes, {"entry"});
    for (const JsonNode& node : nodes) {
        const auto values = readNumbers<float>(archive, node["entry"],
                                               node["sources"].wholeNumber(limits::levelsPerLamp), {0.0, 1.0});
        if (!values) {
            return fail(values.error());
        }
        stored.emplace_back(*values);
    }
    return stored;
}

} // namespace beamwright
