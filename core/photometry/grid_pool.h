#pragma once

#include "core/photometry/grid.h"

#include <map>

namespace beamwright {

/// Keeps one copy of each distinct grid, so that sources can share it.
class GridPool {
public:
    /// The place in `grids()` of the one that equals `grid`, which is added if there is none.
    std::size_t numberOf(const SharedGrid& grid) {
        const auto [entry, fresh] = numbers_.try_emplace(grid, grids_.size());
        if (fresh) {
            grids_.push_back(grid);
        }
        return entry->second;
    }

    [[nodiscard]] SharedGrid shared(const SharedGrid& grid) { return grids_[numberOf(grid)]; }

    /// In the order in which they first came.
    [[nodiscard]] const std::vector<SharedGrid>& grids() const { return grids_; }

private:
    struct ByAngles {
        bool operator()(const SharedGrid& first, const SharedGrid& second) const {
            return first != second && std::tie(first->h.degrees(), first->v.degrees()) <
                                          std::tie(second->h.degrees(), second->v.degrees());
        }
    };

    std::map<SharedGrid, std::size_t, ByAngles> numbers_;
    std::vector<SharedGrid> grids_;
};

} // namespace beamwright
