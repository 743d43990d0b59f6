#include "core/report/design_listings.h"

#include "core/lamp/matrix_layout.h"
#include "core/lamp/power.h"

#include <fmt/format.h>

#include <functional>

namespace beamwright {
namespace {

std::string describeModules(const Lamp& lamp) {
    std::vector<std::string> modules;
    for (const Module& module : lamp.modules) {
        std::string& text = modules.emplace_back(
            fmt::format("{} ({}, {}", module.name, sourceCount(module),
                        module.bits == 0 ? "unquantised" : fmt::format("{}-bit", module.bits)));
        if (module.pixels) {
            text += ", " + describeOptics(module.pixels->optics);
        }
        if (const glm::dvec3& at = module.offset; at != glm::dvec3(0.0)) {
            text += fmt::format(", offset {:g} {:g} {:g} m", at.x, at.y, at.z);
        }
        if (const auto& [h, v, roll] = module.aim; module.aim != Aim{}) {
            text += fmt::format(", aim {:g}° {:g}° {:g}°", h.value, v.value, roll.value);
        }
        text += ')';
    }
    return modules.empty() ? "none" : fmt::to_string(fmt::join(modules, ", "));
}

} // namespace

std::string describeOptics(const PixelOptics& optics) {
    const Raster& raster = optics.raster;
    return fmt::format("{} × {} pixels over H {:g}° to {:g}° and V {:g}° to {:g}°, blur {:g}°, contrast {:g}:1",
                       raster.columns, raster.rows, raster.field.h.least, raster.field.h.most,
                       raster.field.v.least, raster.field.v.most, optics.blur.value, optics.contrast);
}

std::vector<Metric> listMetrics(const BeamMetrics& metrics) {
    const std::optional<CutOff>& cutOff = metrics.cutOff;
    std::vector<Metric> list{
        {"flux_lm", "Flux", "lm", 1, metrics.flux.value},
        {"peak_cd", "Peak", "cd", 0, metrics.peak.intensity.value},
        {"peak_h_deg", "Peak, H", "°", 2, metrics.peak.direction.h.value},
        {"peak_v_deg", "Peak, V", "°", 2, metrics.peak.direction.v.value},
        {"cut_off_v_deg", "Cut-off, V", "°", 2, cutOff ? std::optional(cutOff->place.v.value) : std::nullopt},
        {"cut_off_gradient", "Cut-off gradient", "", 3,
         cutOff ? std::optional(cutOff->gradient) : std::nullopt}};
    for (const auto& [threshold, range, width] : metrics.reach) {
        const double lux = threshold.value;
        list.push_back(
            {fmt::format("range_{}lx_m", lux), fmt::format("Range at {} lx", lux), "m", 1, range.value});
        list.push_back(
            {fmt::format("width_{}lx_m", lux), fmt::format("Width at {} lx", lux), "m", 1, width.value});
    }
    list.push_back({"evenness", "Evenness", "", 3, metrics.evenness});
    list.push_back({"glare_lx", "Glare at 50 m", "lx", 3, metrics.glare.value});
    return list;
}

std::string describeChoice(LampChoice lamps) {
    return lamps == LampChoice::Both ? "both lamps" : fmt::format("the {} lamp", lampChoiceNames.of(lamps));
}

std::string describeMetrics(LampChoice overAngles, LampChoice inSpace) {
    return fmt::format("Flux, peak and cut-off are of {}; the others are facing lux from {}. Evenness is the "
                       "least across both "
                       "lanes over the mean, from 10 to 50 m. Glare is at an oncoming driver's eye.",
                       describeChoice(overAngles), describeChoice(inSpace));
}

std::string letterOf(std::size_t beam) {
    return {static_cast<char>('A' + beam)};
}

Listing comparisonListing(std::span<const BeamMetrics> beams) {
    Listing listing{"comparison", {"Figure", "Unit"}};
    if (beams.empty()) {
        return listing;
    }
    const std::vector<Metric> first = listMetrics(beams.front());
    for (const Metric& metric : first) {
        listing.rows.push_back({{metric.name}, {metric.unit}});
    }
    const auto addColumn = [&](std::size_t beam, bool difference) {
        listing.heads.push_back(letterOf(beam) + (difference ? " − A" : ""));
        const std::vector<Metric> metrics = listMetrics(beams[beam]);
        for (std::size_t row = 0; row < metrics.size(); ++row) {
            const Metric& metric = metrics[row];
            listing.rows[row].push_back(difference
                                            ? signedCell(metric.differenceFrom(first[row]), metric.decimals)
                                            : numberCell(metric.value, metric.decimals));
        }
    };
    for (std::size_t beam = 0; beam < beams.size(); ++beam) {
        addColumn(beam, false);
    }
    for (std::size_t beam = 1; beam < beams.size(); ++beam) {
        addColumn(beam, true);
    }
    return listing;
}

Listing setUpListing(const Design& design, const DesignLevels& levels) {
    Listing listing{"set-up", {"Setting", "Unit", "Left lamp", "Right lamp"}};
    const auto addRow = [&](const char* name, const char* unit,
                            const std::function<ListingCell(const Lamp&)>& cellOf) {
        listing.rows.push_back({{name}, {unit}, cellOf(design.lamps.left), cellOf(design.lamps.right)});
    };
    addRow("Forward", "m", [](const Lamp& lamp) { return numberCell(lamp.position.x, 3); });
    addRow("To the left", "m", [](const Lamp& lamp) { return numberCell(lamp.position.y, 3); });
    addRow("Height", "m", [](const Lamp& lamp) { return numberCell(lamp.position.z, 3); });
    addRow("Aim to the right", "°", [](const Lamp& lamp) { return numberCell(lamp.aim.h.value, 2); });
    addRow("Aim up", "°", [](const Lamp& lamp) { return numberCell(lamp.aim.v.value, 2); });
    addRow("Roll", "°", [](const Lamp& lamp) { return numberCell(lamp.aim.roll.value, 2); });
    addRow("Lens transmission", "%", [](const Lamp& lamp) { return numberCell(100.0 * lamp.transmission, 1); });
    if (hasWatts(design.lamps.left) || hasWatts(design.lamps.right)) {
        const DesignLevels allowed = withinPowerLimit(design, levels);
        addRow("Power", "W", [&](const Lamp& lamp) {
            return numberCell(powerOf(lamp, &lamp == &design.lamps.left ? allowed.left : allowed.right), 1);
        });
    }
    if (design.lamps.left.powerLimit || design.lamps.right.powerLimit) {
        addRow("Power limit", "W", [](const Lamp& lamp) { return numberCell(lamp.powerLimit, 1); });
    }
    addRow("Sources", "", [](const Lamp& lamp) { return numberCell(sourceCount(lamp), 0); });
    addRow("Modules", "", [](const Lamp& lamp) { return ListingCell{describeModules(lamp)}; });
    return listing;
}

Listing levelListing(const Design& design, const DesignLevels& levels) {
    Listing listing{"levels", {"Lamp", "Source", "Name", "Percent"}};
    const DesignLevels allowed = withinPowerLimit(design, levels);
    for (const Side side : bothSides) {
        for (const std::size_t index : layoutOf(design.lamps[side]).segments) {
            listing.rows.push_back({{std::string(sideNames.of(side))},
                                    numberCell(index + 1, 0),
                                    {sourceAt(design.lamps[side], index).name},
                                    numberCell(100.0 * effectiveLevel(design, allowed, {side, index}), 1)});
        }
    }
    return listing;
}

Listing levelBlockListing(const Design& design, const DesignLevels& levels, Side side) {
    constexpr std::size_t perRow = 15;
    Listing listing{"levels", {"From"}};
    for (std::size_t column = 0; column < perRow; ++column) {
        listing.heads.push_back(fmt::format("+{}", column));
    }
    const DesignLevels allowed = withinPowerLimit(design, levels);
    std::optional<std::size_t> from;
    for (const std::size_t index : layoutOf(design.lamps[side]).segments) {
        if (!from || index - *from >= perRow) {
            from = index;
            listing.rows.emplace_back(perRow + 1).front() = {std::to_string(index + 1)};
        }
        listing.rows.back()[index - *from + 1] =
            numberCell(100.0 * effectiveLevel(design, allowed, {side, index}), 0);
    }
    return listing;
}

} // namespace beamwright
