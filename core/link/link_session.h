#pragma once

#include "core/lamp/beam.h"
#include "core/link/link_figures.h"
#include "core/link/link_recorder.h"
#include "core/link/link_request.h"
#include "core/link/udp_socket.h"
#include "core/scene/spot.h"
#include "core/sequence/moment.h"
#include "core/sequence/virtual_camera.h"

#include <map>

namespace beamwright {

inline constexpr int usualLinkPort = 5050;

/// What moves the scene on: the sender's ticks, or the time since the first of them.
enum class LinkClock : std::uint8_t { Lockstep, RealTime };
inline constexpr Names<LinkClock, 2> linkClockNames{{"lockstep", "real-time"}};

/// What a link lights and measures.
struct LinkSetUp {
    Design design;
    Sequence scene; ///< Gives our car, the road users, the camera and the weather. Its own levels play no part.
    std::vector<Spot> probes;
    LinkClock clock = LinkClock::Lockstep;

    bool operator==(const LinkSetUp&) const = default;
};

/// Takes a sender's levels tick by tick, and answers with what they light. A datagram that it refuses changes
/// only a count.
class LinkSession {
public:
    /// All sources are off at the start of each run.
    explicit LinkSession(LinkSetUp setUp);

    /// The levels stay, if the lamps have as many sources as before.
    void change(LinkSetUp setUp);

    /// Nothing for a part of a tick that is not yet whole. `now` is in seconds on any steady clock.
    [[nodiscard]] std::optional<std::string> answerTo(std::string_view datagram, double now);

    /// Answers a datagram to its sender, and notes how long that took. `arrived` is by `steadySeconds`.
    void serve(const Datagram& datagram, double arrived, const UdpSocket& socket);

    [[nodiscard]] std::size_t tickCount() const { return figures_.ticks; }
    [[nodiscard]] LinkFigures figures() const;

    /// That of the last tick taken, without a verdict on glare.
    [[nodiscard]] const std::optional<Moment>& moment() const { return moment_; }

    std::optional<LinkRecorder> recorder; ///< It hears each tick that is taken.

    /// After so many seconds without a tick, one that would be late begins a new run.
    static constexpr double silence = 2.0;

private:
    [[nodiscard]] Status checkOrder(const LinkRequest& request, double now) const;
    [[nodiscard]] std::size_t sceneTickOf(std::size_t tick, double now) const;
    [[nodiscard]] std::string take(std::size_t tick, double now);
    [[nodiscard]] std::vector<Detection> lookAt(const Situation& situation);
    [[nodiscard]] std::string describeTick(std::size_t tick, const Situation& situation) const;

    std::unique_ptr<const LinkSetUp> setUp_;
    std::unique_ptr<const Journey> journey_;
    DesignLevels levels_;
    Lighting lighting_;
    CameraState camera_;
    std::vector<Detection> objects_;
    std::optional<Moment> moment_;
    std::map<std::size_t, LinkRequest> parts_; ///< Of the tick that is coming in.
    std::optional<std::size_t> lastTick_;      ///< The sender's.
    std::size_t sceneTick_ = 0;
    double lastArrival_ = 0.0;
    double runStart_ = 0.0;
    LinkFigures figures_;
    LinkTimes times_;
};

} // namespace beamwright
