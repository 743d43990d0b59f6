#include "core/link/link_sender.h"
#include "core/sequence/example_sequences.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

#include <nlohmann/json.hpp>

#include <random>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

/// Sources of 1,000 and 3,000 cd all round, and a sensor 10 m ahead of the left lamp.
LinkSetUp twoSources(const Sequence& scene = {}, LinkClock clock = LinkClock::Lockstep) {
    return {designWith({uniform(1000.0), uniform(3000.0)}), scene, {Sensor{{10.0, 0.7, 0.65}}}, clock};
}

nlohmann::json ask(LinkSession& session, const std::string& datagram, double now = 0.0) {
    return nlohmann::json::parse(valueOf(session.answerTo(datagram, now)));
}

std::string leftAt(std::size_t tick, double percent) {
    return nlohmann::json{{"tick", tick}, {"left", {percent, 0}}}.dump();
}

std::string bytesOf(std::initializer_list<int> bytes) {
    return "BWL1" + std::string(bytes.begin(), bytes.end());
}

TEST(Link, ATickIsAnsweredWithItsLux) {
    LinkSession session(twoSources());
    const nlohmann::json answer = ask(session, R"({"tick": 17, "left": [50, 10], "right": [0, 0]})");
    EXPECT_EQ(answer["tick"], 17);
    EXPECT_NEAR(answer["probes"][0]["lux"], (500.0 + 300.0) / 100.0, 1e-5);
    EXPECT_TRUE(answer["objects"].empty());
    EXPECT_NEAR(ask(session, R"({"tick": 18, "right": [0, 0]})")["probes"][0]["lux"], 8.0, 1e-5);
}

TEST(Link, ABadLateOrOversizedDatagramIsCountedAndChangesNothing) {
    LinkSession session(twoSources());
    ask(session, leftAt(5, 100));
    const std::optional<Moment> before = session.moment();
    const std::vector<std::string> bad{
        "",
        "\xFF",
        "[]",
        "{}",
        R"({"tick": 6})",
        R"({"tick": -1, "left": [1, 1]})",
        R"({"tick": 6.5, "left": [1, 1]})",
        R"({"tick": 6, "left": [1]})",
        R"({"tick": 6, "left": [1, 1], "right": [1, 101]})",
        R"({"tick": 6, "left": [1, "1"]})",
        bytesOf({6, 0, 0}),
        bytesOf({6, 0, 0, 0, 1, 0, 1, 0}),
        bytesOf({6, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 9, 9}),
        bytesOf({6, 0, 0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 9, 9})};
    for (const std::string& datagram : bad) {
        EXPECT_TRUE(ask(session, datagram).contains("error")) << datagram;
    }
    EXPECT_THAT(ask(session, leftAt(4, 0))["error"].get<std::string>(), HasSubstr("tick 4 is late"));
    EXPECT_TRUE(ask(session, leftAt(5, 0)).contains("error"));
    EXPECT_TRUE(ask(session, leftAt(6, 0) + std::string(2000, ' ')).contains("error"));
    EXPECT_EQ(session.moment(), before);
    EXPECT_EQ(ask(session, leftAt(9, 0))["lost"], 3);
    const LinkFigures figures = session.figures();
    EXPECT_EQ((std::array{figures.ticks, figures.bad, figures.late, figures.oversized}),
              (std::array<std::size_t, 4>{2, bad.size(), 2, 1}));
}

TEST(Link, ABinaryTickCountsOnceAllOfItsPartsHaveCome) {
    LinkSession session(twoSources());
    // Part 1 of 2: the left lamp's second source at 51 of 255. Part 0: its first at 0x8000 of 65,535.
    EXPECT_FALSE(
        session.answerTo(bytesOf({3, 1, 0, 0, 1, 0, 2, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 51}), 0.0));
    EXPECT_FALSE(session.moment());
    const nlohmann::json answer =
        ask(session, bytesOf({3, 1, 0, 0, 0, 0, 2, 0, 0, 3, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, -128}));
    EXPECT_EQ(answer["tick"], 259);
    EXPECT_NEAR(answer["probes"][0]["lux"], (1000.0 * 32'768 / 65'535 + 600.0) / 100.0, 1e-5);
}

TEST(Link, TheBinaryFormCarriesAnyChangeOfManyLevels) {
    std::mt19937 random(9);
    DesignLevels sent{Levels(90'000, 0.0F), Levels(3000, 1.0F)};
    DesignLevels received{Levels(90'000, 0.5F), Levels(3000, 0.5F)};
    for (std::size_t tick = 0; tick < 12; ++tick) {
        const DesignLevels before = sent;
        for (std::size_t change = 0; change < tick * tick * tick; ++change) {
            sent.left.set(random() % 90'000, static_cast<float>(random() % 65'536) / 65'535);
        }
        for (const std::string& datagram : writeBinaryRequest(tick, sent, tick == 0 ? nullptr : &before)) {
            ASSERT_LE(datagram.size(), longestDatagram);
            valueOf(readRequest(datagram, {90'000, 3000})).applyTo(received);
        }
        ASSERT_TRUE(received == sent) << tick;
    }
}

TEST(Link, TheSceneFollowsTheSendersTicksOrTheClock) {
    // Its first car starts 280 m ahead, and comes at 22 m/s while we drive at 80 km/h.
    const Sequence oncoming = exampleSequences().front();
    const auto carAt = [&](LinkClock clock) {
        LinkSession session(twoSources(oncoming, clock));
        ask(session, leftAt(0, 0), 7.0);
        return ask(session, leftAt(100, 0), 8.0)["objects"][0];
    };
    EXPECT_NEAR(carAt(LinkClock::Lockstep)["x_m"], 280.0 - 2.0 * (22.0 + 80.0 / 3.6), 1e-6);
    EXPECT_NEAR(carAt(LinkClock::RealTime)["x_m"], 280.0 - 1.0 * (22.0 + 80.0 / 3.6), 1e-6);
    EXPECT_EQ(carAt(LinkClock::Lockstep)["kind"], "oncoming");
}

TEST(Link, EachRunOfTheSenderIsRecordedAsASequence) {
    LinkSession session(twoSources());
    LinkRecorder& recorder = session.recorder.emplace();
    for (std::size_t tick = 0; tick <= 10; ++tick) {
        ask(session, leftAt(tick, tick < 4 ? 25 : 75));
    }
    EXPECT_TRUE(ask(session, leftAt(0, 50), 1.0).contains("error"));
    EXPECT_FALSE(ask(session, leftAt(0, 50), 3.0).contains("error"));
    const std::vector<Sequence> runs = std::move(recorder).finish();
    ASSERT_EQ(runs.size(), 2U);
    std::vector<float> played;
    valueOf(valueOf(Sequencer::make(twoSources().design, runs[0])).play([&](const Moment& moment) {
        played.push_back(moment.levels.left[0]);
    }));
    EXPECT_THAT(played,
                ::testing::ElementsAre(0.25, 0.25, 0.25, 0.25, 0.75, 0.75, 0.75, 0.75, 0.75, 0.75, 0.75));
}

TEST(Link, InRealTimeJitterCostsTheRecordingNoTickWhereverTheSenderBeginsToCount) {
    LinkSession session(twoSources({}, LinkClock::RealTime));
    LinkRecorder& recorder = session.recorder.emplace();
    for (std::size_t tick = 0; tick < 100; ++tick) {
        ask(session, leftAt(900'000'000 + tick, static_cast<double>(tick)),
            timeOfTick(tick) + 0.009 * static_cast<double>((tick + 1) % 3));
    }
    const std::vector<Sequence> runs = std::move(recorder).finish();
    EXPECT_EQ(runs.at(0).cues.at(0).recording->times.size(), 100U);
    EXPECT_EQ(runs[0].tickCount(), 100U);
}

TEST(Link, ARecordingKeepsItsPlaceAgainstTheCarsPitch) {
    Sequence scene;
    scene.keys(CarTrack::Pitch) = {{0.0, 0.0}, {4.0, -2.0}};
    LinkSession session(twoSources(scene));
    LinkRecorder& recorder = session.recorder.emplace();
    ask(session, leftAt(100, 50));
    ask(session, leftAt(101, 50));
    EXPECT_EQ(std::move(recorder).finish().at(0).cues.back().time, 2.0);
}

TEST(Link, ANewRunStartsDark) {
    LinkSession session(twoSources());
    ask(session, leftAt(0, 100));
    EXPECT_EQ(ask(session, R"({"tick": 0, "right": [0, 0]})", 5.0)["probes"][0]["lux"], 0.0);
}

TEST(Link, ItsFiguresAreThoseOfItsTimes) {
    LinkTimes times;
    for (int tick = 1; tick <= 200; ++tick) {
        times.add(0.02 * tick, 0.02 * tick + 1e-5 * tick);
    }
    LinkFigures figures;
    times.fillIn(figures);
    EXPECT_NEAR(figures.rate, 50.0, 1e-9);
    EXPECT_NEAR(figures.medianDelay, 1.0, 1e-9);
    EXPECT_NEAR(figures.delayOf99, 1.98, 1e-9);
}

TEST(Link, AnEndpointIsOnLoopbackUnlessItSaysOtherwise) {
    EXPECT_EQ(valueOf(parseEndpoint("5050")), (Endpoint{"127.0.0.1", 5050}));
    EXPECT_EQ(valueOf(parseEndpoint("[::1]:7")), (Endpoint{"::1", 7}));
    EXPECT_THAT(errorOf(parseEndpoint("127.0.0.1:70000")), HasSubstr("expected an address and a port"));
    EXPECT_EQ(valueOf(UdpSocket::bind({}))->local().host, "127.0.0.1");
}

} // namespace
} // namespace beamwright::test
