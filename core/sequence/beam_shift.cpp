#include "core/sequence/beam_shift.h"

#include <algorithm>
#include <map>

namespace beamwright {

BeamShift::BeamShift(const LampModel& model) {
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

FlatLevels BeamShift::shifted(FlatLevels levels, Direction by) const {
    shiftAlong(rows_, by.h.value, levels);
    shiftAlong(columns_, by.v.value, levels);
    return levels;
}

} // namespace beamwright
