#pragma once

#include "core/sequence/sequencer.h"

namespace beamwright::test {

/// A base source below the horizon, and a row of 21 spots of 20,000 cd on it, 1 deg apart from H = -10 to 10.
/// So source index 11 + n points at H = n. `low` is the base alone, and `high` is everything.
[[nodiscard]] Design rowDesign();

/// It stays at this place relative to our car for the whole sequence.
void addStanding(Sequence& sequence, UserKind kind, double x, double y);

/// On `low`, with these light functions on throughout.
[[nodiscard]] Sequence sequenceWith(double duration, std::initializer_list<LightFunction> functions = {});

[[nodiscard]] std::vector<Moment> momentsOf(const Design& design, const Sequence& sequence);

} // namespace beamwright::test
