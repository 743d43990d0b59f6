#include "core/project/recording_store.h"

#include "core/base/limits.h"
#include "core/project/stored_entries.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

std::string timesEntry(std::size_t number) {
    return fmt::format("recordings/{}-times.f64", number);
}

std::string levelsEntry(std::size_t number) {
    return fmt::format("recordings/{}-levels.f32", number);
}

} // namespace

std::size_t RecordingStore::add(const std::shared_ptr<const Recording>& recording) {
    const auto number =
        static_cast<std::size_t>(std::ranges::find(recordings_, recording) - recordings_.begin());
    if (number == recordings_.size()) {
        recordings_.push_back(recording);
    }
    return number;
}

void RecordingStore::describe(Json& root) const {
    Json& described = root["recordings"] = Json::array();
    for (const auto& recording : recordings_) {
        described.push_back({{"times", timesEntry(described.size())},
                             {"levels", levelsEntry(described.size())},
                             {"rows", recording->times.size()},
                             {"sources", {recording->sources.left, recording->sources.right}}});
    }
}

std::vector<ZipEntry> RecordingStore::entries() const {
    std::vector<ZipEntry> all;
    for (std::size_t i = 0; i < recordings_.size(); ++i) {
        all.push_back({timesEntry(i), std::as_bytes(std::span(recordings_[i]->times)), true});
        all.push_back({levelsEntry(i), std::as_bytes(std::span(recordings_[i]->levels)), true});
    }
    return all;
}

Result<Recordings> readRecordingStore(const JsonNode& root, const ZipReader& archive) {
    Recordings recordings;
    const std::vector<JsonNode> nodes = root.itemsOf("recordings");
    requireOwnEntries(nodes, {"times", "levels"});
    for (const JsonNode& node : nodes) {
        constexpr std::size_t most = limits::levelsPerLamp;
        const auto counts = node["sources"].items(2);
        const PerSide<std::size_t> sources{counts[0].wholeNumber(most), counts[1].wholeNumber(most)};
        const std::size_t rows = node["rows"].wholeNumber(
            limits::levelsPerList / std::max<std::size_t>(sources.left + sources.right, 1));
        auto times = readNumbers<double>(archive, node["times"], rows, durationBounds);
        auto levels = times.and_then([&](const auto& /*times*/) {
            return readNumbers<float>(archive, node["levels"], rows * (sources.left + sources.right),
                                      {0.0, 1.0});
        });
        if (!levels) {
            return fail(levels.error());
        }
        if (rows == 0 || !std::ranges::is_sorted(*times)) {
            node["times"].refuse("expected at least one time in this entry, in ascending order.");
        }
        recordings.push_back(
            std::make_shared<const Recording>(Recording{sources, std::move(*times), std::move(*levels)}));
    }
    return recordings;
}

} // namespace beamwright
