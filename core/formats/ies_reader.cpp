#include "core/formats/ies_reader.h"

#include "core/base/text.h"
#include "core/formats/c_planes.h"
#include "core/formats/number_stream.h"
#include "core/formats/sample_sheet.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace beamwright {
namespace {

struct Preamble {
    std::string tilt; ///< What follows "TILT=", in lower case.
    std::size_t tiltLine = 0;
    std::string_view numbers;
    int edition = 1986; ///< The only one without a version line.
};

/// Of a line without spaces and in lower case, such as "iesna:lm-63-95".
std::optional<int> editionOf(std::string_view words) {
    if (!words.starts_with("iesna") && !words.starts_with("ies:") && !words.starts_with("ieslm")) {
        return std::nullopt;
    }
    const std::string_view start = words.substr(0, 20);
    for (const auto& [digits, year] :
         {std::pair("2019", 2019), {"2002", 2002}, {"95", 1995}, {"91", 1991}, {"86", 1986}}) {
        if (start.find(digits) != std::string_view::npos) {
            return year;
        }
    }
    return 2002;
}

std::optional<Preamble> readPreamble(std::string_view text) {
    std::optional<int> edition;
    for (std::size_t line = 1; !text.empty(); ++line) {
        std::string words = lowerCase(trimmed(takeLine(text)).substr(0, 80));
        std::erase_if(words, [](char c) { return c == ' ' || c == '\t'; });
        if (words.starts_with("tilt=")) {
            return Preamble{words.substr(5), line, text, edition.value_or(1986)};
        }
        edition = edition ? edition : editionOf(words);
    }
    return std::nullopt;
}

bool isCount(double value) {
    return value >= 0.0 && value < 1e15 && value == std::floor(value);
}

/// The symmetry that the range of a type C file's planes implies.
Symmetry symmetryOfPlanes(const WrittenAxis& planes) {
    const auto [first, last] = std::ranges::minmax(planes.degrees);
    if (first == last) {
        return Symmetry::Rotational;
    }
    if (first == 0.0 && (last == 90.0 || last == 180.0)) {
        return last == 90.0 ? Symmetry::Quadrants : Symmetry::AboutC0;
    }
    return (first == 90.0 || first == 270.0) && last == first + 180.0 ? Symmetry::AboutC90 : Symmetry::None;
}

/// One attempt at the numbers of a file.
class IesNumbers {
public:
    IesNumbers(const TextFile& file, const Preamble& preamble, const ReadOptions& options, DecimalMark mark)
        : name_(file.name), preamble_(&preamble), options_(&options),
          numbers_(name_, preamble.numbers, preamble.tiltLine, mark) {}

    Result<Imported> read() && {
        return skipTiltTable()
            .and_then([&] { return readHeader(); })
            .and_then([&] { return readFactors(); })
            .and_then([&] { return readAxes(); })
            .and_then([&] { return readIntensities(); })
            .map([&](Imported&& imported) {
                imported.type = type_;
                imported.detected = fmt::format("IES LM-63-{}, type {}, {}{}", preamble_->edition,
                                                "ABC"[static_cast<int>(type_)], symmetry_,
                                                header_[LampLumens] < 0.0 ? ", absolute" : "");
                imported.warnings.insert(imported.warnings.begin(), warnings_.begin(), warnings_.end());
                return std::move(imported);
            });
    }

private:
    enum HeaderField : std::uint8_t {
        LampLumens = 1,
        Multiplier = 2,
        Vertical = 3,
        Horizontal = 4,
        Type = 5,
        Ballast = 10,
        SecondFactor = 11,
        FieldCount = 13
    };

    [[nodiscard]] Failure wrong(HeaderField field, std::string_view expected) const {
        return fail(name_, lines_.at(field),
                    fmt::format("expected {}, but found {}.", expected, header_.at(field)));
    }

    Status skipTiltTable() {
        if (preamble_->tilt != "none" && !preamble_->tilt.empty()) {
            warnings_.push_back({name_, preamble_->tiltLine, "the lamp's tilt factors were not applied."});
        }
        if (preamble_->tilt != "include") {
            return {};
        }
        double count = 0.0;
        return numbers_.read(2, "numbers that open the tilt table", [&](double x) { count = x; })
            .and_then([&]() -> Status {
                if (!isCount(count)) {
                    return numbers_.failure(
                        fmt::format("expected the number of tilt angles, but found {}.", count));
                }
                return numbers_.read(2 * static_cast<std::size_t>(count), "tilt angles and factors",
                                     [](double) {});
            });
    }

    Status readHeader() {
        const auto take = [&](double value) {
            header_.push_back(value);
            lines_.push_back(numbers_.line());
        };
        if (Status read = numbers_.read(FieldCount, "header numbers", take); !read) {
            return read;
        }
        if (!options_->type && (!isCount(header_[Type]) || !Bounds{1.0, 3.0}.contains(header_[Type]))) {
            return wrong(Type, "the photometric type (1 for C, 2 for B, 3 for A)");
        }
        type_ = options_->type ? *options_->type : static_cast<Goniometer>(3 - static_cast<int>(header_[Type]));
        if (!isCount(header_[Vertical]) || header_[Vertical] < 2.0) {
            return wrong(Vertical, "the number of vertical angles, 2 or more");
        }
        const int fewest = type_ == Goniometer::TypeC ? 1 : 2;
        if (!isCount(header_[Horizontal]) || header_[Horizontal] < fewest) {
            return wrong(Horizontal, fmt::format("the number of horizontal angles, {} or more", fewest));
        }
        return checkGridSize(name_, lines_[Vertical], header_[Horizontal], header_[Vertical]);
    }

    Status readFactors() {
        factor_ = options_->factor();
        for (const HeaderField field : {Multiplier, Ballast, SecondFactor}) {
            if (field == SecondFactor && preamble_->edition > 1991) {
                continue; // It is unused in 1995 and 2002, and a code in 2019.
            }
            if (field != Multiplier && header_.at(field) == 0.0) {
                warnings_.push_back({name_, lines_.at(field), "a ballast factor of 0 was taken as 1."});
            } else if (Bounds{1e-12, 1e12}.contains(header_.at(field))) {
                factor_ *= header_.at(field);
            } else {
                return wrong(field, field == Multiplier ? "a multiplier above 0" : "a ballast factor above 0");
            }
        }
        return {};
    }

    Status readAxes() {
        const auto v = numbers_.readAngles(static_cast<std::size_t>(header_[Vertical]), "vertical");
        const auto h = v.and_then([&](const WrittenAxis&) {
            return numbers_.readAngles(static_cast<std::size_t>(header_[Horizontal]), "horizontal");
        });
        return h.and_then([&](const WrittenAxis&) {
            return type_ == Goniometer::TypeC ? mapTypeC(*h, *v) : mapTypeAOrB(*h, *v);
        });
    }

    Status mapTypeC(WrittenAxis planes, const WrittenAxis& gamma) {
        unwrap(planes);
        return checkAxis(name_, gamma, "vertical", gammaBounds)
            .map_error([](Message error) {
                error.cause += " If the file is not of type C as it says, choose the type (--type a or b).";
                return error;
            })
            .and_then([&] { return checkAxis(name_, planes, "horizontal", cPlaneBounds, 1); })
            .map([&] {
                const Symmetry symmetry = options_->asWritten && planes.degrees.size() > 1
                                              ? Symmetry::None
                                              : symmetryOfPlanes(planes);
                symmetry_ = symmetryText(symmetry);
                horizontal_ = unfoldedPlanes(name_, planes, symmetry, into(warnings_));
                vertical_ = mapOf(gamma, -90.0);
            });
    }

    Status mapTypeAOrB(const WrittenAxis& h, const WrittenAxis& v) {
        const bool typeA = type_ == Goniometer::TypeA;
        const auto [first, last] = std::ranges::minmax(h.degrees);
        const bool fullCircle = typeA && first == 0.0 && last > 270.0;
        const Bounds across = fullCircle ? Bounds{0.0, 360.0} : horizontalBounds;
        return checkAxis(name_, v, "vertical", typeA ? verticalBounds : horizontalBounds)
            .and_then([&] { return checkAxis(name_, h, "horizontal", typeA ? across : verticalBounds); })
            .map([&] {
                vertical_ = mapOf(v);
                horizontal_ = fullCircle ? joinedAcrossZero(mapOf(h)).value_or(closed(mapOf(h))) : mapOf(h);
                if (h.degrees.front() == 0.0 && h.degrees.back() > 0.0 && !fullCircle && !options_->asWritten) {
                    mirror(h);
                }
            });
    }

    void mirror(const WrittenAxis& h) {
        horizontal_ = reflected(std::move(horizontal_), 0.0);
        symmetry_ = "symmetric left and right";
        if (h.degrees.back() < 90.0) {
            warnings_.push_back(
                {name_, h.lines.front(),
                 fmt::format(
                     "the horizontal angles run from 0 to {} deg, which in IES means a symmetric beam: it was "
                     "mirrored to the left. If it is a cropped one, read it as written (--as-written).",
                     h.degrees.back())});
        }
    }

    Result<Imported> readIntensities() {
        const auto rows = static_cast<std::size_t>(header_[Vertical]);
        const auto runs = static_cast<std::size_t>(header_[Horizontal]);
        SampleSheet sheet(name_);
        sheet.reserve(std::min(runs * rows, numbers_.capacity()));
        const Status read = numbers_.read(runs * rows, "candela values",
                                          [&](double value) { sheet.add(value * factor_, numbers_.line()); });
        if (!read) {
            return fail(read.error());
        }
        if (numbers_.takeNumber()) {
            return numbers_.failure(fmt::format(
                "expected {} x {} candela values, but more follow. Are the counts in the header right?", runs,
                rows));
        }
        const SheetAxis h{std::move(horizontal_), rows};
        const SheetAxis v{std::move(vertical_), 1};
        Result<Imported> imported =
            type_ == Goniometer::TypeB ? std::move(sheet).finish(v, h) : std::move(sheet).finish(h, v);
        if (imported && type_ == Goniometer::TypeA && h.angles.back().degrees > 180.0) {
            imported->distribution = mirrored(seenFromHorizon(imported->distribution, 0.0));
        }
        return imported;
    }

    std::string name_;
    const Preamble* preamble_;
    const ReadOptions* options_;
    NumberStream numbers_;
    std::vector<double> header_;
    std::vector<std::size_t> lines_;
    Goniometer type_ = Goniometer::TypeA;
    double factor_ = 1.0;
    AxisMap horizontal_;
    AxisMap vertical_;
    std::string_view symmetry_ = symmetryText(Symmetry::None);
    std::vector<Message> warnings_;
};

} // namespace

bool looksLikeIes(const TextFile& file) {
    return readPreamble(std::string_view(file.text).substr(0, 50'000)).has_value();
}

Result<Imported> readIes(const TextFile& file, const ReadOptions& options) {
    const std::optional<Preamble> preamble = readPreamble(file.text);
    if (!preamble) {
        return fail(file.name, file.lineCount(),
                    "expected a TILT= line, but the file ends without one. Is it an IES file, and whole?");
    }
    Result<Imported> imported = IesNumbers(file, *preamble, options, DecimalMark::Point).read();
    // Some programs write the decimal commas of their locale. Taken as separators, those never fit the counts.
    if (!imported && preamble->numbers.find(',') != std::string_view::npos) {
        Result<Imported> withCommas = IesNumbers(file, *preamble, options, DecimalMark::Comma).read();
        if (withCommas) {
            withCommas->detected += ", decimal comma";
        }
        if (withCommas || withCommas.error().line > imported.error().line) {
            return withCommas;
        }
    }
    return imported;
}

} // namespace beamwright
