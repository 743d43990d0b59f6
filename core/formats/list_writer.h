#pragma once

#include "core/formats/can_bus.h"
#include "core/formats/list_columns.h"
#include "core/sequence/moment.h"

#include <functional>

namespace beamwright {

struct ListOptions {
    ListLayout layout = ListLayout::BySource;
    CanBus bus;
};

/// What a writer knows before the first tick.
struct ListSubject {
    std::string design;
    bool synthetic = false;
    std::string sequence;
    std::string fileStem;
    std::size_t ticks = 0;
    ListOptions options;
    std::vector<ListColumn> columns;
};

/// The text of one format of intensity list, piece by piece, so that no list is ever held whole.
struct ListWriter {
    std::function<std::string()> head;
    std::function<std::string(const Moment&)> row;
    std::function<std::string(const Tally&)> tail;
};

// The subject must outlive the writer.
[[nodiscard]] ListWriter csvListWriter(const ListSubject& subject);
[[nodiscard]] ListWriter jsonListWriter(const ListSubject& subject);
[[nodiscard]] ListWriter cHeaderWriter(const ListSubject& subject);
[[nodiscard]] ListWriter canLogWriter(const ListSubject& subject);

/// The DBC that describes the log of `canLogWriter`.
[[nodiscard]] std::string writeDbc(const ListSubject& subject);

} // namespace beamwright
