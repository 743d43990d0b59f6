#include "core/link/link_session.h"

#include "core/analysis/probe.h"
#include "core/files/json_reader.h"
#include "core/sequence/lamp_model.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

std::string lineOf(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string refusal(std::size_t& count, const std::string& cause) {
    ++count;
    return lineOf({{"error", cause}});
}

Json objectJson(const LinkSetUp& setUp, const Sighting& user) {
    const PerSide<Lamp>& lamps = setUp.design.lamps;
    const Direction seen =
        directionToward(setUp.scene.settings, user, (lamps.left.position + lamps.right.position) / 2.0);
    return {{"id", user.id},
            {"name", user.id < setUp.scene.users.size() ? setUp.scene.users[user.id].name : std::string()},
            {"kind", userKindNames.of(user.kind)},
            {"x_m", user.position.x},
            {"y_m", user.position.y},
            {"z_m", user.position.z},
            {"vx_m_s", user.velocity.x},
            {"vy_m_s", user.velocity.y},
            {"h_deg", seen.h.value},
            {"v_deg", seen.v.value}};
}

} // namespace

LinkSession::LinkSession(LinkSetUp setUp) {
    change(std::move(setUp));
}

void LinkSession::change(LinkSetUp setUp) {
    if (setUp_ && *setUp_ == setUp) {
        return;
    }
    setUp_ = std::make_unique<const LinkSetUp>(std::move(setUp));
    journey_ = std::make_unique<const Journey>(setUp_->scene);
    moment_.reset();
    if (const DesignLevels dark = uniformLevels(setUp_->design, 0.0F);
        sourceCounts(dark) != sourceCounts(levels_)) {
        levels_ = dark;
        parts_.clear();
    }
    // So that the first tick does not wait for the sources to be laid out.
    lighting_ = lightUp(setUp_->design, levels_, LampChoice::Both, lighting_);
}

Status LinkSession::checkOrder(const LinkRequest& request, double now) const {
    if (now - lastArrival_ >= silence) {
        return {};
    }
    const std::optional<std::size_t> newest =
        parts_.empty() ? lastTick_ : std::max(std::optional(parts_.begin()->second.tick), lastTick_);
    if (request.tick == lastTick_ || request.tick < newest) {
        return fail(
            fmt::format("tick {} is late: tick {} has come already.", request.tick, newest.value_or(0)));
    }
    return {};
}

std::optional<std::string> LinkSession::answerTo(std::string_view datagram, double now) {
    if (const std::size_t longest = longestRequest(sourceCounts(levels_)); datagram.size() > longest) {
        return refusal(figures_.oversized,
                       fmt::format("the datagram has {} bytes, and a request for these lamps at most {}.",
                                   datagram.size(), longest));
    }
    Result<LinkRequest> request = readRequest(datagram, sourceCounts(levels_));
    if (!request) {
        return refusal(figures_.bad, request.error().cause);
    }
    if (const Status inOrder = checkOrder(*request, now); !inOrder) {
        return refusal(figures_.late, inOrder.error().cause);
    }
    const std::size_t tick = request->tick;
    const std::size_t parts = request->parts;
    std::erase_if(parts_,
                  [&](const auto& known) { return known.second.tick != tick || known.second.parts != parts; });
    parts_[request->part] = std::move(*request);
    return parts_.size() == parts ? std::optional(take(tick, now)) : std::nullopt;
}

std::vector<Detection> LinkSession::lookAt(const Situation& situation) {
    // The camera goes on watching through ticks that are lost. After a jump it starts settled.
    constexpr std::size_t longestGap = 50;
    const std::size_t before = moment_ ? moment_->situation.tick : situation.tick + 1;
    if (before > situation.tick || situation.tick - before > longestGap) {
        camera_ = {};
        return observe(camera_, setUp_->scene.settings.camera, situation);
    }
    std::vector<Detection> objects = objects_;
    for (std::size_t tick = before + 1; tick <= situation.tick; ++tick) {
        objects = observe(camera_, setUp_->scene.settings.camera,
                          tick == situation.tick ? situation : journey_->at(tick));
    }
    return objects;
}

std::size_t LinkSession::sceneTickOf(std::size_t tick, double now) const {
    if (setUp_->clock == LinkClock::Lockstep) {
        return tick;
    }
    // A sender that keeps time moves the scene on with each tick, however its datagrams jitter.
    const std::size_t expected = sceneTick_ + tick - lastTick_.value_or(tick);
    const double elapsed = now - runStart_;
    return std::abs(timeOfTick(expected) - elapsed) < 0.1 ? expected : std::max(tickAt(elapsed), sceneTick_);
}

std::string LinkSession::take(std::size_t tick, double now) {
    if (lastTick_ && tick > *lastTick_) {
        figures_.lost += tick - *lastTick_ - 1;
    } else {
        levels_ = uniformLevels(setUp_->design, 0.0F);
        lastTick_.reset();
        runStart_ = now;
        sceneTick_ = 0;
    }
    for (const auto& [number, part] : std::exchange(parts_, {})) {
        part.applyTo(levels_);
    }
    sceneTick_ = sceneTickOf(tick, now);
    ++figures_.ticks;
    lastTick_ = tick;
    lastArrival_ = now;

    Situation situation = journey_->at(std::min(sceneTick_, tickAt(timeBounds.most)));
    objects_ = lookAt(situation);
    lighting_ = lightUp(tilted(setUp_->design, situation.pitch), levels_, LampChoice::Both, lighting_);
    lighting_.inSpace.weather = setUp_->scene.night.weather;
    if (recorder) {
        recorder->add(setUp_->scene, sceneTick_, levels_);
    }
    std::string answer = describeTick(tick, situation);
    moment_ = {std::move(situation), levels_};
    return answer;
}

std::string LinkSession::describeTick(std::size_t tick, const Situation& situation) const {
    Json json = {{"tick", tick},
                 {"probes", Json::array()},
                 {"objects", Json::array()},
                 {"time_s", situation.time()},
                 {"speed_kmh", situation.speed},
                 {"steering_deg", situation.steering.value},
                 {"pitch_deg", situation.pitch.value},
                 {"lost", figures_.lost}};
    for (const Spot& spot : setUp_->probes) {
        json["probes"].push_back(
            {{std::holds_alternative<Sensor>(spot) ? "lux" : "cd", measure(lighting_, spot)}});
    }
    for (const Detection& object : objects_) {
        json["objects"].push_back(objectJson(*setUp_, object.user));
    }
    return lineOf(json);
}

void LinkSession::serve(const Datagram& datagram, double arrived, const UdpSocket& socket) {
    const std::size_t before = figures_.ticks;
    std::optional<std::string> answer = answerTo(datagram.bytes, arrived);
    if (answer && answer->size() > longestDatagram) {
        answer = lineOf(
            {{"error",
              "the tick was taken, but its answer does not fit a datagram. Use fewer probes or road users."}});
    }
    // A refusal is never answered, or two links could go on refusing each other for ever.
    if (answer && !datagram.bytes.starts_with(R"({"error")")) {
        std::ignore = socket.send(*answer, datagram.sender); // The sender may be gone.
    }
    if (figures_.ticks > before) {
        times_.add(arrived, steadySeconds());
    }
}

LinkFigures LinkSession::figures() const {
    LinkFigures figures = figures_;
    times_.fillIn(figures);
    return figures;
}

} // namespace beamwright
