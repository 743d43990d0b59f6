#include "tests/support/projects.h"

#include <gtest/gtest.h>

namespace beamwright::test {
namespace {

void expectAndTake(SharedDistribution& loaded, const SharedDistribution& original) {
    EXPECT_EQ(loaded->grid(), original->grid());
    EXPECT_TRUE(loaded->allSamples() == original->allSamples());
    loaded = original;
}

} // namespace

Project withPhotometryOf(const Project& original, Project loaded) {
    for (std::size_t d = 0; d < original.designs.size(); ++d) {
        for (const Side side : bothSides) {
            std::size_t index = 0;
            for (Module& module : loaded.designs.at(d).lamps[side].modules) {
                const Module& theirs = original.designs[d].lamps[side].modules.at(index++);
                for (std::size_t i = 0; i < module.sources.size(); ++i) {
                    expectAndTake(module.sources[i].distribution, theirs.sources.at(i).distribution);
                }
                if (module.pixels && theirs.pixels) {
                    expectAndTake(module.pixels->optics.fullOn, theirs.pixels->optics.fullOn);
                }
            }
        }
    }
    return loaded;
}

} // namespace beamwright::test
