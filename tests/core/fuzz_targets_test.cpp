#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

namespace beamwright::test {
namespace {

TEST(FuzzTargets, AcceptTheirSeeds) {
    for (const FuzzTarget& target : fuzzTargets()) {
        for (const std::string& seed : target.seeds()) {
            EXPECT_EQ(errorOf(runFuzzTarget(target, seed)), "no error") << target.name << ": " << seed;
        }
    }
}

} // namespace
} // namespace beamwright::test
