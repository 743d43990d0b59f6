#include "core/lamp/matrix_layout.h"

#include "core/photometry/field.h"
#include "core/photometry/footprint.h"

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

/// Where a source has at least half its peak intensity, in degrees.
struct Patch {
    Source* source = nullptr;
    double h = 0.0;
    double v = 0.0;
    double width = 0.0;
    double height = 0.0;
};

using Row = std::vector<Patch>;

template <typename Measure>
double median(const std::vector<Patch>& patches, Measure measure) {
    std::vector<double> values(patches.size());
    std::ranges::transform(patches, values.begin(), measure);
    std::ranges::sort(values);
    return values[(values.size() - 1) / 2];
}

std::vector<Patch> matrixPatches(std::span<Source> sources) {
    std::vector<Patch> patches;
    for (Source& source : sources) {
        if (const auto extent = halfPeakExtent(*source.distribution)) {
            const auto& [h, v] = *extent;
            patches.push_back({&source, h.middle(), v.middle(), h.most - h.least, v.most - v.least});
        }
    }
    if (!patches.empty()) {
        // The outer cells of a matrix are up to about four times as wide as its typical one.
        const double widest = 5.0 * median(patches, &Patch::width);
        const double largest = 8.0 * median(patches, [](const Patch& p) { return p.width * p.height; });
        std::erase_if(patches,
                      [&](const Patch& p) { return p.width > widest || p.width * p.height > largest; });
    }
    return patches;
}

/// Walks from left to right and hangs each patch on the row that ends nearest to its height. Comparing with a
/// row's end, not its mean, follows rows that the optics bend.
std::vector<Row> traceRows(std::vector<Patch> patches) {
    std::ranges::stable_sort(patches, {}, &Patch::h);
    std::vector<Row> rows;
    for (const Patch& patch : patches) {
        Row* nearest = nullptr;
        double nearestRise = std::numeric_limits<double>::max();
        for (Row& row : rows) {
            const Patch& last = row.back();
            const double rise = std::abs(patch.v - last.v);
            const bool level = rise < 0.4 * std::min(patch.height, last.height);
            const bool beside = (patch.h - last.h) / std::min(patch.width, last.width) >=
                                rise / std::min(patch.height, last.height);
            if (level && beside && rise < nearestRise) {
                nearest = &row;
                nearestRise = rise;
            }
        }
        (nearest ? *nearest : rows.emplace_back()).push_back(patch);
    }
    return rows;
}

/// The column at which `row` starts so that its cells lie most nearly under those of the longest row.
int bestStart(const Row& row, const Row& longest) {
    std::size_t best = 0;
    double leastMismatch = std::numeric_limits<double>::max();
    for (std::size_t start = 0; start + row.size() <= longest.size(); ++start) {
        double mismatch = 0.0;
        for (std::size_t i = 0; i < row.size(); ++i) {
            mismatch += std::abs(row[i].h - longest[start + i].h);
        }
        if (mismatch < leastMismatch) {
            leastMismatch = mismatch;
            best = start;
        }
    }
    return static_cast<int>(best);
}

/// The rows and columns that the module's cells take up.
Cell matrixSize(const Module& module) {
    Cell size;
    for (const Source& source : module.sources) {
        if (source.cell) {
            size = {std::max(size.row, source.cell->row + 1), std::max(size.column, source.cell->column + 1)};
        }
    }
    return size;
}

} // namespace

void arrangeInMatrix(std::span<Source> sources) {
    for (Source& source : sources) {
        source.cell.reset();
    }
    std::vector<Row> rows = traceRows(matrixPatches(sources));
    if (rows.empty()) {
        return;
    }
    const Row longest = *std::ranges::max_element(rows, {}, &Row::size);
    std::erase_if(rows, [&](const Row& row) { return row.size() == 1 && longest.size() > 3; });
    std::ranges::stable_sort(rows, std::greater<>(), [](const Row& row) { return median(row, &Patch::v); });
    for (std::size_t row = 0; row < rows.size(); ++row) {
        int column = bestStart(rows[row], longest);
        for (const Patch& patch : rows[row]) {
            patch.source->cell = Cell{static_cast<int>(row), column++};
        }
    }
}

LampLayout layoutOf(const Lamp& lamp) {
    LampLayout layout;
    for (const Module& module : lamp.modules) {
        layout.columns = std::max(layout.columns, matrixSize(module).column);
    }
    std::vector<std::size_t> extras;
    for (const ModuleRun& run : runsOf(lamp)) {
        const Module& module = *run.module;
        const Cell size = matrixSize(module);
        const Cell corner{layout.rows, (layout.columns - size.column) / 2};
        std::size_t index = run.first;
        for (const Source& source : module.sources) {
            layout.segments.push_back(index++);
            if (!source.cell) {
                extras.push_back(layout.cells.size());
            }
            const Cell cell = source.cell.value_or(Cell{});
            layout.cells.push_back({corner.row + cell.row, corner.column + cell.column});
        }
        layout.rows += size.row;
    }

    layout.firstExtraRow = layout.rows;
    constexpr int longestStrip = 16;
    layout.columns = std::max(layout.columns, std::min(static_cast<int>(extras.size()), longestStrip));
    for (int i = 0; i < std::ssize(extras); ++i) {
        layout.cells[extras[i]] = {layout.firstExtraRow + i / layout.columns, i % layout.columns};
        layout.rows = layout.cells[extras[i]].row + 1;
    }
    int row = layout.rows;
    for (const PixelRun& run : pixelRunsOf(lamp)) {
        layout.rasters.push_back(
            {run.first, row, static_cast<int>(run.raster().columns), static_cast<int>(run.raster().rows)});
        row += layout.rasters.back().rows;
    }
    return layout;
}

Cell LampLayout::cellOf(std::size_t source) const {
    for (const Block& block : rasters) {
        if (const std::size_t pixel = source - block.first;
            pixel < PixelSize{block.columns, block.rows}.count()) {
            return {block.row + static_cast<int>(pixel) / block.columns,
                    static_cast<int>(pixel) % block.columns};
        }
    }
    return cells.at(std::ranges::lower_bound(segments, source) - segments.begin());
}

std::optional<std::size_t> LampLayout::sourceIn(Cell cell) const {
    for (const Block& block : rasters) {
        if (cell.row >= block.row && cell.row < block.row + block.rows && cell.column < block.columns) {
            return block.first + PixelSize{block.columns, cell.row - block.row}.count() + cell.column;
        }
    }
    const auto found = std::ranges::find(cells, cell);
    return found == cells.end() ? std::nullopt : std::optional(segments[found - cells.begin()]);
}

} // namespace beamwright
