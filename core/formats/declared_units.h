#pragma once

#include "core/files/cell_number.h"

#include <array>
#include <string>
#include <vector>

namespace beamwright {

inline constexpr std::array<Unit, 6> intensityUnits{
    {{"cd"}, {"candela"}, {"candelas"}, {"kcd", 1e3}, {"mcd", 1.0, 1e3}, {"lm/sr"}}};
inline constexpr std::array<Unit, 4> illuminanceUnits{{{"lx"}, {"lux"}, {"klx", 1e3}, {"illuminance"}}};
/// These become cd only with a scale from the user.
inline constexpr std::array<Unit, 10> otherUnits{{{"cd/klm"},
                                                  {"cd/1000lm"},
                                                  {"cd/1000"},
                                                  {"cd/m2"},
                                                  {"cd/m²"},
                                                  {"cd/lm"},
                                                  {"cd/m^2"},
                                                  {"w/sr"},
                                                  {"mw/sr"},
                                                  {"%"}}};

[[nodiscard]] bool isUnitOfValues(std::string_view word);

/// What a heading or the titles of a table say about its values.
struct DeclaredUnits {
    std::vector<std::string> units;
    std::vector<double> metres; ///< From the lamp to the sensor.
    bool quotesLux = false;     ///< In a figure such as "Peak 72 lx", which declares nothing.

    void add(std::string_view text, bool isTitle);

    /// The one that says most: "Illuminance [klx]" is klx. Nothing if they contradict each other.
    [[nodiscard]] std::optional<std::string> unit() const;
};

} // namespace beamwright
