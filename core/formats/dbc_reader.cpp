#include "core/formats/dbc_reader.h"

#include "core/base/text.h"
#include "core/base/units.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace beamwright {
namespace {

constexpr Bounds identifierBounds{0.0, 4'294'967'295.0};

/// Takes off the text before the first of `marks`, and that mark.
std::string_view takeUpTo(std::string_view& text, std::string_view marks) {
    text = trimmed(text);
    const std::size_t end = std::min(text.find_first_of(marks), text.size());
    const std::string_view taken = trimmed(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
    return taken;
}

/// What follows `SG_`: name [multiplexing] : start|bits@order+ (factor,offset) [least|most] "unit" receivers
std::optional<DbcSignal> parseSignal(std::string_view rest) {
    std::string_view naming = takeUpTo(rest, ":");
    DbcSignal signal{std::string(takeUpTo(naming, " \t"))};
    naming = trimmed(naming);
    signal.selects = naming.ends_with('M');
    if (naming.starts_with('m')) {
        signal.selectedBy = parseNumber(takeUpTo(naming, "M").substr(1));
    }
    const std::optional<double> start = parseNumber(takeUpTo(rest, "|"));
    const std::optional<double> bits = parseNumber(takeUpTo(rest, "@"));
    const std::string_view form = takeUpTo(rest, "(");
    const std::optional<double> factor = parseNumber(takeUpTo(rest, ","));
    const std::optional<double> offset = parseNumber(takeUpTo(rest, ")"));
    std::ignore = takeUpTo(rest, "|");
    const std::optional<double> most = parseNumber(takeUpTo(rest, "]"));
    std::ignore = takeUpTo(rest, "\"");
    if (!start || !bits || !factor || !offset || !most || form.size() != 2 ||
        !Bounds{0.0, 511.0}.contains(*start) || !Bounds{1.0, 512.0}.contains(*bits)) {
        return std::nullopt;
    }
    signal.start = static_cast<std::size_t>(*start);
    signal.bits = static_cast<std::size_t>(*bits);
    signal.bigEndian = form[0] == '0';
    signal.isSigned = form[1] == '-';
    signal.factor = *factor;
    signal.offset = *offset;
    signal.most = *most;
    signal.unit = takeUpTo(rest, "\"");
    return signal;
}

/// What follows `SIG_VALTYPE_`: id name : type; where 1 is a float and 2 a double. Returns whether it fits.
bool takeValueType(std::string_view rest, std::map<std::uint32_t, DbcMessage>& messages) {
    const double id = parseNumber(takeUpTo(rest, " \t")).value_or(-1.0);
    const auto message =
        identifierBounds.contains(id) ? messages.find(static_cast<std::uint32_t>(id)) : messages.end();
    const std::string_view name = takeUpTo(rest, ": \t");
    const std::size_t type = rest.find_first_of("12");
    if (message == messages.end() || type == std::string_view::npos) {
        return true;
    }
    for (DbcSignal& signal : message->second.fields) {
        signal.isFloat = signal.isFloat || signal.name == name;
        if (signal.name == name && signal.bits != (rest[type] == '1' ? 32U : 64U)) {
            return false;
        }
    }
    return true;
}

/// Whether a line has an odd number of the quotation marks that begin or end a text.
bool togglesText(std::string_view line) {
    bool toggles = false;
    for (std::size_t i = 0; i < line.size(); i += line[i] == '\\' ? 2 : 1) {
        toggles = toggles != (line[i] == '"');
    }
    return toggles;
}

} // namespace

std::optional<double> DbcSignal::codeIn(std::span<const std::uint8_t> data) const {
    double code = 0.0;
    std::uint64_t pattern = 0;
    // From its highest bit down. A big-endian one goes on at the top of the next byte.
    std::size_t place = bigEndian ? start : start + bits - 1;
    for (std::size_t bit = 0; bit < bits; ++bit) {
        if (place / 8 >= data.size()) {
            return std::nullopt;
        }
        pattern = pattern << 1U | (data[place / 8] >> (place % 8) & 1U);
        const auto value = static_cast<double>(pattern & 1U);
        code = 2.0 * code + (isSigned && bit == 0 ? -value : value);
        place = bigEndian && place % 8 == 0 ? place + 15 : place - 1;
    }
    if (isFloat) {
        return bits == 32 ? std::bit_cast<float>(static_cast<std::uint32_t>(pattern))
                          : std::bit_cast<double>(pattern);
    }
    return code;
}

Result<std::map<std::uint32_t, DbcMessage>> readDbc(const TextFile& file) {
    std::map<std::uint32_t, DbcMessage> messages;
    DbcMessage* message = nullptr;
    bool inText = false;
    std::string_view text = file.text;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = takeLine(text);
        std::string_view rest = line;
        const std::string_view keyword =
            std::exchange(inText, inText != togglesText(line)) ? "" : takeUpTo(rest, " \t");
        if (keyword == "BO_" && !trimmed(rest).empty()) {
            const std::optional<double> id = parseNumber(takeUpTo(rest, " \t"));
            if (!id || !identifierBounds.contains(*id)) {
                return fail(file.name, number,
                            "expected a message such as BO_ 256 name: 8 sender, but found " + inQuotes(line) +
                                ".");
            }
            message = &(messages[static_cast<std::uint32_t>(*id)] = {std::string(takeUpTo(rest, ":"))});
        } else if (keyword == "SG_" && !trimmed(rest).empty()) {
            std::optional<DbcSignal> signal = parseSignal(rest);
            if (!signal || message == nullptr) {
                return fail(
                    file.name, number,
                    "expected a message's signal such as SG_ left_1 : 0|8@1+ (1,0) [0|100] \"%\", but found " +
                        inQuotes(trimmed(line)) + ".");
            }
            signal->line = number;
            message->fields.push_back(std::move(*signal));
        } else if (keyword == "SIG_VALTYPE_" && !takeValueType(rest, messages)) {
            return fail(file.name, number, "expected 32 bits in a signal of type 1, and 64 in one of type 2.");
        }
    }
    if (messages.empty()) {
        return fail(file.name, 0, "expected a CAN database, but it has no line that begins with BO_.");
    }
    return messages;
}

} // namespace beamwright
