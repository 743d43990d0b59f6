#pragma once

namespace beamwright::bench {

// Each prints its figures, and returns the exit status.
int runSliderBenchmarks();
int runSequenceBenchmarks();
int runRuleBenchmarks();
int runFileBenchmarks();
int runCombinerBenchmarks();
int runDriveBenchmarks();
int runNightBenchmarks();

} // namespace beamwright::bench
