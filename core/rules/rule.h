#pragma once

#include "core/analysis/beam_scan.h"
#include "core/base/named.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace beamwright {

/// What a requirement measures on its outline.
enum class Gauge : std::uint8_t {
    Everywhere, ///< The intensity at a point, or at every place of a line or a zone.
    Sum,        ///< The intensities at the outline's points, added.
    Highest,    ///< The highest intensity in a zone or, without one, in the whole beam.
    Gradient,   ///< The largest G on a scan from the first point to the second.
    Linearity,  ///< How far the cut-off's height differs between the zone's left, middle and right.
    Flux        ///< Within a rectangle.
};

/// "cd", "lm", "°", or nothing for a gradient.
[[nodiscard]] std::string_view unitOf(Gauge gauge);

/// What a relative limit is a multiple of: the intensity at a point or, without one, the beam's peak.
struct Reference {
    std::string name;
    std::optional<Direction> point;
};

struct Limit {
    double value = 0.0; ///< With a reference, the factor.
    std::optional<Reference> of;
    bool strict = false; ///< The limit itself fails.
};

struct Requirement {
    std::string name;
    Gauge gauge = Gauge::Everywhere;
    Outline outline;
    Outline needed; ///< What a beam must cover. Less than the outline where the law leaves an end open.
    std::optional<Limit> min;
    std::optional<Limit> max;
};

/// One way in which a test house aims a passing beam.
struct AimMethod {
    std::string name;
    Direction cutOff;              ///< The cut-off is found on this H and put on this V.
    std::optional<Direction> step; ///< The cut-off's rising edge is found on this V and put on this H.
};

/// How a beam is aimed, and how far it may then be moved.
struct Aiming {
    std::vector<AimMethod> methods;
    /// A driving beam keeps the aim of its lamp's passing beam. Without one, its peak is put on H-V.
    bool drivingBeam = false;
    std::optional<Extent> wholeBeam;
    std::optional<Extent> separateBeam; ///< In place of `wholeBeam`, for a driving beam that is aimed alone.
    Degrees eachPoint;
};

enum class Verification : std::uint8_t { Confirmed, Secondary, Unverified };
inline constexpr Names<Verification, 3> verificationNames{{"confirmed", "secondary", "unverified"}};

/// One column of a photometric table.
struct Rule {
    std::string id;
    std::string name;
    std::string edition;
    Verification verification = Verification::Unverified;
    std::string source;
    std::vector<std::string> notes;
    bool meanOfLamps = false; ///< The limits hold for half the sum of both lamps.
    Aiming aiming;
    std::vector<Requirement> requirements;
};

/// Ends the id of a rule that is mirrored for left-hand traffic.
inline constexpr std::string_view mirroredSuffix = "-lht";

inline constexpr std::string_view designAidNotice = "This is a design aid, not a type approval.";

/// How far the limits were verified, as a sentence.
[[nodiscard]] std::string_view describeVerification(Verification verification);

} // namespace beamwright
