#pragma once

#include "core/base/result.h"
#include "core/photometry/distribution.h"

namespace beamwright {

/// What a reader of photometry makes of a file.
struct Imported {
    Distribution distribution;
    std::vector<Message> warnings;
};

/// One axis of a file, in the order written, with the line that each angle stands on.
struct WrittenAxis {
    std::vector<double> degrees;
    std::vector<std::size_t> lines;

    void add(double angle, std::size_t line) {
        degrees.push_back(angle);
        lines.push_back(line);
    }
};

/// Says what is wrong with an axis, which must hold two or more angles within `bounds`, ascending or
/// descending. `name` is "horizontal" or "vertical".
[[nodiscard]] Status checkAxis(const std::string& file, const WrittenAxis& axis, std::string_view name,
                               Bounds bounds);

/// Gathers the intensities of a file in any order, and makes the checks that all formats share.
class SampleSheet {
public:
    /// Both axes must have passed `checkAxis`.
    SampleSheet(std::string file, const WrittenAxis& h, const WrittenAxis& v);

    /// Column and row count along the axes as written.
    void put(std::size_t column, std::size_t row, double candela, std::size_t line);

    /// Sets small negative noise to zero, with a warning, and refuses what cannot be an intensity.
    [[nodiscard]] Result<Imported> finish() &&;

private:
    struct Extreme {
        double candela = 0.0;
        std::size_t line = 0;
    };

    std::string file_;
    SharedGrid grid_;
    bool hDescends_;
    bool vDescends_;
    std::vector<float> samples_;
    Extreme lowest_;
    Extreme highest_;
    std::size_t negatives_ = 0;
};

/// A thousand times the brightest searchlight. Sums of such values stay far inside the range of a float.
inline constexpr double mostCandela = 1e14;

} // namespace beamwright
