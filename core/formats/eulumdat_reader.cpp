#include "core/formats/eulumdat_reader.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/files/cell_number.h"
#include "core/formats/c_planes.h"
#include "core/formats/number_stream.h"
#include "core/formats/sample_sheet.h"

#include <fmt/format.h>

#include <algorithm>

namespace beamwright {
namespace {

// Fields by their line.
constexpr std::size_t symmetryLine = 3;
constexpr std::size_t planesLine = 4;
constexpr std::size_t anglesLine = 6;
constexpr std::size_t reportLine = 8;
constexpr std::size_t factorLine = 24;
constexpr std::size_t tiltLine = 25;
constexpr std::size_t setsLine = 26;
constexpr std::size_t linesPerSet = 6;
constexpr std::size_t ratioLines = 10;

/// A comma is a decimal mark, and a unit may follow.
std::optional<double> fieldNumber(std::string_view text) {
    const auto [letter, number, suffix] = partsOf(text);
    if (!letter.empty() || !looksNumeric(text)) {
        return std::nullopt;
    }
    const std::size_t comma = number.rfind(',');
    const bool commaLast = comma != std::string_view::npos && number.find('.', comma) == std::string_view::npos;
    return parseCellNumber(number, commaLast ? DecimalMark::Comma : DecimalMark::Point);
}

/// The lines before the angles, where position says what a line means and an empty one is a field too.
class LineFields {
public:
    explicit LineFields(const TextFile& file) : name_(file.name), rest_(file.text) {}

    Status takeUpTo(std::size_t last) {
        while (lines_.size() < last) {
            if (rest_.empty()) {
                return fail(
                    name_, std::max<std::size_t>(lines_.size(), 1),
                    fmt::format(
                        "expected {} lines of an EULUMDAT header, but the file ends. Was the export cut short?",
                        last));
            }
            lines_.push_back(trimmed(takeLine(rest_)));
        }
        return {};
    }

    [[nodiscard]] std::string_view text(std::size_t line) const { return lines_.at(line - 1); }
    [[nodiscard]] std::optional<double> number(std::size_t line) const { return fieldNumber(text(line)); }

    [[nodiscard]] Failure wrong(std::size_t line, std::string_view expected) const {
        return fail(name_, line,
                    fmt::format("expected {}, but found {}.", expected,
                                text(line).empty() ? "an empty line" : inQuotes(text(line))));
    }

    [[nodiscard]] Status count(std::size_t line, std::string_view what, Bounds bounds,
                               std::size_t& result) const {
        const auto value = number(line);
        if (!value || !bounds.contains(*value) || *value != std::floor(*value)) {
            return wrong(line, fmt::format("{}, from {} to {}", what, bounds.least, bounds.most));
        }
        result = static_cast<std::size_t>(*value);
        return {};
    }

    [[nodiscard]] NumberStream numbersBelow() const {
        return {name_, rest_, lines_.size(), DecimalMark::Comma};
    }

private:
    std::string name_;
    std::string_view rest_;
    std::vector<std::string_view> lines_;
};

struct Counts {
    std::size_t symmetry = 0;
    std::size_t planes = 0;
    std::size_t angles = 0;
    std::size_t sets = 0;
};

Result<Counts> readCounts(LineFields& fields) {
    constexpr double most = limits::anglesPerAxis;
    Counts counts;
    return fields.takeUpTo(setsLine)
        .and_then([&] {
            return fields.count(symmetryLine, "the symmetry", {0, 4}, counts.symmetry);
        })
        .and_then([&] {
            return fields.count(planesLine, "the number of C planes", {counts.symmetry == 1 ? 0.0 : 1.0, most},
                                counts.planes);
        })
        .and_then([&] {
            return fields.count(anglesLine, "the number of gamma angles", {2, most}, counts.angles);
        })
        .and_then([&] { return fields.count(setsLine, "the number of lamp sets", lampSetBounds, counts.sets); })
        .map([&] { return counts; });
}

/// The line with the lumens of each set. A few programs write all sets' first field, then all second ones.
std::vector<std::size_t> lumenLines(const LineFields& fields, std::size_t sets) {
    bool byField = sets > 1;
    for (std::size_t set = 0; set < sets; ++set) {
        const std::size_t line = setsLine + 1 + set;
        byField =
            byField && fields.number(line) && !fields.number(line + sets) && fields.number(line + 2 * sets);
    }
    std::vector<std::size_t> lines;
    lines.reserve(sets);
    for (std::size_t set = 0; set < sets; ++set) {
        lines.push_back(setsLine + 1 + (byField ? 2 * sets + set : linesPerSet * set + 2));
    }
    return lines;
}

/// What turns the stored cd/klm into cd.
Result<double> factorOf(const std::string& file, const LineFields& fields, std::size_t sets,
                        const ReadOptions& options, const Warn& warn) {
    const std::vector<std::size_t> lines = lumenLines(fields, sets);
    if (options.lampSet > sets) {
        return fail(file, setsLine,
                    fmt::format("there is no lamp set {}: the file has {}.", options.lampSet, sets));
    }
    if (sets > 1 && options.lampSet == 0) {
        std::vector<std::string> lumens;
        std::ranges::transform(lines, std::back_inserter(lumens), [&](std::size_t line) {
            return fmt::format("{} lm", fields.number(line).value_or(0.0));
        });
        warn({file, setsLine,
              fmt::format(
                  "the first of {} lamp sets was used ({}). Choose the lamp set (--lamp-set N) for another.",
                  sets, fmt::join(lumens, ", "))});
    }
    const std::size_t line = lines[std::max<std::size_t>(options.lampSet, 1) - 1];
    const double lumens = fields.number(line).value_or(0.0);
    const bool lumensKnown = Bounds{1e-12, 1e15}.contains(lumens);
    if (!lumensKnown && !options.scale) {
        return fields.wrong(line, "the lamps' lumens, or else a scale (--scale) that gives them in thousands");
    }
    double conversion = fields.text(factorLine).empty() ? 0.0 : fields.number(factorLine).value_or(-1.0);
    if (conversion == 0.0) {
        warn({file, factorLine, "a conversion factor of 0 was taken as 1."});
        conversion = 1.0;
    }
    if (!Bounds{1e-12, 1e12}.contains(conversion)) {
        return fields.wrong(factorLine, "a conversion factor above 0");
    }
    return options.factor() * conversion * (lumensKnown ? lumens / 1000.0 : 1.0);
}

/// Those of all C angles that have values in the file, in the order of their values.
WrittenAxis storedPlanes(const WrittenAxis& all, Symmetry symmetry) {
    WrittenAxis stored;
    const auto take = [&](Bounds range, double offset) {
        for (std::size_t i = 0; i < all.degrees.size(); ++i) {
            if (range.contains(all.degrees[i])) {
                stored.add(all.degrees[i] + offset, all.lines[i]);
            }
        }
    };
    if (symmetry == Symmetry::Rotational) {
        stored.add(0.0, planesLine);
    } else if (symmetry == Symmetry::AboutC90) {
        take({270.0, 360.0 - 1e-6}, 0.0);
        take({0.0, 90.0}, 360.0);
    } else {
        constexpr std::array<Bounds, 5> ranges{{cPlaneBounds, {}, {0.0, 180.0}, {}, {0.0, 90.0}}};
        take(ranges.at(static_cast<std::size_t>(symmetry)), 0.0);
    }
    return stored;
}

Result<Imported> readPlanes(const std::string& file, NumberStream numbers, const Counts& counts, double factor,
                            const Warn& warn) {
    auto symmetry = static_cast<Symmetry>(counts.symmetry);
    const auto all = numbers.readAngles(counts.planes, "C");
    const auto gamma =
        all.and_then([&](const WrittenAxis&) { return numbers.readAngles(counts.angles, "gamma"); });
    const Status axes =
        gamma.and_then([&](const WrittenAxis&) { return checkAxis(file, *gamma, "gamma", gammaBounds); })
            .and_then([&] {
                return symmetry == Symmetry::Rotational ? Status()
                                                        : checkAxis(file, *all, "C", {-360.0, 360.0}, 1);
            });
    if (!axes) {
        return fail(axes.error());
    }
    // Some programs declare a symmetry and store every plane all the same.
    if (symmetry != Symmetry::None && counts.planes > 1 && checkAxis(file, *all, "C", cPlaneBounds) &&
        numbers.numbersLeft() == counts.planes * counts.angles &&
        storedPlanes(*all, symmetry).degrees.size() < counts.planes) {
        symmetry = Symmetry::None;
    }
    const WrittenAxis planes = storedPlanes(*all, symmetry);
    if (planes.degrees.empty()) {
        return fail(file, symmetryLine, "none of the C planes lies in the part that this symmetry stores.");
    }
    const std::size_t count = planes.degrees.size() * counts.angles;
    SampleSheet sheet(file);
    sheet.reserve(std::min(count, numbers.capacity()));
    if (const Status read = numbers.read(count, "intensities",
                                         [&](double value) { sheet.add(value * factor, numbers.line()); });
        !read) {
        return fail(read.error());
    }
    if (numbers.takeNumber()) {
        return numbers.failure(
            fmt::format("expected {} x {} intensities, but more follow. Are the counts and the symmetry right?",
                        planes.degrees.size(), counts.angles));
    }
    return std::move(sheet)
        .finish({unfoldedPlanes(file, planes, symmetry, warn), counts.angles}, {mapOf(*gamma, -90.0), 1})
        .map([&](Imported&& imported) {
            imported.type = Goniometer::TypeC;
            imported.detected = fmt::format("EULUMDAT, {}", symmetryText(symmetry));
            return std::move(imported);
        });
}

} // namespace

bool looksLikeEulumdat(const TextFile& file) {
    LineFields fields(file);
    return readCounts(fields).has_value();
}

Result<Imported> readEulumdat(const TextFile& file, const ReadOptions& options) {
    LineFields fields(file);
    const auto counts = readCounts(fields);
    std::vector<Message> warnings;
    return counts
        .and_then([&](const Counts&) {
            return checkGridSize(file.name, planesLine, static_cast<double>(counts->planes),
                                 static_cast<double>(counts->angles));
        })
        .and_then([&] { return fields.takeUpTo(setsLine + counts->sets * linesPerSet + ratioLines); })
        .and_then([&] { return factorOf(file.name, fields, counts->sets, options, into(warnings)); })
        .and_then([&](double factor) {
            return readPlanes(file.name, fields.numbersBelow(), *counts, factor, into(warnings));
        })
        .map([&](Imported&& imported) {
            if (const double tilt = fields.number(tiltLine).value_or(0.0); tilt != 0.0) {
                warnings.push_back(
                    {file.name, tiltLine,
                     fmt::format("the lamp was measured at a tilt of {} deg, which was left as it is.", tilt)});
            }
            if (fields.text(reportLine).ends_with(eulumdatHorizonNote)) {
                imported.pointing = Pointing{BeamAxis::C0};
            }
            imported.warnings.insert(imported.warnings.begin(), warnings.begin(), warnings.end());
            return std::move(imported);
        });
}

} // namespace beamwright
