#pragma once

#include "core/base/warn.h"
#include "core/files/text_file.h"

#include <functional>
#include <vector>

namespace beamwright {

struct CanFrame {
    std::size_t line = 0;
    double time = 0.0;    ///< In seconds.
    std::uint32_t id = 0; ///< As a database has it.
    std::vector<std::uint8_t> data;
};

/// Hands `take` each data frame of a CAN or CAN FD log, in Vector's text format or that of candump -l. Other
/// events are passed over, and so is a last line that was cut off.
[[nodiscard]] Status readCanLog(const TextFile& file, const std::function<Status(const CanFrame&)>& take,
                                const Warn& warn);

} // namespace beamwright
