#include "core/drive/live_drive.h"

#include "core/road/built_in_roads.h"
#include "core/sequence/tracks.h"

namespace beamwright {
namespace {

/// Sections go on without end, and a drive on them for this far at least.
constexpr double shortestOpenRoad = 3000.0;

bool isSameWorld(const DrivePlan& a, const DrivePlan& b) {
    // The weather may change under way.
    std::optional<Sequence> sequence = a.sequence;
    if (sequence) {
        sequence->night = b.night();
    }
    return a.settings.route == b.settings.route && sequence == b.sequence &&
           (a.sequence || a.settings.traffic == b.settings.traffic);
}

} // namespace

void LiveDrive::writeScript() {
    const SharedRoute& route = plan_.settings.route;
    Sequence script =
        plan_.sequence ? *plan_.sequence
                       : openRoad(route ? route : builtInRoute(BuiltInRoad::Country), plan_.settings.traffic);
    script.route = route ? route : script.route;
    setDuration(script, std::max(script.duration, longestDrive));
    script_ = std::make_unique<const Sequence>(std::move(script));
    journey_ = std::make_unique<const Journey>(*script_);
}

void LiveDrive::takeDesigns() {
    lamps_.resize(plan_.designs.size());
    for (std::size_t i = 0; i < lamps_.size(); ++i) {
        Design design = withBothBeams(plan_.designs[i], script_->settings);
        if (!lamps_[i].model || lamps_[i].model->design() != design) {
            lamps_[i] = {std::make_shared<const LampModel>(std::move(design))};
        }
    }
}

void LiveDrive::turnSwitch() {
    const double now = situation().time();
    std::erase_if(switches_, [&](const BeamSwitch& turn) { return turn.time >= now; });
    if (switches_.empty() || switches_.back().beam != plan_.settings.beam) {
        switches_.push_back({switches_.empty() ? 0.0 : now, plan_.settings.beam});
    }
}

Status LiveDrive::makeSequencers() {
    const Sequence switched = withSwitches(*script_, switches_);
    for (Lamps& lamps : lamps_) {
        Result<Sequencer> sequencer = Sequencer::make(lamps.model, switched);
        if (!sequencer) {
            moments_.clear();
            return fail(sequencer.error());
        }
        lamps.sequencer = std::move(*sequencer);
    }
    return {};
}

Status LiveDrive::follow(const DrivePlan& plan) {
    const bool goesOn = isReady() && isSameWorld(plan, plan_) && (plan_.isScripted() || !plan.isScripted());
    const bool sameLight = plan.designs == plan_.designs && plan.settings.beam == plan_.settings.beam;
    if (!goesOn) {
        stopRecording();
    }
    plan_ = plan;
    if (!goesOn) {
        writeScript();
        takeDesigns();
        return restartAt(plan_.isScripted() ? 0.0 : script_->start / roadLength());
    }
    if (!car_ && !plan_.isScripted()) {
        car_.emplace(situation());
    }
    if (sameLight) {
        return {};
    }
    takeDesigns();
    turnSwitch();
    // A copy, since the moments are replaced. Fresh states show the new light at once, also at a standstill.
    const Situation now = situation();
    for (Lamps& lamps : lamps_) {
        lamps.state = {};
    }
    return makeSequencers().and_then([&] { return light(now); });
}

double LiveDrive::roadLength() const {
    double sections = 0.0;
    for (const RoadSection& section : script_->road) {
        sections += section.length;
    }
    return script_->route ? script_->route->length() : std::max(sections, script_->start + shortestOpenRoad);
}

double LiveDrive::share() const {
    const double done = plan_.sequence && !car_
                            ? situation().time() / std::max(plan_.sequence->duration, tickSeconds)
                            : situation().distance / roadLength();
    return std::clamp(done, 0.0, 1.0);
}

bool LiveDrive::isAtItsEnd() const {
    if (plan_.sequence && !car_) {
        return situation().tick + 1 >= plan_.sequence->tickCount();
    }
    const bool hasArrived =
        plan_.settings.control != Control::Manual && situation().distance > roadLength() - 1.0;
    return hasArrived || situation().tick + 1 >= script_->tickCount();
}

Status LiveDrive::restartAt(double share) {
    stopRecording();
    switches_ = {{0.0, plan_.settings.beam}};
    for (Lamps& lamps : lamps_) {
        lamps.state = {};
    }
    if (plan_.sequence && plan_.isScripted()) {
        car_.reset();
        const std::size_t tick = tickAt(share * plan_.sequence->duration);
        return makeSequencers().and_then([&] { return light(journey_->at(tick)); });
    }
    const double distance = share * roadLength();
    const Situation start{.distance = distance,
                          .speed = plan_.settings.control == Control::Manual ? 0.0 : plan_.settings.speed,
                          .steering = steeringFor(road().curvatureAt(distance), script_->settings),
                          .pose = road().poseAt(distance, 0.0)};
    car_.emplace(start);
    return makeSequencers().and_then([&] {
        return light(amongTraffic(start, road().poseAt(distance - start.speed / 3.6 * tickSeconds, 0.0)));
    });
}

Situation LiveDrive::amongTraffic(Situation car, const Pose& before) const {
    // Generated traffic fills the whole route, and only what is near can matter.
    const Bounds near =
        plan_.sequence ? placeBounds : Bounds{car.distance - 200.0, car.distance + World::range};
    return journey_->around(std::move(car), before, near);
}

Situation LiveDrive::nextSituation(const Controls& controls) {
    const std::size_t tick = situation().tick + 1;
    if (!car_) {
        return journey_->at(tick);
    }
    if (plan_.settings.control == Control::Manual) {
        car_->steer(controls, road(), scenery_.worldOf(surroundings()), script_->settings);
    } else {
        car_->cruise(road(), plan_.settings.speed, script_->settings);
    }
    Situation next = car_->now();
    next.tick = tick;
    return amongTraffic(std::move(next), situation().pose);
}

Status LiveDrive::step(const Controls& controls) {
    if (isAtItsEnd()) {
        return restartAt(0.0);
    }
    const Situation next = nextSituation(controls);
    if (recorder_ && !recorder_->add(next)) {
        stopRecording();
    }
    return light(next);
}

Status LiveDrive::light(const Situation& situation) {
    moments_.clear();
    for (Lamps& lamps : lamps_) {
        Result<Moment> moment =
            lamps.sequencer ? lamps.sequencer->step(lamps.state, situation) : fail("there is no drive.");
        if (!moment) {
            moments_.clear();
            return fail(moment.error());
        }
        moments_.push_back(std::move(*moment));
    }
    return {};
}

Surroundings LiveDrive::surroundings() const {
    const Situation& now = situation();
    return {script_->road, script_->route, now.distance, now.pose, now.users};
}

void LiveDrive::startRecording() {
    if (!recorder_.emplace(road().side()).add(situation())) {
        recorder_.reset();
    }
}

void LiveDrive::stopRecording() {
    if (recorder_) {
        recorded_ = recorder_->sequenceOf(withSwitches(*script_, switches_));
        if (recorded_) {
            recorded_->night = plan_.night();
        }
        recorder_.reset();
    }
}

} // namespace beamwright
