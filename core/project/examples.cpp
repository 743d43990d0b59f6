#include "core/project/examples.h"

#include "core/lamp/hd84.h"
#include "core/lamp/pixel_examples.h"
#include "core/sequence/example_sequences.h"

namespace beamwright {
namespace {

Project exampleWith(std::vector<Design> designs) {
    return {.designs = std::move(designs),
            .probes = {{"Oncoming", Direction{Degrees{-3.43}, Degrees{0.57}}},
                       {"Range", Direction{Degrees{1.15}, Degrees{-0.57}}},
                       {"Kerb", Sensor{{50.0, -1.75, 0.0}}}},
            .sequences = exampleSequences()};
}

} // namespace

std::span<const Example> examples() {
    static constexpr std::array all{Example{"hd84", hd84Example}, Example{"hd25k", hd25kExample},
                                    Example{"dmd", dmdExample}, Example{"empty", [] { return Project(); }}};
    return all;
}

Project hd25kExample() {
    return exampleWith({hd25kDesign()});
}

Project dmdExample() {
    return exampleWith({dmdDesign()});
}

Project hd84Example() {
    return exampleWith(
        {hd84::makeDesign("hd84", {}),
         hd84::makeDesign("hd84-wide", {.halfWidth = 26.0, .spread = 1.25, .cutOffBlur = 0.25})});
}

} // namespace beamwright
