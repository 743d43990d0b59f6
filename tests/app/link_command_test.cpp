#include "tests/app/command_fixture.h"

#include <fmt/core.h>

namespace beamwright::test {
namespace {

class LinkCommand : public CommandTest {
protected:
    void SetUp() override { run("new a.beam"); }

    /// Runs `client` while a link listens on $port. Gives the client's last line, and the link's figures.
    [[nodiscard]] std::pair<nlohmann::json, nlohmann::json>
    withLink(const std::string& link, const std::string& client, bool interrupts = false) const {
        const std::string said =
            runScript(fmt::format("exec 3< <(exec beamwright link {} --port 0 --duration 200 "
                                  "--json)\nlink=$!\nread -r first <&3\nport=$(jq .port <<<\"$first\")\n"
                                  "client=$({} | tail -1)\n{}\necho \"[$client, $(cat <&3)]\"\nwait $link\n",
                                  link, client, interrupts ? "kill $link" : ""));
        const nlohmann::json both = nlohmann::json::parse(said);
        return {both[0], both[1]};
    }

    [[nodiscard]] std::string listOf(const std::string& arguments, const std::string& file = "list.csv") const {
        run("sequence " + arguments + " -o " + file);
        return contentOf(scratch / file);
    }
};

TEST_F(LinkCommand, TheExampleClientGetsTheLuxOfProbeAndIsRecorded) {
    const std::string point = " --point 50,0,0.5";
    const auto [client, figures] = withLink("a.beam --sequence oncoming --record rig" + point,
                                            "link_client.py --port $port --seconds 0.5", true);
    EXPECT_EQ(client["answers"], 25);
    EXPECT_EQ(client["last"]["objects"].size(), 2U);
    EXPECT_EQ(figures["ticks"], 25);
    EXPECT_EQ(figures["lost"], 0);
    std::string levels = "source,percent\n";
    for (int source = 0; source < 95; ++source) {
        levels += fmt::format("{},{}\n", source + 1, std::abs(source - 4) <= 1 ? 0 : 60 + (24 + source) % 40);
    }
    scratch.write("last.csv", levels);
    const double lux = client["last"]["probes"][0]["lux"];
    EXPECT_NEAR(lux / probe("a.beam --levels last.csv" + point), 1.0, 1e-5);
    EXPECT_NEAR(lux / probe("a.beam --sequence rig --time 0.48" + point), 1.0, 1e-5);
}

TEST_F(LinkCommand, ASequenceThatIsSentArrivesLevelForLevel) {
    const auto [sender, figures] =
        withLink("a.beam --ticks 601 --record got",
                 "beamwright link a.beam --sequence oncoming --send $port --clock lockstep --json");
    EXPECT_EQ(sender["ticks"], 601);
    EXPECT_EQ(figures["lost"], 0);
    EXPECT_TRUE(listOf("a.beam --name got") == listOf("a.beam --name oncoming"));
}

TEST_F(LinkCommand, PixelsGoInTheBinaryForm) {
    run("new p.beam --example hd25k");
    const auto [sender, figures] =
        withLink("p.beam --ticks 60 --record got",
                 "beamwright link p.beam --sequence oncoming --send $port --clock lockstep --ticks 60 --json");
    EXPECT_EQ(figures["ticks"], 60);
    for (const std::string spot : {" --at -0.9,0.2", " --at 3,1"}) {
        EXPECT_NEAR(probe("p.beam --sequence got --time 1.1" + spot) /
                        probe("p.beam --sequence oncoming --time 1.1" + spot),
                    1.0, 1e-5);
    }
}

TEST_F(LinkCommand, ARecordingOutlivesAProjectThatHasGone) {
    const std::string said = runScript(R"sh(export TMPDIR=$PWD
exec 3< <(exec beamwright link a.beam --port 0 --ticks 5 --duration 200 --record rig --json 2>&1)
read -r first <&3
rm a.beam
link_client.py --port "$(jq .port <<<"$first")" --seconds 0.1 >&2
cat <&3
mv link-*.beam kept.beam
)sh");
    EXPECT_THAT(said, ::testing::HasSubstr("The recording is in"));
    EXPECT_EQ(json("sequence kept.beam --name rig")["ticks"], 5);
}

TEST_F(LinkCommand, WrongOptionsAreRefusedBeforeItListens) {
    expectRefusal("link a.beam --port 70000", "--port: expected");
    expectRefusal("link a.beam --bind nowhere", "expected an address such as 127.0.0.1");
    expectRefusal("link a.beam --send 5050", "--send needs --sequence");
}

TEST_F(LinkCommand, ACanLogReplaysAsTheListThatItCameFrom) {
    const std::string levels = listOf("a.beam --name oncoming");
    for (const std::string options : {"", " --can fd --by channel"}) {
        run("sequence a.beam --name oncoming -o log.asc" + options);
        EXPECT_TRUE(listOf("a.beam --list log.asc") == levels) << options;
    }
    expectRefusal("sequence a.beam --list log.asc --dbc none.dbc", "none.dbc");
}

} // namespace
} // namespace beamwright::test
