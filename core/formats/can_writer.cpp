#include "core/files/headed_table.h"
#include "core/formats/dbc_reader.h"
#include "core/formats/list_writer.h"

#include <fmt/format.h>

namespace beamwright {
namespace {

/// A fixed date, so that the same list gives the same file.
constexpr std::string_view logDate = "Sat Jan 01 12:00:00.000 pm 2000";

std::vector<std::uint8_t> payloadOf(const CanMessage& message, const DesignLevels& levels) {
    std::vector<std::uint8_t> bytes(message.bytes);
    std::size_t place = 0;
    for (const ListColumn& column : message.signalColumns) {
        const unsigned code = column.codeIn(levels);
        for (int bit = 0; bit < column.bits; ++bit, ++place) {
            bytes[place / 8] |= static_cast<std::uint8_t>(((code >> bit) & 1U) << (place % 8));
        }
    }
    return bytes;
}

std::string logLineOf(const CanMessage& message, CanKind kind, const Moment& moment) {
    const std::string id = fmt::format("{:X}{}", message.id, message.extended ? "x" : "");
    const std::string data = fmt::format("{:02X}", fmt::join(payloadOf(message, moment.levels), " "));
    if (kind == CanKind::Classic) {
        return fmt::format("{:11.6f} 1  {:<15} Tx   d {} {}\n", moment.situation.time(), id, message.bytes,
                           data);
    }
    // After the data come duration, length in bits, flags (extended data length, bit rate switch), CRC and
    // timings.
    return fmt::format("{:11.6f} CANFD   1 Tx {:>9} {:>32} 1 0 {:x} {:>2} {} 0 0 3000 0 0 0 0 0\n",
                       moment.situation.time(), id, message.name, lengthCodeOf(message.bytes), message.bytes,
                       data);
}

/// DBC has no escapes that all readers agree on, and no agreed encoding.
std::string dbcTextOf(std::string_view name) {
    std::string text(name.substr(0, 80));
    std::ranges::replace_if(
        text,
        [](char c) {
            return plainHeading({&c, 1}).empty() && c != ' ' && c != '-' && c != '.';
        },
        '_');
    return text;
}

std::uint32_t dbcIdOf(const CanMessage& message) {
    return message.extended ? message.id | extendedIdBit : message.id;
}

std::string dbcAttributesOf(const ListSubject& subject, std::span<const CanMessage> messages) {
    const CanBus& bus = subject.options.bus;
    std::string text = fmt::format("BA_DEF_ \"BusType\" STRING ;\n"
                                   "BA_DEF_ \"Baudrate\" INT 0 1000000;\n"
                                   "BA_DEF_ BO_ \"GenMsgCycleTime\" INT 0 65535;\n"
                                   "BA_DEF_ BO_ \"VFrameFormat\" ENUM "
                                   "\"StandardCAN\",\"ExtendedCAN\",{},\"StandardCAN_FD\",\"ExtendedCAN_FD\";\n"
                                   "BA_DEF_DEF_ \"BusType\" \"CAN\";\n"
                                   "BA_DEF_DEF_ \"Baudrate\" 500000;\n"
                                   "BA_DEF_DEF_ \"GenMsgCycleTime\" 0;\n"
                                   "BA_DEF_DEF_ \"VFrameFormat\" \"StandardCAN\";\n"
                                   "BA_ \"BusType\" \"{}\";\n"
                                   "BA_ \"Baudrate\" {:.0f};\n",
                                   fmt::join(std::vector<std::string_view>(12, "\"reserved\""), ","),
                                   bus.kind == CanKind::Fd ? "CAN FD" : "CAN", 1000.0 * bus.bitRate);
    for (const CanMessage& message : messages) {
        text += fmt::format("BA_ \"GenMsgCycleTime\" BO_ {0} {1};\nBA_ \"VFrameFormat\" BO_ {0} {2};\n",
                            dbcIdOf(message), 1000 / ticksPerSecond,
                            (bus.kind == CanKind::Fd ? 14 : 0) + (message.extended ? 1 : 0));
    }
    return text;
}

} // namespace

ListWriter canLogWriter(const ListSubject& subject) {
    const CanKind kind = subject.options.bus.kind;
    return {[] {
                return fmt::format("date {0}\nbase hex  timestamps absolute\ninternal events logged\n// "
                                   "version 9.0.0\nBegin Triggerblock {0}\n   0.000000 Start of measurement\n",
                                   logDate);
            },
            [kind, messages = canMessages(subject.columns, kind)](const Moment& moment) {
                std::string lines;
                for (const CanMessage& message : messages) {
                    lines += logLineOf(message, kind, moment);
                }
                return lines;
            },
            [](const Tally& /*tally*/) { return std::string("End TriggerBlock\n"); }};
}

std::string writeDbc(const ListSubject& subject) {
    const std::vector<CanMessage> messages = canMessages(subject.columns, subject.options.bus.kind);
    std::string text =
        "VERSION \"\"\n\nNS_ :\n\tCM_\n\tBA_DEF_\n\tBA_\n\tBA_DEF_DEF_\n\nBS_:\n\nBU_: Controller Headlamps\n";
    for (const CanMessage& message : messages) {
        text += fmt::format("\nBO_ {} {}: {} Controller\n", dbcIdOf(message), message.name, message.bytes);
        int start = 0;
        for (const ListColumn& column : message.signalColumns) {
            text += fmt::format(" SG_ {} : {}|{}@1+ ({},0) [0|100] \"%\" Headlamps\n",
                                plainHeading(column.name), start, column.bits, 100.0 / column.highestCode());
            start += column.bits;
        }
    }
    text += fmt::format(
        "\nCM_ \"{} of the design {}{} in the sequence {}, written by Beamwright\";\n",
        subject.options.layout == ListLayout::ByChannel ? "PWM duty by channel" : "Levels by source",
        dbcTextOf(subject.design), subject.synthetic ? " (synthetic)" : "", dbcTextOf(subject.sequence));
    return text + dbcAttributesOf(subject, messages);
}

} // namespace beamwright
