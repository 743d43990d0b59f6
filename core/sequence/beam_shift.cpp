#include "core/sequence/beam_shift.h"

#include "core/base/parallel.h"

#include <glm/common.hpp>

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

/// A row of pixels from a column on, which may lie outside the raster. The outermost pixels go on there.
void readPadded(const PixelRun& run, const Levels& levels, double row, double column, std::span<float> into) {
    const auto held = [](double index, std::size_t count) {
        return static_cast<std::size_t>(std::clamp(index, 0.0, static_cast<double>(count - 1)));
    };
    const Raster& raster = run.raster();
    const std::size_t first = held(column, raster.columns);
    const std::size_t before = held(-column, into.size());
    const auto own = into.subspan(before, std::min(raster.columns - first, into.size() - before));
    levels.read(run.sourceAt(first, held(row, raster.rows)), own);
    std::ranges::fill(into.first(before), own.front());
    std::ranges::fill(into.subspan(before + own.size()), own.back());
}

/// Each pixel takes the level that is `from` away, in columns and rows.
void shiftPixels(const PixelRun& run, const glm::dvec2& from, Levels& levels) {
    const Levels before = levels;
    const Raster& raster = run.raster();
    const glm::dvec2 whole = glm::floor(from);
    const glm::vec2 part(from - whole);
    std::vector<float> upper(raster.columns + 1);
    std::vector<float> lower(raster.columns + 1);
    for (std::size_t row = 0; row < raster.rows; ++row) {
        readPadded(run, before, static_cast<double>(row) + whole.y, whole.x, upper);
        if (part.y > 0.0F) {
            readPadded(run, before, static_cast<double>(row) + whole.y + 1.0, whole.x, lower);
            std::ranges::transform(upper, lower, upper.begin(),
                                   [=](float a, float b) { return a + part.y * (b - a); });
        }
        std::transform(upper.begin(), upper.end() - 1, upper.begin() + 1, lower.begin(),
                       [=](float a, float b) { return a + part.x * (b - a); });
        levels.write(run.sourceAt(0, row), std::span(lower).first(raster.columns));
    }
}

} // namespace

BeamShift::BeamShift(const LampModel& model) : model_(&model) {
    using Place = std::tuple<Side, std::size_t, int>;
    std::map<Place, Line> rows;
    std::map<Place, Line> columns;
    for (std::size_t k = 0; k < model.size(); ++k) {
        const LampModel::Emitter& emitter = model.emitters()[k];
        if (const std::optional<Cell>& cell = emitter.source->cell; cell && emitter.footprint) {
            rows[{emitter.id.side, emitter.module, cell->row}].push_back({emitter.footprint->h.middle(), k});
            columns[{emitter.id.side, emitter.module, cell->column}].push_back(
                {emitter.footprint->v.middle(), k});
        }
    }
    const auto sorted = [](std::map<Place, Line>& byPlace) {
        std::vector<Line> lines;
        for (auto& [place, line] : byPlace) {
            std::ranges::stable_sort(line, {}, &Stop::angle);
            lines.push_back(std::move(line));
        }
        return lines;
    };
    rows_ = sorted(rows);
    columns_ = sorted(columns);
}

void BeamShift::shiftAlong(const std::vector<Line>& lines, double degrees, FlatLevels& levels) {
    if (degrees == 0.0) {
        return;
    }
    const FlatLevels before = levels;
    for (const Line& line : lines) {
        for (const auto& [angle, source] : line) {
            const auto next = std::ranges::upper_bound(line, angle - degrees, {}, &Stop::angle);
            const Stop& from = next == line.begin() ? *next : next[-1];
            const Stop& to = next == line.end() ? from : *next;
            const double share =
                to.angle > from.angle ? (angle - degrees - from.angle) / (to.angle - from.angle) : 0.0;
            levels[source] = std::lerp(before[from.source], before[to.source], static_cast<float>(share));
        }
    }
}

DesignLevels BeamShift::shifted(DesignLevels levels, Direction by) const {
    if (by == Direction{}) {
        return levels;
    }
    const auto shiftLamps = [&](std::size_t first, std::size_t end) {
        for (const LampModel::Array& array : model_->arrays()) {
            if (static_cast<std::size_t>(array.side) - first < end - first) {
                shiftPixels(array.run, glm::dvec2(-by.h.value, by.v.value) / array.run.raster().pitch(),
                            levels[array.side]);
            }
        }
    };
    inParallel(model_->arrays().empty() ? 0 : bothSides.size(), 1, shiftLamps);
    FlatLevels flat = model_->flatten(levels);
    shiftAlong(rows_, by.h.value, flat);
    shiftAlong(columns_, by.v.value, flat);
    return model_->withEmitters(std::move(levels), flat);
}

const DesignLevels& ShiftMemo::of(const BeamShift& shift, const DesignLevels& levels, Direction by) {
    if (by != by_ || levels != levels_) {
        result_ = shift.shifted(levels, by);
        levels_ = levels;
        by_ = by;
    }
    return result_;
}

} // namespace beamwright
