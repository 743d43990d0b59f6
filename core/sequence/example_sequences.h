#pragma once

#include "core/sequence/sequence.h"

namespace beamwright {

/// `oncoming`, `overtaking`, `curve`, `crest` and `pedestrian`, for a design with the functions `low` and
/// `high`.
[[nodiscard]] std::vector<Sequence> exampleSequences();

struct ExampleScript {
    std::string_view name;
    std::string_view source;
};

/// The first changes nothing, and explains the arguments.
[[nodiscard]] std::span<const ExampleScript> exampleScripts();

} // namespace beamwright
