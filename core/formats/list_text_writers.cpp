#include "core/formats/level_cells.h"
#include "core/formats/list_writer.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

std::string percentsOf(const ListSubject& subject, const Moment& moment) {
    std::string text;
    for (const ListColumn& column : subject.columns) {
        text += (text.empty() ? "" : ",") + percentText(column.valueIn(moment.levels));
    }
    return text;
}

std::string jsonText(const nlohmann::json& value) {
    return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace

ListWriter csvListWriter(const ListSubject& subject) {
    return {[&] {
                std::string header = "time_s";
                for (const ListColumn& column : subject.columns) {
                    header += "," + column.name;
                }
                return header + "\n";
            },
            [&](const Moment& moment) {
                return fmt::format("{:.2f},{}\n", moment.situation.time(), percentsOf(subject, moment));
            },
            [](const Tally& /*tally*/) { return std::string(); }};
}

ListWriter jsonListWriter(const ListSubject& subject) {
    const auto head = [&] {
        nlohmann::json names = nlohmann::json::array();
        for (const ListColumn& column : subject.columns) {
            names.push_back(column.name);
        }
        return fmt::format("{{\n  \"design\": {},\n  \"synthetic\": {},\n  \"sequence\": {},\n  \"by\": "
                           "\"{}\",\n  \"tick_s\": {},\n  \"columns\": {},\n  \"rows\": [",
                           jsonText(subject.design), subject.synthetic, jsonText(subject.sequence),
                           listLayoutNames.of(subject.options.layout), tickSeconds, jsonText(names));
    };
    const auto row = [&](const Moment& moment) {
        return fmt::format(
            "{}\n    {{\"time_s\": {:.2f}, \"pitch_deg\": {}, \"levelling_deg\": {}, \"percent\": [{}]}}",
            moment.situation.tick == 0 ? "" : ",", moment.situation.time(), moment.situation.pitch.value,
            moment.levelling.value + 0.0, percentsOf(subject, moment));
    };
    const auto tail = [](const Tally& tally) {
        return fmt::format("\n  ],\n  \"ticks\": {},\n  \"ticks_over_limit\": {},\n  \"ticks_low_beam_over\": "
                           "{},\n  \"light_kept\": {}\n}}\n",
                           tally.ticks, tally.ticksOverLimit, tally.ticksLowBeamOver, tally.lightKept());
    };
    return {head, row, tail};
}

} // namespace beamwright
