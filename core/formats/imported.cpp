#include "core/formats/imported.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {
namespace {

bool descends(const WrittenAxis& axis) {
    return axis.degrees.front() > axis.degrees.back();
}

Axis ascending(const WrittenAxis& axis) {
    std::vector<double> degrees = axis.degrees;
    if (descends(axis)) {
        std::ranges::reverse(degrees);
    }
    return Axis(std::move(degrees));
}

} // namespace

Status checkAxis(const std::string& file, const WrittenAxis& axis, std::string_view name, Bounds bounds) {
    const std::vector<double>& angles = axis.degrees;
    if (angles.size() < 2) {
        return fail(file, axis.lines.empty() ? 0 : axis.lines.front(),
                    fmt::format("expected at least 2 {} angles, but found {}.", name, angles.size()));
    }
    const bool rising = angles[0] < angles[1];
    for (std::size_t i = 0; i < angles.size(); ++i) {
        if (!bounds.contains(angles[i])) {
            return fail(file, axis.lines[i],
                        fmt::format("expected a {} angle from {} to {} deg, but found {}.", name, bounds.least,
                                    bounds.most, angles[i]));
        }
        if (i > 0 && (rising ? angles[i] <= angles[i - 1] : angles[i] >= angles[i - 1])) {
            return fail(file, axis.lines[i],
                        fmt::format("expected the {} angles in order, each once, but {} follows {}.", name,
                                    angles[i], angles[i - 1]));
        }
    }
    return {};
}

SampleSheet::SampleSheet(std::string file, const WrittenAxis& h, const WrittenAxis& v)
    : file_(std::move(file)), grid_(makeGrid(ascending(h), ascending(v))), hDescends_(descends(h)),
      vDescends_(descends(v)), samples_(h.degrees.size() * v.degrees.size()) {}

void SampleSheet::put(std::size_t column, std::size_t row, double candela, std::size_t line) {
    if (candela > highest_.candela) {
        highest_ = {candela, line};
    }
    if (candela < lowest_.candela) {
        lowest_ = {candela, line};
    }
    negatives_ += candela < 0.0 ? 1 : 0;
    const std::size_t columns = grid_->h.size();
    const std::size_t x = hDescends_ ? columns - 1 - column : column;
    const std::size_t y = vDescends_ ? grid_->v.size() - 1 - row : row;
    samples_[y * columns + x] = candela > 0.0 ? static_cast<float>(std::min(candela, mostCandela)) : 0.0F;
}

Result<Imported> SampleSheet::finish() && {
    if (highest_.candela > mostCandela) {
        return fail(file_, highest_.line,
                    fmt::format("{:g} cd is more than any lamp emits.", highest_.candela));
    }
    constexpr double noiseShare = 0.02;
    if (-lowest_.candela > noiseShare * highest_.candela) {
        return fail(
            file_, lowest_.line,
            fmt::format("expected an intensity of 0 cd or more, but found {:g}, which is too much for noise "
                        "beside a peak of {:g} cd.",
                        lowest_.candela, highest_.candela));
    }
    Imported imported{Distribution(grid_, samples_), {}};
    if (negatives_ > 0) {
        imported.warnings.push_back(
            {file_, lowest_.line,
             fmt::format("negative noise, down to {:g} cd, was set to 0 ({} of {} values).", lowest_.candela,
                         negatives_, samples_.size())});
    }
    if (highest_.candela <= 0.0) {
        imported.warnings.push_back({file_, 0, "every intensity is 0 cd."});
    }
    return imported;
}

} // namespace beamwright
