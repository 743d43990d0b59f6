#pragma once

#include <benchmark/benchmark.h>

#include <map>

namespace beamwright::bench {

/// Keeps each benchmark's median, and whether any failed.
class Medians : public benchmark::ConsoleReporter {
public:
    Medians() : ConsoleReporter(OO_Tabular) {}

    void ReportRuns(const std::vector<Run>& runs) override {
        ConsoleReporter::ReportRuns(runs);
        for (const Run& run : runs) {
            failed = failed || run.error_occurred;
            if (run.aggregate_name == "median") {
                milliseconds[run.run_name.function_name] = run.GetAdjustedRealTime();
            }
        }
    }

    std::map<std::string, double> milliseconds;
    bool failed = false;
};

template <typename Body>
void add(const char* name, int iterations, const Body& body) {
    benchmark::RegisterBenchmark(name, body)
        ->Iterations(iterations)
        ->Repetitions(7)
        ->DisplayAggregatesOnly()
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond);
}

} // namespace beamwright::bench
