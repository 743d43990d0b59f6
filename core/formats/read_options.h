#pragma once

#include "core/files/table_hints.h"
#include "core/photometry/goniometry.h"

namespace beamwright {

enum class ValueUnit : std::uint8_t { InCandela, InKilocandela, InMillicandela, InLux, InKilolux };
inline constexpr Names<ValueUnit, 5> valueUnitNames{{"cd", "kcd", "mcd", "lx", "klx"}};

inline constexpr Bounds importScaleBounds{1e-9, 1e9};
inline constexpr Extent imageRangeBounds{{-360.0, 360.0}, {-180.0, 180.0}};
inline constexpr Bounds lampSetBounds{1.0, 1000.0};
inline constexpr Bounds luxDistanceBounds{0.01, 1000.0};

/// What the user says about photometry, where a file does not tell or is wrong.
struct ReadOptions {
    TableHints table;
    std::optional<Goniometer> type; ///< In place of an IES file's own.
    bool asWritten = false;         ///< An IES file's range of angles implies no symmetry.
    std::size_t lampSet = 0;       ///< Of an EULUMDAT file, from 1; 0 for the first, with a word on the others.
    bool transpose = false;        ///< H runs down a grid or an image, and V across.
    std::optional<Extent> range;   ///< The outer edges of an image.
    std::optional<ValueUnit> unit; ///< Of a table or an image.
    std::optional<Metres> luxAt;   ///< The values are lux on a sensor that faces the lamp from this far.
    std::optional<double> scale;

    /// What turns a value that is in cd, unless the user says otherwise, into cd.
    [[nodiscard]] double factor() const {
        return scale.value_or(1.0) * (luxAt ? luxAt->value * luxAt->value : 1.0);
    }

    /// A distance says that the values are lux, and the unit that they are not.
    [[nodiscard]] bool contradictsItself() const { return luxAt && unit && unit < ValueUnit::InLux; }

    bool operator==(const ReadOptions&) const = default;
};

} // namespace beamwright
