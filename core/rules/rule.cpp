#include "core/rules/rule.h"

namespace beamwright {

std::string_view unitOf(Gauge gauge) {
    constexpr Names<Gauge, 6> units{{"cd", "cd", "cd", "", "°", "lm"}};
    return units.of(gauge);
}

std::string_view describeVerification(Verification verification) {
    constexpr Names<Verification, 3> sentences{
        {"Confirmed: checked against the legal text.",
         "Secondary: taken from open transcriptions, and not checked against the legal text.",
         "Unverified: nobody has vouched for these limits."}};
    return sentences.of(verification);
}

} // namespace beamwright
