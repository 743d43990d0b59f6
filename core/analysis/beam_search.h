#pragma once

#include "core/lamp/beam.h"

#include <functional>

namespace beamwright {

/// Whether a part of a beam whose cd lie within these bounds is worth a closer look.
using Matters = std::function<bool(Bounds candela)>;

/// Every pair of some H and some V, both ascending, in a frame within the beam's.
struct Lattice {
    std::span<const double> h;
    std::span<const double> v;
    Pose pose;
};

/// Hands `visit` small parts of the lattice, but none that lies in a part which does not matter. The brighter
/// come first. A pixel module has millions of samples, of which only a few can hold an extreme.
void searchLattice(const Beam& beam, const Lattice& lattice, const Matters& matters,
                   const std::function<void(const Lattice&)>& visit);

} // namespace beamwright
