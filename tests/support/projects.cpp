#include "tests/support/projects.h"

#include <gtest/gtest.h>

namespace beamwright::test {

Project withPhotometryOf(const Project& original, Project loaded) {
    for (std::size_t d = 0; d < original.designs.size(); ++d) {
        for (const Side side : bothSides) {
            std::size_t index = 0;
            for (Module& module : loaded.designs.at(d).lamps[side].modules) {
                for (Source& source : module.sources) {
                    const SharedDistribution& theirs =
                        sourceAt(original.designs[d].lamps[side], index++).distribution;
                    EXPECT_EQ(source.distribution->grid(), theirs->grid());
                    EXPECT_TRUE(source.distribution->allSamples() == theirs->allSamples());
                    source.distribution = theirs;
                }
            }
        }
    }
    return loaded;
}

} // namespace beamwright::test
