#include "core/photometry/iso_lines.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <limits>

namespace beamwright {
namespace {

/// Names the edge between a sample and its neighbour: twice the sample's index, plus 1 if the neighbour is
/// below.
using Edge = std::size_t;

/// A piece of a line within one cell. All keep the higher ground on the same side, so they chain head to tail.
struct Segment {
    Edge from = 0;
    Edge to = 0;
    bool used = false;
};

/// How many of the levels each sample reaches. Comparing these finds the few cells that any line crosses.
std::vector<std::uint8_t> bandsOf(const Field& field, std::span<const double> levels) {
    // Band b holds the values from limits[b] to below limits[b + 1]. Most samples stay in their neighbour's.
    constexpr float endless = std::numeric_limits<float>::infinity();
    std::vector<float> limits{-endless};
    std::ranges::transform(levels, std::back_inserter(limits),
                           [](double level) { return static_cast<float>(level); });
    limits.push_back(endless);

    std::vector<std::uint8_t> bands;
    bands.reserve(field.values.size());
    for (auto start = field.values.begin(); start != field.values.end();) {
        const auto above = std::upper_bound(limits.begin() + 1, limits.end() - 1, *start);
        const auto end =
            std::find_if(start + 1, field.values.end(), [low = above[-1], high = *above](float value) {
                return value < low || value >= high;
            });
        bands.insert(bands.end(), end - start, static_cast<std::uint8_t>(above - limits.begin() - 1));
        start = end;
    }
    return bands;
}

/// Corners and edges run clockwise from the top left; edge k lies between corners k and k + 1.
void addSegments(const std::array<bool, 4>& high, const std::array<Edge, 4>& edges, std::vector<Segment>& out) {
    for (std::size_t rise = 0; rise < 4; ++rise) {
        if (!high[rise] && high[(rise + 1) % 4]) {
            std::size_t fall = (rise + 1) % 4;
            while (high[(fall + 1) % 4]) {
                fall = (fall + 1) % 4;
            }
            out.push_back({edges[rise], edges[fall]});
        }
    }
}

std::vector<std::vector<Segment>> segmentsByLevel(const Field& field, std::span<const double> levels) {
    const std::vector<std::uint8_t> bands = bandsOf(field, levels);
    const auto width = static_cast<std::size_t>(field.size.width);
    std::vector<std::vector<Segment>> segments(levels.size());
    for (std::size_t start = 0; start + width < bands.size(); start += width) {
        for (std::size_t at = start; at + 1 < start + width; ++at) {
            // Most cells lie within one band, so pass over them eight at a time.
            while (at + 10 < start + width && std::memcmp(&bands[at], &bands[at + 1], 8) == 0 &&
                   std::memcmp(&bands[at], &bands[at + width], 9) == 0) {
                at += 8;
            }
            const std::array corners{bands[at], bands[at + 1], bands[at + width + 1], bands[at + width]};
            if (corners[0] == corners[1] && corners[0] == corners[2] && corners[0] == corners[3]) {
                continue;
            }
            const auto [lowest, highest] = std::ranges::minmax(corners);
            for (std::uint8_t level = lowest; level < highest; ++level) {
                addSegments({corners[0] > level, corners[1] > level, corners[2] > level, corners[3] > level},
                            {2 * at, 2 * (at + 1) + 1, 2 * (at + width), 2 * at + 1}, segments[level]);
            }
        }
    }
    return segments;
}

glm::dvec2 crossing(const Field& field, Edge edge, double level) {
    const auto width = static_cast<std::size_t>(field.size.width);
    const std::size_t at = edge / 2;
    const std::size_t row = at / width;
    const bool down = edge % 2 == 1;
    const double here = field.values[at];
    const double there = field.values[at + (down ? width : 1)];
    const double fraction = std::clamp((level - here) / (there - here), 0.0, 1.0);
    return {static_cast<double>(at % width) + (down ? 0.0 : fraction),
            static_cast<double>(row) + (down ? fraction : 0.0)};
}

void chain(const Field& field, double level, std::vector<Segment>& segments, std::vector<IsoLine>& lines) {
    std::ranges::sort(segments, {}, &Segment::from);
    const auto follower = [&](const Segment& segment) -> Segment* {
        const auto next = std::ranges::lower_bound(segments, segment.to, {}, &Segment::from);
        return next != segments.end() && next->from == segment.to ? &*next : nullptr;
    };
    std::vector<bool> follows(segments.size());
    for (const Segment& segment : segments) {
        if (const Segment* next = follower(segment)) {
            follows[next - segments.data()] = true;
        }
    }
    // Open lines first, from their heads; what is left after them is loops.
    for (const bool loops : {false, true}) {
        for (std::size_t i = 0; i < segments.size(); ++i) {
            if (segments[i].used || follows[i] != loops) {
                continue;
            }
            IsoLine line{level, {crossing(field, segments[i].from, level)}};
            for (Segment* segment = &segments[i]; segment && !segment->used; segment = follower(*segment)) {
                segment->used = true;
                line.points.push_back(crossing(field, segment->to, level));
            }
            lines.push_back(std::move(line));
        }
    }
}

} // namespace

std::vector<IsoLine> isoLines(const Field& field, std::span<const double> levels) {
    std::vector<std::vector<Segment>> segments = segmentsByLevel(field, levels);
    std::vector<IsoLine> lines;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        chain(field, levels[i], segments[i], lines);
    }
    return lines;
}

} // namespace beamwright
