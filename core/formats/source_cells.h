#pragma once

#include "core/files/headed_table.h"
#include "core/lamp/level_edits.h"

#include <map>

namespace beamwright {

// The first two columns of a table with a row per source.
inline constexpr HeadedTable::Column lampColumn{.names = "lamp|side", .required = false};
inline constexpr HeadedTable::Column sourceColumn{
    "source|source_no|source_number|source_id|led|led_no|led_number"};

/// Tells which sources each row of such a table means, and refuses one that is listed twice.
class SourceRows {
public:
    /// All three must outlive it.
    SourceRows(const Table& table, const HeadedTable& headed, const Design& design)
        : table_(&table), headed_(&headed), design_(&design) {}

    /// One source or, with "both" or no column for the lamp, one in each lamp that has that number.
    [[nodiscard]] Result<Selection> take(const Table::Row& row);

    /// 0 for a source that has not been listed.
    [[nodiscard]] std::size_t lineOf(SourceId source) const {
        return lines_.contains(source) ? lines_.at(source) : 0;
    }

private:
    [[nodiscard]] Result<LampChoice> lampsIn(const Table::Row& row) const;
    [[nodiscard]] Result<Selection> sourcesIn(const Table::Row& row, LampChoice lamps) const;

    const Table* table_;
    const HeadedTable* headed_;
    const Design* design_;
    std::map<SourceId, std::size_t> lines_;
};

} // namespace beamwright
