#pragma once

#include "core/lamp/design.h"

namespace beamwright {

/// What an intensity list holds: levels by source, or PWM duty by control-unit channel.
enum class ListLayout : std::uint8_t { BySource, ByChannel };
inline constexpr Names<ListLayout, 2> listLayoutNames{{"source", "channel"}};

struct ListColumn {
    SourceId source;
    int number = 0;   ///< Of the source, from 1, or of the channel.
    std::string name; ///< "left/45", or "left/ch12".
    int bits = 0;     ///< Of its integer codes: the module's, or 16 if it is unquantised or has a duty curve.
    DutyCurve duty;   ///< Linear by source.

    /// 0 to 1.
    [[nodiscard]] float valueIn(const DesignLevels& levels) const;

    /// Rounded down where the value lies between two codes, which is the safe side.
    [[nodiscard]] unsigned codeIn(const DesignLevels& levels) const;

    [[nodiscard]] unsigned highestCode() const { return (1U << static_cast<unsigned>(bits)) - 1U; }
};

/// Fails for a design with too many sources to give each a column.
[[nodiscard]] Status checkColumnCount(const Design& design);

/// The left lamp's in ascending order, then the right one's.
[[nodiscard]] std::vector<ListColumn> listColumns(const Design& design, ListLayout layout);

} // namespace beamwright
