#include "core/night/head_pose.h"

#include <algorithm>
#include <array>
#include <bit>

namespace beamwright {

std::optional<Pose> readHeadPose(std::string_view datagram) {
    static_assert(std::endian::native == std::endian::little);
    std::array<double, 6> numbers{};
    if (datagram.size() != sizeof(numbers)) {
        return std::nullopt;
    }
    datagram.copy(reinterpret_cast<char*>(numbers.data()), sizeof(numbers));
    if (!std::ranges::all_of(numbers, [](double number) { return std::abs(number) <= 1000.0; })) {
        return std::nullopt;
    }
    const auto [right, up, back, yaw, pitch, roll] = numbers;
    return poseOf(glm::dvec3(-back, -right, up) / 100.0, {{yaw}, {pitch}, {roll}});
}

} // namespace beamwright
