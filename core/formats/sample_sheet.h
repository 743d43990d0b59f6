#pragma once

#include "core/formats/imported.h"
#include "core/formats/written_axis.h"

#include <algorithm>

namespace beamwright {

/// One axis of the result, and how far apart its values lie among those written.
struct SheetAxis {
    AxisMap angles;
    std::size_t stride = 1;
};

/// Gathers the intensities of a file in the order written, and makes the checks that all formats share. It
/// grows with what arrives, not with what a header claims.
class SampleSheet {
public:
    explicit SampleSheet(std::string file) : file_(std::move(file)) {}

    void reserve(std::size_t count) { samples_.reserve(count); }
    [[nodiscard]] std::size_t size() const { return samples_.size(); }

    /// `line` is 0 for a file that has none.
    void add(double candela, std::size_t line) {
        if (candela > highest_.candela || candela < 0.0) [[unlikely]] {
            noteExtreme(candela, line);
        }
        samples_.push_back(candela > 0.0 ? static_cast<float>(std::min(candela, mostCandela)) : 0.0F);
    }

    /// The same for a row of values, each times `factor`.
    void add(std::span<const double> values, double factor, std::size_t line);

    /// Arranges them on a grid. Sets small negative noise to zero, with a warning, and refuses what cannot be
    /// an intensity. Each axis needs two or more angles.
    [[nodiscard]] Result<Imported> finish(const SheetAxis& h, const SheetAxis& v) &&;

private:
    struct Extreme {
        double candela = 0.0;
        std::size_t line = 0;
    };

    void noteExtreme(double candela, std::size_t line);
    [[nodiscard]] std::vector<float> arranged(const SheetAxis& h, const SheetAxis& v);

    std::string file_;
    std::vector<float> samples_;
    Extreme lowest_;
    Extreme highest_;
    std::size_t negatives_ = 0;
};

} // namespace beamwright
