#pragma once

#include "core/formats/list_export.h"

class QWidget;

namespace beamwright {

struct ListChoice {
    ListFormat format;
    ListOptions options;
};

/// Asks how to write an intensity list, and shows the bus load of a CAN log. Nothing if cancelled.
[[nodiscard]] std::optional<ListChoice> askListChoice(QWidget* parent, const Design& design);

} // namespace beamwright
