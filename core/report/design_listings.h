#pragma once

#include "core/analysis/beam_metrics.h"
#include "core/report/listing.h"

namespace beamwright {

[[nodiscard]] std::string describeOptics(const PixelOptics& optics);

/// One figure of `BeamMetrics`.
struct Metric {
    std::string key; ///< In JSON.
    std::string name;
    std::string unit;
    int decimals = 0;
    std::optional<double> value;

    [[nodiscard]] std::optional<double> differenceFrom(const Metric& other) const {
        return value && other.value ? std::optional(*value - *other.value) : std::nullopt;
    }
};

[[nodiscard]] std::vector<Metric> listMetrics(const BeamMetrics& metrics);

/// "both lamps", or "the left lamp".
[[nodiscard]] std::string describeChoice(LampChoice lamps);

/// What the figures mean.
[[nodiscard]] std::string describeMetrics(LampChoice overAngles, LampChoice inSpace);

/// "A" for the first of the compared beams.
[[nodiscard]] std::string letterOf(std::size_t beam);

/// A column for each beam, and then one for each difference from the first.
[[nodiscard]] Listing comparisonListing(std::span<const BeamMetrics> beams);

/// Mounting, aim and modules of both lamps.
[[nodiscard]] Listing setUpListing(const Design& design, const DesignLevels& levels);

/// The level that each source runs at, in percent.
[[nodiscard]] Listing levelListing(const Design& design, const DesignLevels& levels);

/// The same for one lamp in whole percent, fifteen sources to a row.
[[nodiscard]] Listing levelBlockListing(const Design& design, const DesignLevels& levels, Side side);

} // namespace beamwright
