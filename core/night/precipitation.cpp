#include "core/night/precipitation.h"

#include "core/photometry/light_colour.h"
#include "core/scene/scatter.h"
#include "core/scene/seen_lamp.h"
#include "core/scene/traffic_lamps.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace beamwright {
namespace {

/// The pattern repeats with these sides, in metres.
constexpr glm::dvec3 cell(18.0, 18.0, 6.0);

struct Kind {
    double Weather::*rate;
    double count; ///< In a cell, at 1 mm an hour. Each stands for many real ones.
    double speed; ///< Of its fall, in m/s.
    double sway;  ///< In metres.
    double size;
    double brightness; ///< In cd/m^2 per lx.
};

constexpr std::array<Kind, 2> kinds{
    {{&Weather::rain, 3500.0, 7.0, 0.0, 0.003, 0.03}, {&Weather::snow, 7000.0, 1.0, 0.25, 0.011, 0.1}}};

class Lights {
public:
    Lights(const Beam& beam, const Beam& others, std::span<const PlacedLamp> lamps, const glm::dvec3& middle)
        : weather_(beam.weather) {
        for (const Beam* each : {&beam, &others}) {
            for (const Layer& layer : each->layers) {
                layers_.emplace_back(&layer, lightColourAt(layer.colourTemperature));
            }
        }
        std::ranges::copy_if(lamps, std::back_inserter(lamps_), [&](const PlacedLamp& lamp) {
            return glm::distance(lamp.pose.position, middle) < lamp.range;
        });
    }

    [[nodiscard]] glm::vec3 luxAt(const glm::dvec3& point) const {
        const auto through = [&](const Pose& from, Lux lux) {
            return static_cast<float>(lux.value * weather_.transmittance(glm::distance(from.position, point)));
        };
        glm::vec3 sum(0.0F);
        for (const auto& [layer, colour] : layers_) {
            sum += colour * through(layer->pose, luxFrom(*layer, point));
        }
        for (const PlacedLamp& lamp : lamps_) {
            sum += lamp.colour * through(lamp.pose, seenFrom(point, lamp).atTheEye);
        }
        return sum;
    }

private:
    Weather weather_;
    std::vector<std::pair<const Layer*, glm::vec3>> layers_;
    std::vector<PlacedLamp> lamps_;
};

} // namespace

std::vector<Particle> particlesAhead(const Camera& camera, const Fall& fall, const Beam& beam,
                                     const Beam& others, std::span<const PlacedLamp> lamps) {
    constexpr double shutter = 1.0 / 70.0;
    const glm::dvec3 middle = camera.eye + 0.5 * cell.x * camera.forward + glm::dvec3(0.0, 0.0, 1.5);
    const glm::dvec3 inWorld = fall.car.position + fall.car.parentFromLocal * middle;
    const Lights lights(beam, others, lamps, middle);
    std::vector<Particle> particles;
    for (const Kind& kind : kinds) {
        Scatter scatter(static_cast<std::uint64_t>(fall.seed + kind.count));
        const auto next = [&] { return static_cast<double>(scatter.between(0.0F, 1.0F)); };
        for (int i = static_cast<int>(kind.count * std::sqrt(beam.weather.*kind.rate)); i > 0; --i) {
            const glm::dvec3 start = cell * glm::dvec3{next(), next(), next()};
            const double scale = 0.6 + 0.8 * next();
            const glm::dvec3 velocity(0.3, 0.6, -kind.speed * scale);
            const double phase = 1.5 * fall.time + i;
            const glm::dvec3 moved =
                start + fall.time * velocity + kind.sway * glm::dvec3(std::cos(phase), std::sin(phase), 0.0);
            const glm::dvec3 position = middle + fall.car.toLocal(glm::mod(moved - inWorld, cell) - cell / 2.0);
            const double ahead = glm::dot(position - camera.eye, camera.forward);
            const double distance = glm::distance(position, camera.eye);
            if (ahead > 1.5 && ahead > 0.5 * distance) {
                particles.push_back(
                    {position, shutter * (glm::dvec3(fall.speed / 3.6, 0.0, 0.0) - fall.car.toLocal(velocity)),
                     kind.size * scale,
                     lights.luxAt(position) *
                         static_cast<float>(kind.brightness * beam.weather.transmittance(distance))});
            }
        }
    }
    return particles;
}

} // namespace beamwright
