#include "core/link/link_request.h"

#include "core/base/text.h"
#include "core/files/json_reader.h"

#include <fmt/format.h>

#include <bit>
#include <cmath>
#include <limits>

namespace beamwright {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr std::string_view binaryMark = "BWL1";
constexpr std::size_t mostParts = 1024;
constexpr std::size_t lastTick = std::numeric_limits<std::uint32_t>::max();

enum class Codes : std::uint8_t { Bytes = 1, Words = 2, OneWord = 3 };

struct RunHead {
    std::uint8_t side = 0;
    Codes codes = Codes::Words;
    std::uint16_t unused = 0;
    std::uint32_t first = 0;
    std::uint32_t count = 0;
};

struct RequestHead {
    std::array<char, 4> mark{};
    std::uint32_t tick = 0;
    std::uint16_t part = 0;
    std::uint16_t parts = 0;
};

/// Takes it off the front.
template <typename Value>
std::optional<Value> takeFrom(std::string_view& bytes) {
    Value value{};
    if (bytes.copy(reinterpret_cast<char*>(&value), sizeof(Value)) < sizeof(Value)) {
        return std::nullopt;
    }
    bytes.remove_prefix(sizeof(Value));
    return value;
}

template <typename Value>
void appendTo(std::string& bytes, const Value& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof(Value));
}

template <typename Code>
std::vector<float> takeLevels(std::string_view& bytes, std::size_t count) {
    std::vector<float> levels(std::min(count, bytes.size() / sizeof(Code)));
    for (float& level : levels) {
        level = static_cast<float>(takeFrom<Code>(bytes).value_or(0)) / std::numeric_limits<Code>::max();
    }
    return levels;
}

Result<LevelRun> takeRun(std::string_view& bytes, const PerSide<std::size_t>& sources) {
    const std::optional<RunHead> head = takeFrom<RunHead>(bytes);
    if (!head || head->side > 1 || head->codes < Codes::Bytes || head->codes > Codes::OneWord) {
        return fail("expected the 12 bytes that begin a run, with lamp 0 or 1 and form 1, 2 or 3.");
    }
    LevelRun run{static_cast<Side>(head->side), head->first, head->count};
    if (run.count == 0 || run.first + run.count > sources[run.side]) {
        return fail(fmt::format("a run of {} sources from {} does not fit the {} lamp, which has {}.",
                                run.count, run.first, sideNames.of(run.side), sources[run.side]));
    }
    const std::size_t codes = head->codes == Codes::OneWord ? 1 : run.count;
    run.levels = head->codes == Codes::Bytes ? takeLevels<std::uint8_t>(bytes, codes)
                                             : takeLevels<std::uint16_t>(bytes, codes);
    if (run.levels.size() < codes) {
        return fail(fmt::format("a run ends after {} of its {} codes.", run.levels.size(), codes));
    }
    return run;
}

Result<LinkRequest> readBinaryRequest(std::string_view bytes, const PerSide<std::size_t>& sources) {
    const std::optional<RequestHead> head = takeFrom<RequestHead>(bytes);
    if (!head || head->part >= head->parts || head->parts > mostParts) {
        return fail(fmt::format("expected a tick, a part from 0, and a count of up to {} parts.", mostParts));
    }
    LinkRequest request{head->tick, head->part, head->parts};
    for (std::size_t named = 0; !bytes.empty();) {
        Result<LevelRun> run = takeRun(bytes, sources);
        if (!run) {
            return fail(run.error());
        }
        named += run->count;
        if (named > sources.left + sources.right) {
            return fail("the runs name more sources than the lamps have.");
        }
        request.runs.push_back(std::move(*run));
    }
    return request;
}

Result<LinkRequest> readJsonRequest(std::string_view text, const PerSide<std::size_t>& sources) {
    LinkRequest request;
    const auto read = [&](const JsonNode& root) {
        request.tick = root["tick"].wholeNumber(lastTick);
        for (const Side side : bothSides) {
            if (const std::optional<JsonNode> list = root.find(sideNames.of(side))) {
                LevelRun& run = request.runs.emplace_back(LevelRun{side, 0, sources[side]});
                for (const JsonNode& percent : list->items(sources[side])) {
                    run.levels.push_back(static_cast<float>(percent.number({0.0, 100.0}) / 100.0));
                }
            }
        }
        if (request.runs.empty()) {
            root.refuse(R"(expected levels in percent under "left" or "right".)");
        }
    };
    return readJson({}, text, read).map([&] { return std::move(request); });
}

/// Fills datagrams with runs, one page of levels at a time.
class RunPacker {
public:
    void add(Side side, std::size_t first, std::span<const float> levels) {
        const auto codeOf = [](float level) {
            return static_cast<std::uint16_t>(std::lround(65'535.0 * level));
        };
        const bool isEven = std::ranges::count(levels, levels.front()) == std::ssize(levels);
        const std::span<const float> coded = isEven ? levels.first(1) : levels;
        if (parts_.back().size() + sizeof(RunHead) + 2 * coded.size() > longestDatagram - sizeof(RequestHead)) {
            parts_.emplace_back();
        }
        appendTo(parts_.back(),
                 RunHead{static_cast<std::uint8_t>(side), isEven ? Codes::OneWord : Codes::Words, 0,
                         static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(levels.size())});
        for (const float level : coded) {
            appendTo(parts_.back(), codeOf(level));
        }
    }

    [[nodiscard]] std::vector<std::string> finish(std::size_t tick) const {
        std::vector<std::string> datagrams;
        for (const std::string& runs : parts_) {
            RequestHead head{{},
                             static_cast<std::uint32_t>(tick),
                             static_cast<std::uint16_t>(datagrams.size()),
                             static_cast<std::uint16_t>(parts_.size())};
            std::ranges::copy(binaryMark, head.mark.begin());
            appendTo(datagrams.emplace_back(), head);
            datagrams.back() += runs;
        }
        return datagrams;
    }

private:
    std::vector<std::string> parts_{1};
};

} // namespace

void LinkRequest::applyTo(DesignLevels& levels) const {
    for (const LevelRun& run : runs) {
        if (run.levels.size() == run.count) {
            levels[run.side].write(run.first, run.levels);
        } else {
            levels[run.side].write(run.first, std::vector(run.count, run.levels.front()));
        }
    }
}

std::size_t longestRequest(const PerSide<std::size_t>& sources) {
    return std::min(1024 + 64 * (sources.left + sources.right), longestDatagram);
}

Result<LinkRequest> readRequest(std::string_view datagram, const PerSide<std::size_t>& sources) {
    return datagram.starts_with(binaryMark) ? readBinaryRequest(datagram, sources)
                                            : readJsonRequest(datagram, sources);
}

std::string writeJsonRequest(std::size_t tick, const DesignLevels& levels) {
    const auto percents = [](const Levels& lamp) {
        std::vector<float> values = lamp.values();
        std::ranges::transform(values, values.begin(), [](float level) { return 100.0F * level; });
        return fmt::format("{}", fmt::join(values, ","));
    };
    return fmt::format(R"({{"tick":{},"left":[{}],"right":[{}]}})", tick, percents(levels.left),
                       percents(levels.right));
}

std::vector<std::string> writeBinaryRequest(std::size_t tick, const DesignLevels& levels,
                                            const DesignLevels* before) {
    RunPacker packer;
    for (const Side side : bothSides) {
        for (std::size_t page = 0; page < levels[side].pageCount(); ++page) {
            std::span<const float> now = levels[side].page(page);
            std::size_t same = 0;
            if (before != nullptr) {
                const std::span<const float> was = (*before)[side].page(page);
                same = levels[side].sharesPage((*before)[side], page)
                           ? now.size()
                           : std::ranges::mismatch(now, was).in1 - now.begin();
                while (now.size() > same && now.back() == was[now.size() - 1]) {
                    now = now.first(now.size() - 1);
                }
            }
            if (same < now.size()) {
                packer.add(side, page * Levels::pageSize + same, now.subspan(same));
            }
        }
    }
    return packer.finish(tick);
}

} // namespace beamwright
