#pragma once

#include "core/files/file_system.h"

#include <vector>

/// Where the fuzzer starts: small inputs that use much of each format.
namespace beamwright::test {

using Seeds = std::vector<std::string>;

[[nodiscard]] Seeds iesSeeds();
[[nodiscard]] Seeds eulumdatSeeds();
[[nodiscard]] Seeds exrSeeds();
[[nodiscard]] Seeds gridSeeds();
[[nodiscard]] Seeds workbookSeeds();
[[nodiscard]] Seeds levelsSeeds();
[[nodiscard]] Seeds clipboardSeeds();
[[nodiscard]] Seeds wiringSeeds();
[[nodiscard]] Seeds trafficSeeds();
[[nodiscard]] Seeds listSeeds();
[[nodiscard]] Seeds canSeeds();
[[nodiscard]] Seeds linkSeeds();
[[nodiscard]] Seeds ruleSeeds();
[[nodiscard]] Seeds pngSeeds();
[[nodiscard]] Seeds roadSeeds();
[[nodiscard]] Seeds projectSeeds();

/// The project whose design the tables are read for: two sources in each lamp.
[[nodiscard]] Path fixtureProject();

} // namespace beamwright::test
