#pragma once

#include "core/formats/can_bus.h"
#include "core/formats/list_columns.h"
#include "core/formats/list_planes.h"
#include "core/sequence/moment.h"

#include <functional>

namespace beamwright {

struct ListOptions {
    ListLayout layout = ListLayout::BySource;
    CanBus bus;
    int imageBits = 0; ///< 8 or 16; 0 for the least that holds every module's steps.
};

/// What a writer knows before the first tick.
struct ListSubject {
    std::string design;
    bool synthetic = false;
    std::string sequence;
    std::string fileStem;
    std::size_t ticks = 0;
    ListOptions options;
    std::vector<ListColumn> columns; ///< A format has either these or planes.
    std::vector<ListPlane> planes;
};

/// The bytes of one format of intensity list, piece by piece, so that no list is ever held whole.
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
[[nodiscard]] ListWriter packedListWriter(const ListSubject& subject);

/// The DBC that describes the log of `canLogWriter`.
[[nodiscard]] std::string writeDbc(const ListSubject& subject);

} // namespace beamwright
