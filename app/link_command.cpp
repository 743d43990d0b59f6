#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/open_project.h"
#include "app/target.h"
#include "core/link/link_sender.h"
#include "core/project/project_drive.h"
#include "core/project/project_file.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <csignal>

namespace beamwright {
namespace {

volatile std::sig_atomic_t interrupted = 0;

/// Ctrl+C or a closed terminal then ends the link in order, with its figures and its recording.
void catchInterruptions() {
    std::signal(SIGPIPE, SIG_IGN);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        std::signal(number, [](int /*number*/) { interrupted = 1; });
    }
}

/// When a link ends by itself.
struct LinkLimits {
    double ticks = 1e18;
    double seconds = 1e18;
};

struct LinkCommand {
    std::string path;
    Argument design;
    Argument sequence;
    Argument port;
    Argument address;
    Argument clock;
    Argument ticks;
    Argument duration;
    Argument record;
    Argument send;
    Argument normal;
    std::vector<std::string> points;
    bool pinned = false;
    bool json = false;

    void declare(Options& options) {
        options.positional("PROJECT", path, "Changed only with --record");
        options.option("--design", "NAME", design, "Default: the first");
        options.option("--sequence", "NAME", sequence,
                       "Gives our car, the road users, the camera and the weather. Default: an empty road");
        options.option("--port", "N", port, "To listen on; 0 takes a free one. Default: 5050");
        options.option("--bind", "ADDRESS", address, "Default: 127.0.0.1, which only this computer can reach");
        options.option("--clock", "lockstep|real-time", clock,
                       "What moves the scene on. Default: lockstep, and real time with --send");
        options.repeated(
            "--point", "X,Y,Z", [this](const std::string& text) { points.push_back(text); },
            "Answer with the illuminance there");
        options.option("--normal", "X,Y,Z", normal, "Of those sensors. Default: -1,0,0");
        options.flag("--pinned", pinned, "Also answer with the project's pinned probes, after the others");
        options.option("--ticks", "N", ticks, "End after so many. Default: at Ctrl+C");
        options.option("--duration", "SECONDS", duration, "End after so long");
        options.option("--record", "NAME", record, "Store the levels in the project, as a new sequence");
        options.option("--send", "ADDRESS:PORT", send,
                       "Do not listen, but play the sequence's levels to there");
        options.flag("--json", json,
                     "Print one JSON object once it listens, and one with its figures at the end");
    }

    [[nodiscard]] Result<LinkSetUp> setUpFrom(const Project& project) const {
        LinkSetUp setUp;
        FirstError steps;
        steps.take(
            findDesign(project, design, path).map([&](std::size_t index) { return project.designs[index]; }),
            setUp.design);
        if (sequence) {
            steps.take(findSequence(project, *sequence, path).map([&](std::size_t index) {
                return project.sequences[index];
            }),
                       setUp.scene);
        }
        steps.take(
            parseChoice("--clock", clock, linkClockNames, send ? LinkClock::RealTime : LinkClock::Lockstep),
            setUp.clock);
        std::vector<Sensor> sensors;
        steps.take(parseSensors(points, normal), sensors);
        setUp.probes.assign(sensors.begin(), sensors.end());
        if (pinned) {
            std::ranges::transform(project.probes, std::back_inserter(setUp.probes), &Probe::spot);
        }
        return steps.status().map([&] { return setUp; });
    }

    [[nodiscard]] Result<LinkLimits> parseLimits() const {
        LinkLimits limits;
        FirstError steps;
        if (ticks) {
            steps.take(parseWhole("--ticks", *ticks, {1.0, 1e9}), limits.ticks);
        }
        if (duration) {
            steps.take(parseScalar("--duration", *duration, {0.0, 1e9}), limits.seconds);
        }
        return steps.status().map([&] { return limits; });
    }

    void print(const LinkFigures& figures) const {
        if (json) {
            const nlohmann::ordered_json all = {
                {"ticks", figures.ticks},
                {"lost", figures.lost},
                {"late", figures.late},
                {"bad", figures.bad},
                {"oversized", figures.oversized},
                {"rate_hz", figures.rate},
                {"delay_ms",
                 {{"median", figures.medianDelay}, {"p99", figures.delayOf99}, {"worst", figures.worstDelay}}}};
            fmt::print("{}\n", all.dump());
        } else {
            fmt::print("{} ticks at {:.1f} Hz, {} lost; {} late, {} bad, {} oversized; delay {:.2f} ms, 99 % "
                       "within {:.2f} ms\n",
                       figures.ticks, figures.rate, figures.lost, figures.late, figures.bad, figures.oversized,
                       figures.medianDelay, figures.delayOf99);
        }
        std::fflush(stdout);
    }

    void listen(LinkSession& session, UdpSocket& socket, const LinkLimits& limits) const {
        fmt::print("{}\n", json ? fmt::format(R"({{"port": {}}})", socket.local().port)
                                : fmt::format("Listening on {}. Ctrl+C ends it.", describe(socket.local())));
        std::fflush(stdout);
        const double start = steadySeconds();
        double shownAt = start;
        std::size_t shownTicks = 0;
        while (interrupted == 0 && static_cast<double>(session.tickCount()) < limits.ticks &&
               steadySeconds() - start < limits.seconds) {
            if (const std::optional<Datagram> datagram = socket.receive(0.05)) {
                session.serve(*datagram, steadySeconds(), socket);
            }
            if (!json && steadySeconds() - shownAt >= 5.0 &&
                std::exchange(shownTicks, session.tickCount()) != session.tickCount()) {
                shownAt = steadySeconds();
                print(session.figures());
            }
        }
        print(session.figures());
    }

    /// Into the project as it is by now, since a link may run for hours.
    [[nodiscard]] Status store(LinkRecorder recorder, const std::string& name, const Project& linked) const {
        if (recorder.isFull()) {
            reportWarning({path, 0, "the recording was full before the link ended."});
        }
        std::vector<Sequence> sequences = std::move(recorder).finish();
        if (sequences.empty()) {
            reportWarning({path, 0, "no tick came, so nothing was recorded."});
            return {};
        }
        const auto withRecordings = [&](Project project) {
            for (Sequence recorded : sequences) {
                recorded.name = freeName(project.sequences, name);
                recorded.route = sameRouteIn(project, linked, recorded.route);
                project.sequences.push_back(std::move(recorded));
            }
            return project;
        };
        return OpenProject::open(path)
            .and_then([&](OpenProject&& open) {
                open.project = withRecordings(open.project);
                return open.save();
            })
            .map_error([&](Message error) {
                const Path rescue = std::filesystem::temp_directory_path() /
                                    fmt::format("link-{:.0f}.beam", 1e6 * steadySeconds());
                if (saveProject(withRecordings(linked), rescue, {}, FileStamp::Missing)) {
                    error.cause += " The recording is in " + displayName(rescue) + ".";
                }
                return error;
            });
    }

    [[nodiscard]] Status receive(const Project& project, LinkSetUp setUp, const LinkLimits& limits) const {
        LinkSession session(std::move(setUp));
        if (record) {
            session.recorder.emplace();
        }
        return (record ? checkName(*record) : Status())
            .and_then([&] {
                return parseWhole("--port", port.value_or(std::to_string(usualLinkPort)), {0.0, 65'535.0});
            })
            .and_then([&](int number) {
                return UdpSocket::bind({address.value_or(Endpoint().host), number});
            })
            .and_then([&](const std::unique_ptr<UdpSocket>& socket) {
                listen(session, *socket, limits);
                return session.recorder && record ? store(std::move(*session.recorder), *record, project)
                                                  : Status();
            });
    }

    [[nodiscard]] Status play(const LinkSetUp& setUp, const LinkLimits& limits,
                              const std::string& receiver) const {
        if (!sequence || record || port || address || pinned || !points.empty()) {
            return fail("--send needs --sequence, and goes with no option for listening.");
        }
        const Result<Endpoint> to = parseEndpoint(receiver);
        if (!to) {
            return fail("--send: " + to.error().cause);
        }
        std::size_t sent = 0;
        const NextTick next = [&](std::size_t count) {
            sent = count;
            const bool goesOn = interrupted == 0 && count < setUp.scene.tickCount() &&
                                static_cast<double>(count) < limits.ticks &&
                                timeOfTick(count) <= limits.seconds;
            return goesOn ? std::optional(count) : std::nullopt;
        };
        return makeSequencer(setUp.design, setUp.scene, path)
            .and_then([&](const Sequencer& sequencer) {
                return sendSequence(sequencer, {*to, setUp.clock}, next);
            })
            .map([&] {
                fmt::print("{}\n", json ? fmt::format(R"({{"ticks": {}}})", sent)
                                        : fmt::format("Sent {} ticks to {}.", sent, describe(*to)));
            });
    }

    [[nodiscard]] Status run() const {
        const Result<LinkLimits> limits = parseLimits();
        const Result<Project> project =
            limits.and_then([&](const LinkLimits& /*limits*/) { return loadProject(path); });
        return project.and_then([&](const Project& loaded) { return setUpFrom(loaded); })
            .and_then([&](LinkSetUp&& setUp) {
                catchInterruptions();
                return send ? play(setUp, *limits, *send) : receive(*project, std::move(setUp), *limits);
            });
    }
};

} // namespace

Run linkCommand(Options& options) {
    return prepare<LinkCommand>(options);
}

} // namespace beamwright
