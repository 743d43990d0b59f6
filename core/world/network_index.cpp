#include "core/world/network_index.h"

#include "core/road/cross_section.h"

#include <cmath>
#include <set>

namespace beamwright {
namespace {

constexpr double longestPiece = 24.0;

int partsOf(double length, double longest) {
    return std::max(static_cast<int>(std::ceil(length / longest)), 1);
}

BarrierEnd between(const Barrier& barrier, double share) {
    const auto part = [&](double BarrierEnd::*member) {
        return std::lerp(barrier.from.*member, barrier.to.*member, share);
    };
    return {part(&BarrierEnd::s), part(&BarrierEnd::t), part(&BarrierEnd::lift), part(&BarrierEnd::width),
            part(&BarrierEnd::height)};
}

} // namespace

Plot Plot::at(const glm::dvec2& point) {
    return {static_cast<std::int64_t>(std::floor(point.x / side)),
            static_cast<std::int64_t>(std::floor(point.y / side))};
}

NetworkIndex::NetworkIndex(SharedNetwork network) : network_(std::move(network)) {
    for (const NetworkRoad& road : network_->roads) {
        addPatches(road);
        for (std::size_t section = 0; section < road.sections.size(); ++section) {
            addStretches(road, section);
        }
        for (const Thing& thing : road.things) {
            plots_[Plot::at(CrossSection(road, thing.s).pointAt(thing.t))].things.emplace_back(&road, &thing);
        }
        for (const Barrier& barrier : road.barriers) {
            addBarrier(road, barrier);
        }
    }
    for (const Prism& prism : network_->prisms) {
        plots_[Plot::at(prism.corners.front().foot)].prisms.push_back(&prism);
    }
}

void NetworkIndex::addPatches(const NetworkRoad& road) {
    const int steps = partsOf(road.length, 5.0);
    for (int step = 0; step <= steps; ++step) {
        const CrossSection cut(road, road.length * step / steps);
        const Bounds edges = cut.edges();
        const int strips = partsOf(edges.length(), 12.0);
        const double half = edges.length() / strips / 2.0;
        for (int strip = 0; strip < strips; ++strip) {
            const double t = edges.least + (2 * strip + 1) * half;
            const Patch patch{cut.pointAt(t), half,
                              std::min({cut.pointAt(t - half).z, cut.pointAt(t).z, cut.pointAt(t + half).z}),
                              &road, cut.s()};
            plots_[Plot::at(patch.centre)].patches.push_back(patch);
            lowest_ = std::min(lowest_, patch.lowest);
        }
    }
}

void NetworkIndex::addStretches(const NetworkRoad& road, std::size_t section) {
    const LaneSection& lanes = road.sections[section];
    const Bounds whole{lanes.start, road.endOf(section)};
    std::set<double> breaks{whole.most};
    const auto breakAt = [&](const std::vector<RoadMark>& marks) {
        for (const RoadMark& mark : marks) {
            breaks.insert(std::clamp(mark.start, whole.least, whole.most));
        }
    };
    breakAt(lanes.centreMarks);
    for (const std::vector<Lane>* side : {&lanes.left, &lanes.right}) {
        std::ranges::for_each(*side, breakAt, &Lane::marks);
    }
    double from = whole.least;
    for (const double to : breaks) {
        const int parts = to - from < 1e-3 ? 0 : partsOf(to - from, longestPiece);
        for (int part = 0; part < parts; ++part) {
            const Bounds along{from + (to - from) * part / parts, from + (to - from) * (part + 1) / parts};
            plots_[Plot::at(CrossSection(road, along.middle()).plan().position)].stretches.push_back(
                {&road, &lanes, along});
        }
        from = to;
    }
}

void NetworkIndex::addBarrier(const NetworkRoad& road, const Barrier& barrier) {
    const double length = barrier.to.s - barrier.from.s;
    const double onRoad = std::min(barrier.to.s, road.length) - barrier.from.s;
    const int parts = onRoad < 1e-3 ? 0 : partsOf(onRoad, longestPiece);
    for (int part = 0; part < parts; ++part) {
        const Barrier piece{barrier.kind, between(barrier, onRoad / length * part / parts),
                            between(barrier, onRoad / length * (part + 1) / parts)};
        plots_[Plot::at(CrossSection(road, piece.from.s).pointAt(piece.from.t))].barriers.emplace_back(&road,
                                                                                                       piece);
    }
}

const NetworkIndex::Content& NetworkIndex::on(Plot plot) const {
    static const Content nothing;
    const auto found = plots_.find(plot);
    return found == plots_.end() ? nothing : found->second;
}

std::vector<NetworkIndex::Patch> NetworkIndex::patchesAround(Plot plot) const {
    std::vector<Patch> patches;
    for (const int x : {-1, 0, 1}) {
        for (const int y : {-1, 0, 1}) {
            const std::vector<Patch>& own = on({plot.x + x, plot.y + y}).patches;
            patches.insert(patches.end(), own.begin(), own.end());
        }
    }
    return patches;
}

} // namespace beamwright
