#pragma once

#include "core/fit/fit.h"

namespace beamwright {

/// A design in which each pixel module is some hundred sources, so that the solver can take it.
///
/// Soft, overlapping patches share the raster, and are smallest around the cut-off. Each gives two sources:
/// what its pixels have at the start, and what they lack to 100 %. So a fit can keep what was painted, fade it
/// or fill it up, and leaves no edges of its own. The design and the scope must outlive it.
class PixelPatches {
public:
    PixelPatches(const Design& design, const FitScope& scope);

    /// Without pixels, and without functions.
    [[nodiscard]] const Design& design() const { return patched_; }
    [[nodiscard]] const FitScope& scope() const { return patchedScope_; }

    /// The quantised levels of the real design.
    [[nodiscard]] DesignLevels spelledOut(const DesignLevels& levels) const;

private:
    void addSegments(Side side, const ModuleRun& run, std::vector<float>& start);
    void addPatches(Side side, const PixelRun& run, std::vector<float>& start);
    void paintPatches(Side side, const PixelRun& run, const Module& patches, std::span<const float> levels,
                      bool roundDown, Levels& real) const;
    /// What a module's pixels have at the start, and what they lack. Both are 0 where they are locked.
    [[nodiscard]] std::array<std::vector<float>, 2> layersOf(Side side, const PixelRun& run) const;

    const Design* design_;
    const FitScope* scope_;
    DesignLevels start_; ///< Quantised.
    Design patched_;
    FitScope patchedScope_;
};

} // namespace beamwright
