#include "ui/views/traffic_picture.h"

namespace beamwright {

TrafficPicture pictureOf(const Sequence& sequence, const Moment& moment, Candela fullPeak) {
    const Situation& now = moment.situation;
    TrafficPicture picture{{sequence.road, sequence.route, now.distance, now.pose, now.users},
                           {},
                           moment.exposures,
                           moment.escapePath,
                           fullPeak,
                           sequence.night,
                           {now.pose, now.speed, now.time(), sequence.night.seed}};
    for (const Sighting& user : now.users) {
        picture.names.push_back(user.id < sequence.users.size() ? sequence.users[user.id].name : std::string());
    }
    return picture;
}

QColor colourOfUser(std::size_t id) {
    // None is red or amber, which mark excesses.
    constexpr std::array<QRgb, 6> colours{0x3FC1E8, 0x6CCB6A, 0xB592F5, 0x2FC4A8, 0x7F9CF5, 0xE08AD0};
    return colours.at(id % colours.size());
}

} // namespace beamwright
