#pragma once

#include <cstddef>
#include <cstdint>

/// What is refused before room is made for it. docs/limits.md gives the reasons.
namespace beamwright::limits {

inline constexpr std::size_t anglesPerAxis = 400'000;
inline constexpr std::size_t samplesPerSource = 100'000'000;
inline constexpr std::size_t sourcesPerLamp = 100'000; ///< With a distribution each.
inline constexpr std::size_t pixelsPerLamp = 4'200'000;
inline constexpr std::size_t levelsPerLamp = sourcesPerLamp + pixelsPerLamp;
inline constexpr std::size_t pixelsPerPicture = 40'000'000;
inline constexpr std::size_t levelsPerList = 1'000'000'000;
inline constexpr std::size_t cellsPerRow = 2 * anglesPerAxis;

inline constexpr std::size_t networkMetres = 5'000'000;
inline constexpr std::size_t thingsPerNetwork = 1'000'000;
inline constexpr std::size_t trianglesPerModel = 5'000'000;

inline constexpr std::uint64_t fileBytes = 2'000'000'000;
inline constexpr std::uint64_t unpackedBytes = 16'000'000'000; ///< Of a project, and of one import's samples.
inline constexpr std::uint64_t jsonBytes = 256'000'000;
inline constexpr std::uint64_t xmlBytes = 512'000'000;

inline constexpr std::size_t nesting = 64; ///< Of JSON and XML.
inline constexpr std::size_t keysPerObject = 1000;

} // namespace beamwright::limits
