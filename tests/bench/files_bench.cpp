// Reading a grid against numpy.loadtxt, and the cost of importing ten times as many sources.

#include "core/base/timing.h"
#include "core/formats/photometry_formats.h"
#include "tests/bench/suites.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>
#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <numeric>
#include <random>

namespace beamwright::bench {
namespace {

constexpr int fileRounds = 7;

/// The numbers on the last line that a program prints.
std::vector<double> numbersFrom(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        throw std::runtime_error(program.toStdString() + " failed: " + process.readAll().toStdString());
    }
    std::vector<double> numbers;
    for (const QByteArray& word : process.readAll().trimmed().split('\n').back().split(' ')) {
        numbers.push_back(word.toDouble());
    }
    return numbers;
}

/// A spot on measuring noise, so that no sample is zero and each has its own digits.
void writeNoisyGrid(const Path& path, int columns, int rows, double centre, std::string_view format) {
    std::mt19937 random(84);
    std::string text = "V\\H";
    const auto angle = [](int index, int count) { return (index - (count - 1) / 2.0) / 20.0; };
    for (int column = 0; column < columns; ++column) {
        text += fmt::format(",{}", angle(column, columns));
    }
    for (int row = rows - 1; row >= 0; --row) {
        text += fmt::format("\n{}", angle(row, rows));
        for (int column = 0; column < columns; ++column) {
            const double spot =
                5e4 * std::exp(-std::pow(
                          std::hypot(8.0 * column / columns - 8.0 * centre, 8.0 * row / rows - 4.0), 2));
            text += fmt::format(fmt::runtime(format), spot + std::uniform_real_distribution(1.0, 50.0)(random));
        }
    }
    std::ofstream(path) << text << '\n';
}

/// The two take turns, so that both meet the same machine. Returns whether they agree.
bool compareWithLoadtxt(const Path& file, std::string_view title, std::string_view format) {
    writeNoisyGrid(file, 1801, 601, 0.5, format);
    std::vector<double> ours;
    std::vector<double> theirs;
    std::vector<double> ratios;
    bool agree = true;
    for (int round = 0; round < 3 * fileRounds; ++round) {
        Result<std::vector<Imported>> read;
        ours.push_back(millisecondsOf([&] { read = readPhotometry(file); }));
        const std::vector<double> peer =
            numbersFrom(BEAMWRIGHT_SOURCE_DIR "/tests/peers/time_loadtxt.py", {file.c_str()});
        theirs.push_back(peer.at(0));
        ratios.push_back(theirs.back() / ours.back());
        const std::span<const float> samples = read.value().at(0).distribution.litSamples();
        agree =
            agree && std::abs(std::accumulate(samples.begin(), samples.end(), 0.0) / peer.at(1) - 1.0) < 1e-7;
    }
    fmt::print("1801 x 601 grid, {}: {:.1f} ms, numpy.loadtxt {:.1f} ms: {:.2f} times as fast (target 3){}\n",
               title, medianOf(ours), medianOf(theirs), medianOf(ratios), agree ? "" : ". THEY DISAGREE");
    return agree;
}

struct ImportCost {
    double milliseconds = 0.0;
    double megabytes = 0.0;
};

Path writeLampFolder(const Path& folder, int sources, int columns, int rows) {
    std::filesystem::create_directories(folder);
    for (int i = 0; i < sources; ++i) {
        writeNoisyGrid(folder / fmt::format("led{}.csv", i), columns, rows, (i + 0.5) / sources, ",{:.6g}");
    }
    return folder;
}

/// Of the whole command, which reads, arranges and saves. GNU time gives its peak memory.
ImportCost costOfImport(const Path& folder) {
    const Path project = folder.parent_path() / "lamp.beam";
    const QStringList command{
        "-f",          "%M", QCoreApplication::applicationDirPath() + "/beamwright", "import", project.c_str(),
        folder.c_str()};
    ImportCost cost;
    cost.milliseconds = millisecondsOf([&] { cost.megabytes = numbersFrom("time", command).at(0) / 1000.0; });
    std::filesystem::remove(project);
    return cost;
}

/// What merely starting the program costs is taken off, since it would flatter the ratios.
void compareTenfold(const Path& folder, int sources, int columns, int rows) {
    const std::array lamps{writeLampFolder(folder / "none", 1, 2, 2),
                           writeLampFolder(folder / "few", sources, columns, rows),
                           writeLampFolder(folder / "many", 10 * sources, columns, rows)};
    std::vector<double> times;
    std::vector<double> ratios;
    std::array<ImportCost, 3> costs;
    const auto& [start, few, many] = costs;
    for (int round = 0; round < fileRounds; ++round) {
        std::ranges::transform(lamps, costs.begin(), costOfImport);
        times.push_back(many.milliseconds);
        ratios.push_back((many.milliseconds - start.milliseconds) / (few.milliseconds - start.milliseconds));
    }
    std::filesystem::remove_all(folder);
    fmt::print(
        "import of {} sources of {} x {}: {:.0f} ms, {:.0f} MB: {:.1f} times the time and {:.1f} times the "
        "memory of a tenth as many (target 12)\n",
        10 * sources, columns, rows, medianOf(times), many.megabytes, medianOf(ratios),
        (many.megabytes - start.megabytes) / (few.megabytes - start.megabytes));
}

} // namespace

int runFileBenchmarks() {
    const QTemporaryDir temporary;
    const Path folder = temporary.path().toStdString();
    bool agree = compareWithLoadtxt(folder / "grid.csv", "6 digits", ",{:.6g}");
    agree = compareWithLoadtxt(folder / "grid.csv", "2 decimals", ",{:.2f}") && agree;
    agree = compareWithLoadtxt(folder / "grid.csv", "exponents", ",{:.6e}") && agree;
    agree = compareWithLoadtxt(folder / "grid.csv", "as numpy.savetxt writes", ",{:.18e}") && agree;
    compareTenfold(folder / "import", 95, 401, 151);
    compareTenfold(folder / "import", 2560, 41, 21);
    return agree ? 0 : 1;
}

} // namespace beamwright::bench
