#pragma once

#include "core/rules/specimen.h"

namespace beamwright {

/// From best to worst. Incomplete: all that the beam covers passes, but something required lies outside it.
enum class Verdict : std::uint8_t { Pass, Incomplete, Fail };
inline constexpr Names<Verdict, 3> verdictNames{{"pass", "incomplete", "fail"}};

/// How far a beam is moved to the right and up, in degrees.
struct BeamOffset {
    double h = 0.0;
    double v = 0.0;

    [[nodiscard]] BeamOffset operator+(BeamOffset other) const { return {h + other.h, v + other.v}; }
    bool operator==(const BeamOffset&) const = default;
};

/// The direction of the unmoved beam that lights a place of the rule.
[[nodiscard]] Direction inBeam(Direction place, BeamOffset offset);
[[nodiscard]] Outline inBeam(Outline outline, BeamOffset offset);

/// How a beam does on one requirement.
struct Finding {
    std::size_t requirement = 0; ///< Its index in the rule.
    Verdict verdict = Verdict::Pass;
    std::optional<double> value; ///< At the worst place. Nothing where the beam covers none of it.
    std::optional<double> min;   ///< Relative limits are worked out.
    std::optional<double> max;
    std::optional<double> margin; ///< To the nearer limit, as a share of it; negative beyond it.
    Direction at;                 ///< Where the value was read, in the unmoved beam.
    BeamOffset offset;
};

/// Failures, then what is not covered, then passes; each by their margin.
[[nodiscard]] bool isWorse(const Finding& first, const Finding& second);

/// Reads requirements on one specimen.
class Judge {
public:
    explicit Judge(const Specimen& specimen) : scan_(specimen.beam), scale_(specimen.scale) {}

    [[nodiscard]] Finding judge(const Rule& rule, std::size_t index, BeamOffset offset = {}) const;

    [[nodiscard]] const BeamScan& scan() const { return scan_; }
    /// Of the beam itself, without the specimen's scale.
    [[nodiscard]] const Peak& peak() const;

private:
    struct Sample {
        double value = 0.0;
        Direction at;
    };
    /// The values that a minimum and a maximum are held against.
    struct Readings {
        std::optional<Sample> lowest;
        std::optional<Sample> highest;
        bool covered = true;
    };

    [[nodiscard]] Readings read(const Requirement& requirement, BeamOffset offset) const;
    [[nodiscard]] Readings readExtremes(const Outline& outline) const;
    [[nodiscard]] Sample readSum(const Outline& points) const;
    [[nodiscard]] Sample readFlux(const Extent& extent) const;
    [[nodiscard]] std::optional<Sample> readLinearity(const Extent& extent) const;
    [[nodiscard]] std::optional<double> resolve(const std::optional<Limit>& limit, BeamOffset offset) const;

    BeamScan scan_;
    double scale_;
    mutable std::optional<Peak> peak_;
};

} // namespace beamwright
