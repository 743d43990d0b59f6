#include "core/project/examples.h"

#include "core/lamp/hd84.h"
#include "core/sequence/example_sequences.h"

namespace beamwright {

std::span<const Example> examples() {
    static constexpr std::array all{Example{"hd84", hd84Example}, Example{"empty", [] { return Project(); }}};
    return all;
}

Project hd84Example() {
    return {.designs = {hd84::makeDesign("hd84", {}),
                        hd84::makeDesign("hd84-wide", {.halfWidth = 26.0, .spread = 1.25, .cutOffBlur = 0.25})},
            .probes = {{"Oncoming", Direction{Degrees{-3.43}, Degrees{0.57}}},
                       {"Range", Direction{Degrees{1.15}, Degrees{-0.57}}},
                       {"Kerb", Sensor{{50.0, -1.75, 0.0}}}},
            .sequences = exampleSequences()};
}

} // namespace beamwright
