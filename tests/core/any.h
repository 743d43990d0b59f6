#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cmath>
#include <cstdlib>

/// Random values for property tests.
namespace beamwright::test {

/// Seeded, unless RC_PARAMS asks for other cases.
template <typename Property>
void expectAlways(const Property& property, int cases = 100) {
    setenv("RC_PARAMS", ("seed=84 max_success=" + std::to_string(cases)).c_str(), 0);
    EXPECT_TRUE(rc::check(property));
}

inline int anyInt(int least, int most) {
    return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

inline double anyNumber(double least, double most) {
    return std::lerp(least, most, anyInt(0, 100'000) / 1e5);
}

} // namespace beamwright::test
