// The images are written by TinyEXR, which shares no code with the product's OpenEXR.

#include "core/formats/photometry_formats.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

#include <tinyexr.h>

#include <cmath>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class ExrImport : public ::testing::Test {
protected:
    /// Three pixels across and two down.
    Path write(const std::vector<float>& values, bool asHalf = false) const {
        Path path = scratch / "led.exr";
        EXPECT_EQ(SaveEXR(values.data(), 3, 2, static_cast<int>(values.size() / 6), asHalf ? 1 : 0,
                          path.c_str(), nullptr),
                  0);
        return path;
    }

    Scratch scratch;
    ReadOptions options{.range = Extent{{-3, 3}, {-2, 0}}};
};

TEST_F(ExrImport, ItsRangeGivesTheOuterEdgesOfThePixelsWithTheTopRowFirst) {
    for (const bool asHalf : {false, true}) {
        const Distribution read =
            valueOf(readPhotometry(write({1, 2, 3, 4, 5, 6}, asHalf), options)).at(0).distribution;
        EXPECT_EQ(read.grid(), (Grid{Axis({-2, 0, 2}), Axis({-1.5, -0.5})}));
        EXPECT_THAT(read.allSamples(), ElementsAre(4, 5, 6, 1, 2, 3));
    }
}

TEST_F(ExrImport, ColourBecomesLuminanceByRec709) {
    const Path path = write({1000, 0, 0, 0, 1000, 0, 0, 0, 1000, 7, 7, 7, 0, 0, 0, 0, 0, 0});
    const Distribution read = valueOf(readPhotometry(path, options)).at(0).distribution;
    EXPECT_THAT(read.allSamples(),
                ::testing::Pointwise(::testing::FloatNear(0.1F), {7.0F, 0.0F, 0.0F, 212.6F, 715.2F, 72.2F}));
}

TEST_F(ExrImport, LuxAtADistanceBecomesCandela) {
    options.luxAt = Metres{25};
    EXPECT_EQ(valueOf(readPhotometry(write({1, 2, 3, 4, 5, 6}), options)).at(0).distribution.allSamples()[0],
              2500.0F);
}

TEST_F(ExrImport, WhatCannotBeReadIsNamed) {
    const std::string whole = contentOf(write({1, 2, 3, 4, 5, 6}));
    EXPECT_THAT(errorOf(decodePhotometry("led.exr", whole)),
                HasSubstr("led.exr: the image does not say which angles it covers. Give its range (--range"));
    for (std::size_t length = 4; length < whole.size(); ++length) {
        EXPECT_THAT(errorOf(decodePhotometry("led.exr", whole.substr(0, length), options)),
                    HasSubstr("cut short"))
            << length;
    }
    EXPECT_THAT(errorOf(readPhotometry(write({1, 2, 3, 4, std::nanf(""), 6}), options)),
                HasSubstr("led.exr: expected an intensity in row 2, column 2, but found nan"));
}

} // namespace
} // namespace beamwright::test
