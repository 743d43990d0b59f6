#include "core/sequence/beam_shift.h"

#include <glm/common.hpp>

#include <algorithm>
#include <map>

namespace beamwright {
namespace {

/// Each pixel takes the level that is `from` away, in columns and rows.
void shiftPixels(const PixelRun& run, const glm::dvec2& from, Levels& levels) {
    const Levels before = levels;
    const Raster& raster = run.raster();
    const glm::dvec2 whole = glm::floor(from);
    const glm::vec2 part(from - whole);
    const auto held = [](double index, std::size_t count) {
        return static_cast<std::size_t>(std::clamp(index, 0.0, static_cast<double>(count - 1)));
    };
    std::vector<std::size_t> columns(raster.columns + 1);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        columns[column] = held(static_cast<double>(column) + whole.x, raster.columns);
    }
    std::vector<float> upper(raster.columns);
    std::vector<float> lower(raster.columns);
    for (std::size_t row = 0; row < raster.rows; ++row) {
        before.read(run.sourceAt(0, held(static_cast<double>(row) + whole.y, raster.rows)), upper);
        before.read(run.sourceAt(0, held(static_cast<double>(row) + whole.y + 1.0, raster.rows)), lower);
        std::ranges::transform(upper, lower, upper.begin(),
                               [&](float a, float b) { return a + part.y * (b - a); });
        for (std::size_t column = 0; column < raster.columns; ++column) {
            const float left = upper[columns[column]];
            lower[column] = left + part.x * (upper[columns[column + 1]] - left);
        }
        levels.write(run.sourceAt(0, row), lower);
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
    for (const LampModel::Array& array : model_->arrays()) {
        shiftPixels(array.run, glm::dvec2(-by.h.value, by.v.value) / array.run.raster().pitch(),
                    levels[array.side]);
    }
    FlatLevels flat = model_->flatten(levels);
    shiftAlong(rows_, by.h.value, flat);
    shiftAlong(columns_, by.v.value, flat);
    return model_->withEmitters(std::move(levels), flat);
}

} // namespace beamwright
