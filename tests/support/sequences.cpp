#include "tests/support/sequences.h"

#include "tests/support/files.h"
#include "tests/support/lamps.h"

namespace beamwright::test {

Design rowDesign() {
    const SharedGrid grid = makeGrid(Axis::even(-15, 0.1, 301), Axis::even(-6, 0.1, 101));
    std::vector sources{sampled(grid, spot(12000, 0, -2.5, 8, 0.6))};
    for (int h = -10; h <= 10; ++h) {
        sources.push_back(sampled(grid, spot(20000, h, 0.3, 0.4, 1.0)));
    }
    Module module = moduleWith(sources);
    for (int column = 0; column < 21; ++column) {
        module.sources[column + 1].cell = Cell{0, column};
    }
    Design design{.name = "row"};
    addModule(design, LampChoice::Both, module);
    design.functions = {{"low", uniformLevels(design, 0.0F)}, {"high", uniformLevels(design, 1.0F)}};
    for (const Side side : bothSides) {
        design.functions[0].levels[side].set(0, 1.0F);
    }
    return design;
}

void addStanding(Sequence& sequence, UserKind kind, double x, double y) {
    sequence.users.push_back({.name = std::to_string(sequence.users.size()),
                              .kind = kind,
                              .anchor = Anchor::OnCar,
                              .path = {{0.0, x, y}, {sequence.duration + 1.0, x, y}}});
}

Sequence sequenceWith(double duration, std::initializer_list<LightFunction> functions) {
    Sequence sequence{.name = "test", .duration = duration, .cues = {{.name = "low"}}};
    for (const LightFunction function : functions) {
        sequence.clips(function) = {{0.0, duration}};
    }
    return sequence;
}

std::vector<Moment> momentsOf(const Design& design, const Sequence& sequence) {
    std::vector<Moment> moments;
    valueOf(valueOf(Sequencer::make(design, sequence)).play([&](const Moment& moment) {
        moments.push_back(moment);
    }));
    return moments;
}

} // namespace beamwright::test
