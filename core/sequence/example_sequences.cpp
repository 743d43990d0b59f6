#include "core/sequence/example_sequences.h"

#include "core/road/built_in_roads.h"
#include "core/scene/straight_road.h"

namespace beamwright {
namespace {

constexpr double otherLane = straight_road::laneWidth;

Sequence exampleOf(std::string name, double duration, double speed,
                   std::initializer_list<LightFunction> functions) {
    Sequence sequence{.name = std::move(name), .duration = duration, .cues = {{.name = "low"}}};
    sequence.keys(CarTrack::Speed) = {{0.0, speed}};
    for (const LightFunction function : functions) {
        sequence.clips(function) = {{0.0, duration}};
    }
    return sequence;
}

/// At a steady speed in m/s along the road, for the whole sequence.
void addSteady(Sequence& sequence, std::string name, UserKind kind, double ahead, double left, double speed) {
    sequence.users.push_back(
        {.name = std::move(name),
         .kind = kind,
         .path = {{0.0, ahead, left}, {sequence.duration, ahead + speed * sequence.duration, left}}});
}

Sequence oncomingExample() {
    Sequence sequence = exampleOf("oncoming", 12.0, 80.0, {LightFunction::GlareFree});
    addSteady(sequence, "car", UserKind::Oncoming, 280.0, otherLane, -22.0);
    addSteady(sequence, "truck", UserKind::Truck, 450.0, otherLane, -19.0);
    return sequence;
}

Sequence overtakingExample() {
    Sequence sequence =
        exampleOf("overtaking", 14.0, 80.0, {LightFunction::GlareFree, LightFunction::Levelling});
    sequence.keys(CarTrack::Speed) = {{0.0, 80.0}, {3.0, 80.0, Easing::Eased}, {7.0, 110.0}};
    sequence.keys(CarTrack::Pitch) = {{3.0, 0.0, Easing::Eased}, {4.5, 0.6, Easing::Eased}, {7.0, 0.0}};
    sequence.keys(CarTrack::Offset) = {
        {4.5, 0.0, Easing::Eased}, {7.0, otherLane}, {11.0, otherLane, Easing::Eased}, {13.5, 0.0}};
    addSteady(sequence, "slow car", UserKind::Preceding, 75.0, 0.0, 18.0);
    addSteady(sequence, "car far ahead", UserKind::Preceding, 240.0, 0.0, 23.0);
    return sequence;
}

Sequence curveExample() {
    Sequence sequence = exampleOf("curve", 18.0, 70.0,
                                  {LightFunction::GlareFree, LightFunction::Predictive, LightFunction::Signs});
    sequence.road = {{50.0}, {140.0, 240.0}, {30.0}, {170.0, -240.0}};
    addSteady(sequence, "first car", UserKind::Oncoming, 270.0, otherLane, -19.0);
    addSteady(sequence, "second car", UserKind::Oncoming, 620.0, otherLane, -19.0);
    addSteady(sequence, "sign", UserKind::Sign, 205.0, -3.5, 0.0);
    return sequence;
}

Sequence crestExample() {
    Sequence sequence = exampleOf("crest", 12.0, 80.0, {LightFunction::GlareFree});
    sequence.road = {{40.0}, {260.0, 0.0, 1.6}};
    addSteady(sequence, "car", UserKind::Oncoming, 360.0, otherLane, -20.0);
    return sequence;
}

Sequence pedestrianExample() {
    Sequence sequence =
        exampleOf("pedestrian", 12.0, 60.0, {LightFunction::MarkingLight, LightFunction::Escape});
    sequence.settings.markingFlashes = 3.0;
    sequence.settings.markingRange = 90.0;
    sequence.settings.escapeRange = 60.0;
    sequence.keys(CarTrack::Offset) = {{9.0, 0.0, Easing::Eased}, {11.0, 2.3}};
    sequence.users.push_back(
        {.name = "walker", .kind = UserKind::Pedestrian, .path = {{0.0, 105.0, -4.5}, {12.0, 99.0, -1.5}}});
    addSteady(sequence, "lost load", UserKind::Obstacle, 190.0, -0.2, 0.0);
    return sequence;
}

/// After rain, so that the street mirrors its lights.
Sequence townExample() {
    constexpr double lane = 3.25;
    Sequence sequence = exampleOf("town", 14.0, 40.0, {});
    sequence.route = builtInRoute(BuiltInRoad::Town);
    sequence.night.weather.wetness = 60.0;
    addSteady(sequence, "car ahead", UserKind::Preceding, 32.0, 0.0, 12.0);
    addSteady(sequence, "first car", UserKind::Oncoming, 135.0, lane, -9.0);
    addSteady(sequence, "second car", UserKind::Oncoming, 215.0, lane, -11.0);
    addSteady(sequence, "truck", UserKind::Truck, 330.0, lane, -10.0);
    return sequence;
}

/// Low beam, and then the white wall of high beam, with a gap for a car that comes out of the fog.
Sequence fogExample() {
    Sequence sequence = exampleOf("fog", 12.0, 50.0, {});
    sequence.route = builtInRoute(BuiltInRoad::Country);
    sequence.night.weather.visibility = 80.0;
    sequence.clips(LightFunction::GlareFree) = {{3.0, sequence.duration}};
    addSteady(sequence, "car", UserKind::Oncoming, 290.0, otherLane, -14.0);
    return sequence;
}

} // namespace

std::vector<Sequence> exampleSequences() {
    return {oncomingExample(),   overtakingExample(), curveExample(), crestExample(),
            pedestrianExample(), townExample(),       fogExample()};
}

std::span<const ExampleScript> exampleScripts() {
    static constexpr std::array all{
        ExampleScript{"blank", R"(-- Called every 20 ms. Angles are in degrees, lengths in metres.
--   vehicle  speed (km/h), steering, pitch, distance, road_ahead
--   objects  a list: name, kind, x, y, z, vx, vy, distance, h, v
--   levels   left[1], left[2]... and right[...], in percent
--   memory   a table that lasts from tick to tick
--   sources  (global) left[i], right[i]: h, v, width, height
function step(time, vehicle, objects, levels, memory)
  return levels
end
)"},
        ExampleScript{"welcome sweep", R"(-- Opens the beam from the middle outward in two seconds.
function step(time, vehicle, objects, levels, memory)
  memory.start = memory.start or time
  local edge = 25 * (time - memory.start)
  for side, list in pairs(levels) do
    for i, source in ipairs(sources[side]) do
      local open = (edge - math.abs(source.h)) / 3
      list[i] = list[i] * math.min(math.max(open, 0), 1)
    end
  end
  return levels
end
)"},
        ExampleScript{"simple mask", R"(-- Switches off what points above the horizon near another driver.
local margin = 1.5

function step(time, vehicle, objects, levels, memory)
  for _, object in ipairs(objects) do
    if object.x > 0 and object.kind ~= "sign" and object.kind ~= "obstacle" then
      local reach = math.deg(math.atan(1.6, object.distance)) + margin
      for side, list in pairs(levels) do
        for i, source in ipairs(sources[side]) do
          local above = source.v + source.height / 2 > 0.2
          local apart = math.abs(source.h - object.h)
          if above and apart < reach + source.width / 2 then
            list[i] = 0
          end
        end
      end
    end
  end
  return levels
end
)"},
        ExampleScript{"dim when slow", R"(-- Saves power below 30 km/h, and eases there and back.
function step(time, vehicle, objects, levels, memory)
  local wanted = vehicle.speed < 30 and 0.6 or 1
  local share = memory.share or wanted
  memory.share = share + 0.05 * (wanted - share)
  for _, list in pairs(levels) do
    for i = 1, #list do
      list[i] = list[i] * memory.share
    end
  end
  return levels
end
)"}};
    return all;
}

} // namespace beamwright
