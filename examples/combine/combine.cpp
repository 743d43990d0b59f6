#include "core/analysis/probe.h"
#include "core/project/examples.h"

#include <cstdio>

int main() {
    using namespace beamwright;
    const Design design = hd84Example().designs.front();
    DesignLevels levels = levelsOf(design, 0); // The low beam,
    levels.left.set(44, 0.5F);                 // with the left LED 45 at half.
    const Lighting lighting = lightUp(design, levels, LampChoice::Both);
    std::printf("%.6f lx\n", measure(lighting, Sensor{{50.0, 0.0, 0.0}}));
}
