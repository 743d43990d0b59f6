#include "core/formats/traffic_reader.h"

#include "core/base/text.h"
#include "core/files/headed_table.h"

#include <fmt/core.h>

#include <map>

namespace beamwright {
namespace {

enum TrafficColumn : std::uint8_t { TimeColumn, IdColumn, KindColumn, XColumn, YColumn };
constexpr std::array<HeadedTable::Column, 5> trafficColumns{{{"time_s|time|t", timeUnits},
                                                             {"id|object_id"},
                                                             {"kind|type"},
                                                             {"x_m|x", lengthUnits},
                                                             {"y_m|y", lengthUnits}}};

struct TrafficRow {
    std::string id;
    UserKind kind = UserKind::Oncoming;
    Waypoint waypoint;
    std::size_t line = 0;
};

Result<TrafficRow> trafficRowOf(const Table& table, const HeadedTable& headed, const Table::Row& row) {
    const auto time =
        headed.number(row, TimeColumn, "a time in seconds", {timeBounds.least, durationBounds.most});
    const auto x =
        time.and_then([&](double) { return headed.number(row, XColumn, "x in metres", placeBounds); });
    const auto y = x.and_then([&](double) { return headed.number(row, YColumn, "y in metres", placeBounds); });
    if (!y) {
        return fail(y.error());
    }
    std::string word = plainHeading(headed.cell(row, KindColumn));
    std::ranges::replace(word, '_', '-');
    const auto kind = userKindNames.find(word);
    if (!kind) {
        return fail(
            table.messageAt(row, fmt::format("expected {} as the kind, but found {}.", userKindNames.listed(),
                                             inQuotes(headed.cell(row, KindColumn)))));
    }
    if (headed.cell(row, IdColumn).empty()) {
        return fail(table.messageAt(row, "expected an id, but found an empty cell."));
    }
    return TrafficRow{unescaped(headed.cell(row, IdColumn)), *kind, {*time, *x, *y}, row.line};
}

Result<RoadUser> roadUserOf(std::vector<TrafficRow> rows, const std::string& file) {
    const TrafficRow first = rows.front();
    RoadUser user{.name = first.id, .kind = first.kind, .anchor = Anchor::OnCar};
    std::ranges::stable_sort(rows, {}, [](const TrafficRow& row) { return row.waypoint.time; });
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const TrafficRow& row = rows[i];
        if (row.kind != first.kind) {
            return fail(file, row.line,
                        fmt::format("{} is {} here, but {} on line {}. Give each road user an id of its own.",
                                    inQuotes(row.id), userKindNames.of(row.kind), userKindNames.of(first.kind),
                                    first.line));
        }
        if (i == 0 || row.waypoint.time > user.path.back().time) {
            user.path.edit().push_back(row.waypoint);
        } else if (row.waypoint != user.path.back()) {
            return fail(file, row.line,
                        fmt::format("{} is somewhere else at this time on line {}.", inQuotes(row.id),
                                    rows[i - 1].line));
        }
    }
    return user;
}

} // namespace

Result<std::vector<RoadUser>> readTraffic(const TextFile& file) {
    const Table table(file);
    const auto headed = HeadedTable::find(table, trafficColumns);
    if (!headed) {
        return fail(headed.error());
    }
    std::map<std::string, std::size_t> numbers;
    std::vector<std::vector<TrafficRow>> byUser;
    const Status read = headed->forEachRow([&](const Table::Row& row) {
        return trafficRowOf(table, *headed, row).map([&](TrafficRow&& own) {
            const std::size_t number = numbers.try_emplace(own.id, numbers.size()).first->second;
            byUser.resize(numbers.size());
            byUser[number].push_back(std::move(own));
        });
    });
    if (!read) {
        return fail(read.error());
    }
    if (byUser.empty()) {
        return fail(file.name, headed->header().line,
                    "expected road users below the header, but there are none.");
    }
    std::vector<RoadUser> users;
    for (std::vector<TrafficRow>& rows : byUser) {
        auto user = roadUserOf(std::move(rows), file.name);
        if (!user) {
            return fail(user.error());
        }
        users.push_back(std::move(*user));
    }
    return users;
}

} // namespace beamwright
