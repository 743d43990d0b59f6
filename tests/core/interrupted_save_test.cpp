// Saves in a process of their own, which is killed or runs out of room.

#include "core/project/recovery.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <numeric>
#include <random>
#include <thread>

namespace beamwright::test {
namespace {

/// Its name and every one of its 2 MB of samples say which edition it is.
Project editionOf(int number) {
    std::vector<double> angles(250);
    std::iota(angles.begin(), angles.end(), 0.0);
    std::ranges::transform(angles, angles.begin(), [](double step) { return step / 10.0; });
    const SharedGrid grid = makeGrid(Axis(angles), Axis(angles));
    std::vector<SharedDistribution> sources(8);
    std::ranges::generate(sources, [&] { return sampled(grid, [&](double, double) { return number; }); });
    Project project{.designs = {designWith(sources)}};
    project.designs[0].name = std::to_string(number);
    return project;
}

/// Which edition it is, after expecting it to be one throughout.
int wholeEdition(const Project& project) {
    const Design& design = project.designs.at(0);
    const int number = std::stoi(design.name);
    for (std::size_t i = 0; i < 8; ++i) {
        EXPECT_EQ(std::ranges::count(sourceAt(design.lamps.right, i).distribution->litSamples(),
                                     static_cast<float>(number)),
                  250 * 250);
    }
    return number;
}

class InterruptedSave : public ::testing::Test {
protected:
    /// Has a child save the editions in turn without a pause, and kills it within the time of two saves.
    /// `check` returns the edition that it finds afterwards.
    void killOften(int times, const std::function<void(const Project&)>& save,
                   const std::function<int()>& check) {
        const auto start = std::chrono::steady_clock::now();
        std::ranges::for_each(editions, save);
        const auto span = std::chrono::steady_clock::now() - start;
        std::mt19937 random(84);
        std::map<int, int> found;
        for (int round = 0; round < times; ++round) {
            const pid_t child = fork();
            ASSERT_GE(child, 0);
            if (child == 0) {
                for (std::size_t turn = round;; ++turn) {
                    save(editions.at(turn % editions.size()));
                }
            }
            std::this_thread::sleep_for(span * std::uniform_real_distribution()(random));
            kill(child, SIGKILL);
            waitpid(child, nullptr, 0);
            ++found[check()];
        }
        EXPECT_EQ(found.size(), 2U) << "no save ever got through";
    }

    [[nodiscard]] std::ptrdiff_t filesInFolder() const {
        return std::distance(std::filesystem::directory_iterator(scratch.folder()), {});
    }

    Scratch scratch;
    Path file = scratch / "project.beam";
    std::vector<Project> editions{editionOf(1), editionOf(2)};
};

TEST_F(InterruptedSave, TwoHundredKillsNeverLeaveAProjectThatDoesNotOpenWhole) {
    killOften(
        200, [&](const Project& project) { std::ignore = saveProject(project, file); },
        [&] { return wholeEdition(valueOf(loadProject(file))); });
    EXPECT_GT(filesInFolder(), 1) << "no kill fell within a save";

    for (const auto& entry : std::filesystem::directory_iterator(scratch.folder())) {
        std::filesystem::last_write_time(entry, entry.last_write_time() - std::chrono::hours(2));
    }
    valueOf(saveProject(editions[0], file));
    EXPECT_EQ(filesInFolder(), 1);
}

TEST_F(InterruptedSave, KillsDuringAutosaveNeverMixTwoStates) {
    RecoveryFolder folder(scratch.folder());
    const auto keepWholeAndThenAnEdit = [&](Project project) {
        std::ignore = folder.keep(project, {file});
        project.probes.push_back({"later", at(0, 0)});
        std::ignore = folder.keep(project, {file});
    };
    killOften(60, keepWholeAndThenAnEdit,
              [&] { return wholeEdition(valueOf(RecoveryFolder(scratch.folder()).recover())); });
    EXPECT_EQ(folder.origin().path, file);
}

TEST_F(InterruptedSave, RunningOutOfRoomLeavesTheOldFileAndNoLitter) {
    valueOf(saveProject(editions[0], file));
    const auto saveInto = [&](rlim_t room) {
        const rlimit limit{room, room};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &limit);
        _exit(errorOf(saveProject(editions[1], file)).find("project.beam: cannot be written") ==
                      std::string::npos
                  ? 1
                  : 0);
    };
    for (const rlim_t room : {rlim_t{0}, rlim_t{1'000'000}, rlim_t{std::filesystem::file_size(file) - 10}}) {
        EXPECT_EXIT(saveInto(room), ::testing::ExitedWithCode(0), "") << room;
        EXPECT_EQ(wholeEdition(valueOf(loadProject(file))), 1);
        EXPECT_EQ(filesInFolder(), 1);
    }
}

TEST_F(InterruptedSave, AReadOnlyFolderLeavesTheOldFile) {
    namespace fs = std::filesystem;
    valueOf(saveProject(editions[0], file));
    fs::permissions(file, fs::perms::all, fs::perm_options::add);
    fs::permissions(scratch.folder(), fs::perms::owner_write, fs::perm_options::remove);
    const auto saveAsAUser = [&] {
        constexpr uid_t nobody = 65534; // Permissions do not stop root.
        const bool isUser = geteuid() != 0 || setuid(nobody) == 0;
        _exit(isUser && errorOf(saveProject(editions[1], file)).find("Permission denied") != std::string::npos
                  ? 0
                  : 1);
    };
    EXPECT_EXIT(saveAsAUser(), ::testing::ExitedWithCode(0), "");
    fs::permissions(scratch.folder(), fs::perms::owner_write, fs::perm_options::add);
    EXPECT_EQ(wholeEdition(valueOf(loadProject(file))), 1);
}

} // namespace
} // namespace beamwright::test
