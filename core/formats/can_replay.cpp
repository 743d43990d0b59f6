#include "core/formats/can_replay.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/can_log_reader.h"
#include "core/formats/dbc_reader.h"
#include "core/formats/list_columns.h"

#include <fmt/format.h>

#include <cctype>
#include <set>

namespace beamwright {
namespace {

/// In lower case, split also where a capital or a number begins: "HL_LeftPixel012" has "hl", "left", "pixel"
/// and "12".
std::vector<std::string> wordsOfName(std::string_view name) {
    std::vector<std::string> words;
    unsigned char before = '_';
    for (const char letter : name) {
        const auto c = static_cast<unsigned char>(letter);
        const bool begins = std::isalnum(before) == 0 ||
                            (std::isdigit(c) == 0) != (std::isdigit(before) == 0) ||
                            (std::isupper(c) != 0 && std::islower(before) != 0);
        if (std::isalnum(c) != 0) {
            std::string& word = begins ? words.emplace_back() : words.back();
            word = (word == "0" ? "" : word) + static_cast<char>(std::tolower(c));
        }
        before = c;
    }
    return words;
}

bool isAmong(const std::string& word, std::initializer_list<std::string_view> known) {
    return std::ranges::find(known, word) != known.end();
}

std::string sideWordOf(const std::string& word) {
    if (isAmong(word, {"left", "l", "lh", "le", "li"})) {
        return "left";
    }
    return isAmong(word, {"right", "r", "rh", "ri", "re"}) ? "right" : "";
}

/// The column that a signal stands for, as "left/12" or "right/ch3". Empty for one that is no level.
std::string columnNameOf(const DbcMessage& message, const DbcSignal& signal) {
    std::vector<std::string> words = wordsOfName(signal.name);
    const auto isNumber = [](const std::string& word) {
        return std::isdigit(static_cast<unsigned char>(word[0])) != 0;
    };
    const auto number = std::ranges::find_if(words.rbegin(), words.rend(), isNumber);
    if (number == words.rend() || number + 1 == words.rend()) {
        return {};
    }
    const std::string& counted = *(number + 1);
    const bool isChannel = isAmong(counted, {"ch", "channel"});
    const bool isLevel = isChannel || !sideWordOf(counted).empty() ||
                         isAmong(counted, {"led", "pixel", "px", "seg", "segment", "source"});
    const auto saysNoMore = [](const std::string& word) {
        return !sideWordOf(word).empty() ||
               isAmong(word, {"level", "duty", "pwm", "dim", "intensity", "percent"});
    };
    const auto isOtherQuantity = [](const std::string& word) {
        return isAmong(word, {"temp", "temperature", "current", "volt", "voltage", "status", "state", "fault",
                              "err", "error", "diag", "speed"});
    };
    // Vector's tools keep signals that no frame carries in a message of this name.
    if (!isLevel || !std::all_of(words.rbegin(), number, saysNoMore) ||
        std::ranges::any_of(words, isOtherQuantity) || message.name == "VECTOR__INDEPENDENT_SIG_MSG") {
        return {};
    }
    const std::string place = (isChannel ? "/ch" : "/") + *number;
    std::ranges::copy(wordsOfName(message.name), std::back_inserter(words));
    const auto side =
        std::ranges::find_if(words, [](const std::string& word) { return !sideWordOf(word).empty(); });
    return side == words.end() ? std::string() : sideWordOf(*side) + place;
}

/// A signal that carries a level.
struct Wire {
    const DbcSignal* signal = nullptr;
    ListColumn column;

    /// The value that means all on.
    [[nodiscard]] double full() const {
        const double highest =
            signal->offset +
            signal->factor * (std::exp2(static_cast<double>(signal->bits) - (signal->isSigned ? 1 : 0)) - 1.0);
        const double unstated = signal->isFloat ? 1.0 : highest;
        const double stated = signal->most > 0.0 ? signal->most : unstated;
        return signal->unit == "%" ? 100.0 : stated;
    }
};

using Wires = std::map<std::uint32_t, std::vector<Wire>>;

Result<Wires> wiresOf(const std::map<std::uint32_t, DbcMessage>& messages, const std::string& file,
                      const Design& design) {
    std::map<std::string, ListColumn> columns;
    for (const ListLayout layout : {ListLayout::BySource, ListLayout::ByChannel}) {
        for (const ListColumn& column : listColumns(design, layout)) {
            columns.emplace(column.name, column);
        }
    }
    Wires wires;
    std::map<SourceId, const DbcSignal*> taken;
    for (const auto& [id, message] : messages) {
        for (const DbcSignal& signal : message.fields) {
            const std::string name = columnNameOf(message, signal);
            if (name.empty()) {
                continue;
            }
            const auto column = columns.find(name);
            if (column == columns.end()) {
                return fail(file, signal.line,
                            fmt::format("the signal {} is for {}, which the design does not have. Sources "
                                        "count from 1, and the lamps have {} and {}.",
                                        inQuotes(signal.name), name, sourceCount(design.lamps.left),
                                        sourceCount(design.lamps.right)));
            }
            if (const auto [first, isNew] = taken.emplace(column->second.source, &signal); !isNew) {
                return fail(file, signal.line,
                            fmt::format("the signals {} and {} are for the same source.",
                                        inQuotes(first->second->name), inQuotes(signal.name)));
            }
            if (signal.selectedBy && std::ranges::count_if(message.fields, &DbcSignal::selects) != 1) {
                return fail(file, signal.line,
                            fmt::format("the signal {} is multiplexed, but not by exactly one signal.",
                                        inQuotes(signal.name)));
            }
            wires[id].push_back({&signal, column->second});
        }
    }
    if (wires.empty()) {
        return fail(file, 0,
                    "expected signals that name a lamp and a source or channel, such as left_1, LED_R_12 or "
                    "right_ch3, but there is none.");
    }
    return wires;
}

class CanRows {
public:
    CanRows(const Design& design, std::string file)
        : recording_{{sourceCount(design.lamps.left), sourceCount(design.lamps.right)}},
          row_(recording_.sources.left + recording_.sources.right), file_(std::move(file)) {}

    Status take(const CanFrame& frame, const DbcMessage& message, std::span<const Wire> wires) {
        start_ = start_.value_or(frame.time);
        // A cycle's frames come one after another, and may come a little early.
        const double time =
            std::floor((frame.time - start_.value_or(0.0)) * ticksPerSecond + 0.1) / ticksPerSecond;
        if (!Bounds{time_ - 1.0, durationBounds.most}.contains(time)) {
            return fail(file_, frame.line,
                        "expected the frames in the order of their times, and within a day.");
        }
        if (time > time_) {
            closeRow();
            time_ = time;
        }
        if (recording_.levels.size() > limits::levelsPerList) {
            return fail(file_, frame.line,
                        fmt::format("the log is beyond the limit of {} million levels in a list.",
                                    limits::levelsPerList / 1'000'000));
        }
        const auto multiplexer = std::ranges::find_if(message.fields, &DbcSignal::selects);
        const std::optional<double> selected =
            multiplexer == message.fields.end() ? std::nullopt : multiplexer->codeIn(frame.data);
        Status status;
        for (const Wire& wire : wires) {
            status = status && (!wire.signal->selectedBy || wire.signal->selectedBy == selected)
                         ? takeLevel(frame, wire)
                         : status;
        }
        return status;
    }

    Result<Recording> finish(const Warn& warn) && {
        if (!start_) {
            return fail(file_, 0,
                        "it has no frame that the database gives levels for. Do the two belong together?");
        }
        if (heard_.size() < row_.size()) {
            warn({file_, 0,
                  fmt::format("it has levels for {} of the {} sources. The others are off.", heard_.size(),
                              row_.size())});
        }
        if (firstInvalid_) {
            warn(*firstInvalid_);
        }
        closeRow();
        return std::move(recording_);
    }

private:
    Status takeLevel(const CanFrame& frame, const Wire& wire) {
        const std::optional<double> code = wire.signal->codeIn(frame.data);
        if (!code) {
            return fail(file_, frame.line,
                        fmt::format("the frame's {} bytes end before the signal {}.", frame.data.size(),
                                    inQuotes(wire.signal->name)));
        }
        const double share = (wire.signal->offset + wire.signal->factor * *code) / wire.full();
        // A database often rounds its factor, so the highest code may lie a little over the top.
        if (Bounds{0.0, 1.003}.contains(share)) {
            const auto [side, index] = wire.column.source;
            row_[index + (side == Side::Left ? 0 : recording_.sources.left)] =
                static_cast<float>(levelAtDuty(wire.column.duty, std::min(share, 1.0)));
            heard_.insert(wire.column.source);
        } else if (!firstInvalid_) {
            firstInvalid_ = {
                file_, frame.line,
                fmt::format(
                    "{} is outside its range. Here and wherever else that happens, the level before holds.",
                    inQuotes(wire.signal->name))};
        }
        return {};
    }

    void closeRow() {
        recording_.times.push_back(time_);
        recording_.levels.insert(recording_.levels.end(), row_.begin(), row_.end());
    }

    Recording recording_;
    std::vector<float> row_;
    std::string file_;
    std::optional<double> start_;
    double time_ = 0.0;
    std::set<SourceId> heard_;
    std::optional<Message> firstInvalid_;
};

} // namespace

Result<std::shared_ptr<const Recording>> replayCanLog(const TextFile& log, const TextFile& dbc,
                                                      const Design& design, const Warn& warn) {
    if (const Status few = checkColumnCount(design); !few) {
        return fail(log.name, 0, few.error().cause);
    }
    const auto messages = readDbc(dbc);
    const Result<Wires> wires =
        messages.and_then([&](const auto& all) { return wiresOf(all, dbc.name, design); });
    if (!wires) {
        return fail(wires.error());
    }
    CanRows rows(design, log.name);
    return readCanLog(
               log,
               [&](const CanFrame& frame) {
                   const auto own = wires->find(frame.id);
                   return own == wires->end() ? Status()
                                              : rows.take(frame, messages->at(frame.id), own->second);
               },
               warn)
        .and_then([&] { return std::move(rows).finish(warn); })
        .map([](Recording&& recording) { return std::make_shared<const Recording>(std::move(recording)); });
}

bool isReplayableLog(const Path& path) {
    return extensionOf(path) == ".asc" || extensionOf(path) == ".log";
}

Path dbcBeside(Path log) {
    return log.replace_extension(".dbc");
}

Result<std::shared_ptr<const Recording>> replayCanFiles(const Path& log, const std::optional<Path>& dbc,
                                                        const Design& design, const Warn& warn) {
    return readTextFile(log).and_then([&](const TextFile& frames) {
        return readTextFile(dbc.value_or(dbcBeside(log))).and_then([&](const TextFile& database) {
            return replayCanLog(frames, database, design, warn);
        });
    });
}

} // namespace beamwright
