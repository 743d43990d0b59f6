#include "core/formats/ies_writer.h"

#include "core/base/version.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <ctime>

namespace beamwright {
namespace {

constexpr std::size_t longestLine = 120;

/// Starts on a new line and wraps, as the format asks of each run of numbers.
template <typename Number>
void appendRun(std::string& out, const std::vector<Number>& numbers) {
    std::size_t lineStart = out.size();
    for (const Number number : numbers) {
        if (out.size() - lineStart > longestLine - 25) {
            out += "\r\n";
            lineStart = out.size();
        }
        fmt::format_to(std::back_inserter(out), "{}{}", out.size() == lineStart ? "" : " ", number);
    }
    out += "\r\n";
}

/// On keyword lines, so that no character of the title can end the header.
void appendTitle(std::string& out, std::string_view title) {
    std::size_t length = 0;
    out += "[LUMINAIRE] ";
    for (const char c : title) {
        const auto byte = static_cast<unsigned char>(c);
        if (length >= longestLine - 20 && (byte & 0xC0U) != 0x80U) {
            out += "\r\n[MORE] ";
            length = 0;
        }
        out += byte < 0x20 ? ' ' : c;
        ++length;
    }
    out += "\r\n";
}

} // namespace

std::string writeIes(const Distribution& distribution, std::string_view title) {
    const Grid& grid = distribution.grid();
    // A range that starts at 0 would be read as half of a symmetric beam, so a dark column goes just before it.
    const bool guarded = grid.h.front() == 0.0;
    std::vector<double> horizontal = grid.h.degrees();
    if (guarded) {
        horizontal.insert(horizontal.begin(), -1e-4);
    }

    std::string out = fmt::format("IESNA:LM-63-2002\r\n[TEST] Combined beam\r\n[TESTLAB] Beamwright {}\r\n"
                                  "[ISSUEDATE] {:%Y-%m-%d}\r\n[MANUFAC] Not stated\r\n",
                                  version(), fmt::gmtime(std::time(nullptr)));
    appendTitle(out, title);
    out += fmt::format("TILT=NONE\r\n1 -1 1 {} {} 3 2 0 0 0\r\n1 1 0\r\n", grid.v.size(), horizontal.size());
    appendRun(out, grid.v.degrees());
    appendRun(out, horizontal);
    std::vector<float> run(grid.v.size());
    if (guarded) {
        appendRun(out, run);
    }
    for (std::size_t column = 0; column < grid.h.size(); ++column) {
        for (std::size_t row = 0; row < run.size(); ++row) {
            run[row] = distribution.sample(column, row);
        }
        appendRun(out, run);
    }
    return out;
}

} // namespace beamwright
