#include "core/formats/sample_sheet.h"

#include <fmt/core.h>

namespace beamwright {
namespace {

Axis axisOf(const AxisMap& angles) {
    std::vector<double> degrees(angles.size());
    std::ranges::transform(angles, degrees.begin(), &MappedAngle::degrees);
    return Axis(std::move(degrees));
}

/// Whether the result has the written angles in their order or, if `reversed`, in the opposite one.
bool runsAsWritten(const AxisMap& angles, bool reversed) {
    for (std::size_t i = 0; i < angles.size(); ++i) {
        if (angles[i].written != (reversed ? angles.size() - 1 - i : i)) {
            return false;
        }
    }
    return true;
}

} // namespace

void SampleSheet::noteExtreme(double candela, std::size_t line) {
    negatives_ += candela < 0.0 ? 1 : 0;
    if (candela > highest_.candela) {
        highest_ = {candela, line};
    } else if (candela < lowest_.candela) {
        lowest_ = {candela, line};
    }
}

void SampleSheet::add(std::span<const double> values, double factor, std::size_t line) {
    samples_.resize(size() + values.size());
    float* sample = std::span(samples_).last(values.size()).data();
    double highest = highest_.candela;
    for (const double value : values) {
        double candela = value * factor;
        if (candela > highest || candela <= 0.0) [[unlikely]] {
            noteExtreme(candela, line);
            highest = std::min(highest_.candela, mostCandela);
            candela = candela > 0.0 ? highest : 0.0;
        }
        *sample++ = static_cast<float>(candela);
    }
}

std::vector<float> SampleSheet::arranged(const SheetAxis& h, const SheetAxis& v) {
    const std::size_t columns = h.angles.size();
    const std::size_t rows = v.angles.size();
    // The usual grid, with its top row first, needs no second copy.
    if (h.stride == 1 && v.stride == columns && samples_.size() == rows * columns &&
        runsAsWritten(h.angles, false) && runsAsWritten(v.angles, true)) {
        const std::span all(samples_);
        for (std::size_t row = 0; row < rows / 2; ++row) {
            std::ranges::swap_ranges(all.subspan(row * columns, columns),
                                     all.subspan((rows - 1 - row) * columns, columns));
        }
        return std::move(samples_);
    }
    std::vector<float> all;
    all.reserve(rows * columns);
    for (const MappedAngle& row : v.angles) {
        for (const MappedAngle& column : h.angles) {
            all.push_back(samples_.at(row.written * v.stride + column.written * h.stride));
        }
    }
    return all;
}

Result<Imported> SampleSheet::finish(const SheetAxis& h, const SheetAxis& v) && {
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
    const std::size_t count = samples_.size();
    return checkGridSize(file_, 0, static_cast<double>(h.angles.size()), static_cast<double>(v.angles.size()))
        .map([&] {
            Imported imported{Distribution(makeGrid(axisOf(h.angles), axisOf(v.angles)), arranged(h, v))};
            if (negatives_ > 0) {
                imported.warnings.push_back(
                    {file_, lowest_.line,
                     fmt::format("negative noise, down to {:g} cd, was set to 0 ({} of {} values).",
                                 lowest_.candela, negatives_, count)});
            }
            if (highest_.candela <= 0.0) {
                imported.warnings.push_back({file_, 0, "every intensity is 0 cd."});
            }
            return imported;
        });
}

} // namespace beamwright
