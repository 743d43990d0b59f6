#include "core/road/network.h"

namespace beamwright {

const Lane* LaneSection::find(int id) const {
    const std::vector<Lane>& side = id > 0 ? left : right;
    const auto found = std::ranges::find(side, id, &Lane::id);
    return found == side.end() ? nullptr : &*found;
}

const NetworkRoad* Network::find(std::string_view id) const {
    const auto found = std::ranges::find(roads, id, &NetworkRoad::id);
    return found == roads.end() ? nullptr : &*found;
}

double Network::length() const {
    double sum = 0.0;
    for (const NetworkRoad& road : roads) {
        sum += road.length;
    }
    return sum;
}

} // namespace beamwright
