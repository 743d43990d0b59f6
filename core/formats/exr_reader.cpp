#include "core/formats/exr_reader.h"

#include "core/base/text.h"
#include "core/formats/exr_writer.h"
#include "core/formats/number_stream.h"
#include "core/formats/sample_sheet.h"
#include "core/formats/value_units.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfInputFile.h>
#include <ImfRgbaYca.h>
#include <ImfStandardAttributes.h>
#include <ImfStdIO.h>
#include <fmt/format.h>

#include <cstring>

namespace beamwright {
namespace {

using Weights = std::map<std::string, double>;

/// The library makes room for whatever a header claims before we could ask it, so the claims are looked at
/// first. An attribute is a name, a type, a size and that many bytes.
Status checkExrHeader(const std::string& name, std::string_view bytes) {
    const auto takeText = [&] {
        const std::string_view text = bytes.substr(0, bytes.find('\0'));
        bytes.remove_prefix(std::min(text.size() + 1, bytes.size()));
        return text;
    };
    const auto integerAt = [&](std::size_t index) {
        std::int32_t value = 0;
        bytes.copy(reinterpret_cast<char*>(&value), sizeof value, std::min(index * sizeof value, bytes.size()));
        return static_cast<double>(value);
    };
    constexpr unsigned deepOrMultipart = 0x1800;
    if (bytes.size() >= 8 && (static_cast<unsigned>(static_cast<int>(integerAt(1))) & deepOrMultipart) != 0) {
        return fail(name, 0,
                    "expected a plain OpenEXR image, but this one is deep or has several parts. Save the light "
                    "as an image of its own.");
    }
    bytes.remove_prefix(std::min<std::size_t>(8, bytes.size()));
    while (!takeText().empty()) {
        const std::string_view type = takeText();
        const double size = integerAt(0);
        if (size < 0.0 || size + 4.0 > static_cast<double>(bytes.size())) {
            return fail(name, 0, "the OpenEXR header is damaged or cut short.");
        }
        Status fits;
        if (type == "box2i") {
            fits = checkGridSize(name, 0, integerAt(3) - integerAt(1) + 1.0, integerAt(4) - integerAt(2) + 1.0);
        } else if (type == "tiledesc" || type == "preview") {
            fits = checkGridSize(name, 0, std::abs(integerAt(1)), std::abs(integerAt(2)));
        }
        if (!fits) {
            return fits;
        }
        bytes.remove_prefix(static_cast<std::size_t>(size) + 4);
    }
    return {};
}

/// How much of each channel makes the luminance.
Result<Weights> weightsOf(const std::string& name, const Imf::Header& header) {
    std::vector<std::string> channels;
    for (auto channel = header.channels().begin(); channel != header.channels().end(); ++channel) {
        channels.emplace_back(channel.name());
    }
    const auto has = [&](const char* channel) { return std::ranges::count(channels, channel) > 0; };
    if (has("lux")) {
        return fail(name, 0, "expected candela over degrees, but this is a picture of a scene.");
    }
    if (has("Y") || channels.size() == 1) {
        return Weights{{has("Y") ? "Y" : channels.front(), 1.0}};
    }
    if (has("R") && has("G") && has("B")) {
        const Imath::V3f shares = Imf::RgbaYca::computeYw(
            Imf::hasChromaticities(header) ? Imf::chromaticities(header) : Imf::Chromaticities());
        return Weights{{"R", shares.x}, {"G", shares.y}, {"B", shares.z}};
    }
    std::ranges::transform(channels, channels.begin(),
                           [](const std::string& channel) { return inQuotes(channel); });
    return fail(
        name, 0,
        fmt::format("expected one channel, Y, or R, G and B, but found {}.", fmt::join(channels, ", ")));
}

/// Along the columns or the rows of an image.
struct ImageSide {
    const char* attribute;
    Bounds data; ///< Pixel numbers.
    Bounds display;
};

/// `edges` are the angles before the display's first pixel and behind its last.
Result<WrittenAxis> anglesOf(const std::string& name, const Imf::Header& header, const ImageSide& side,
                             std::optional<Bounds> edges) {
    const auto count = static_cast<std::size_t>(side.data.length()) + 1;
    WrittenAxis axis;
    if (edges) {
        for (std::size_t i = 0; i < count; ++i) {
            const double share = (side.data.least - side.display.least + static_cast<double>(i) + 0.5) /
                                 (side.display.length() + 1.0);
            axis.add(tidyAngle(std::lerp(edges->least, edges->most, share)), 0);
        }
        return axis;
    }
    const auto* attribute = header.findTypedAttribute<Imf::StringAttribute>(side.attribute);
    if (!attribute) {
        return fail(name, 0,
                    "the image does not say which angles it covers. Give its range (--range "
                    "LEFT,RIGHT,BOTTOM,TOP) in degrees.");
    }
    NumberStream numbers(name, attribute->value(), 0, DecimalMark::Point);
    if (numbers.numbersLeft() != count) {
        return fail(
            name, 0,
            fmt::format(
                "expected {} angles in the attribute {}. If the image was resized, give its range (--range).",
                count, side.attribute));
    }
    return numbers.read(count, "angles", [&](double angle) { axis.add(angle, 0); }).map([&] { return axis; });
}

/// Some rows at a time, so that a damaged image fails before it has taken much memory.
Status readPixels(const std::string& name, Imf::InputFile& file, const Weights& weights, double factor,
                  SampleSheet& sheet) {
    const Imath::Box2i whole = file.header().dataWindow();
    const auto width = static_cast<std::size_t>(whole.size().x) + 1;
    constexpr int band = 32;
    std::vector<std::vector<float>> planes(weights.size(), std::vector<float>(width * band));
    for (int top = whole.min.y; top <= whole.max.y; top += band) {
        const Imath::Box2i part({whole.min.x, top}, {whole.max.x, std::min(top + band - 1, whole.max.y)});
        Imf::FrameBuffer buffer;
        auto plane = planes.begin();
        for (const auto& [channel, weight] : weights) {
            buffer.insert(channel, Imf::Slice::Make(Imf::FLOAT, (plane++)->data(), part));
        }
        file.setFrameBuffer(buffer);
        file.readPixels(part.min.y, part.max.y);
        for (std::size_t i = 0; i < width * static_cast<std::size_t>(part.size().y + 1); ++i) {
            double value = 0.0;
            plane = planes.begin();
            for (const auto& [channel, weight] : weights) {
                value += weight * (*plane++)[i];
            }
            if (!std::isfinite(value)) {
                return fail(name, 0,
                            fmt::format("expected an intensity in row {}, column {}, but found {}.",
                                        sheet.size() / width + 1, i % width + 1, value));
            }
            sheet.add(value * factor, 0);
        }
    }
    return {};
}

Result<Imported> readImage(const std::string& name, Imf::InputFile& file, const ReadOptions& options) {
    const Imf::Header& header = file.header();
    const auto boundsOf = [](const Imath::Box2i& box, int axis) {
        return Bounds{1.0 * box.min[axis], 1.0 * box.max[axis]};
    };
    const auto sideOf = [&](const char* attribute, int axis) {
        return ImageSide{attribute, boundsOf(header.dataWindow(), axis),
                         boundsOf(header.displayWindow(), axis)};
    };
    const bool transposed = options.transpose;
    if (transposed && !options.range) {
        return fail(name, 0, "an image can be transposed only with its range (--range LEFT,RIGHT,BOTTOM,TOP).");
    }
    const auto& range = options.range;
    const auto weights = weightsOf(name, header);
    const auto h = weights.and_then([&](const Weights&) {
        return anglesOf(name, header, sideOf(exrColumnsAttribute, transposed ? 1 : 0),
                        range ? std::optional(range->h) : std::nullopt);
    });
    const auto v = h.and_then([&](const WrittenAxis&) {
        return anglesOf(name, header, sideOf(exrRowsAttribute, transposed ? 0 : 1),
                        range ? std::optional(Bounds{range->v.most, range->v.least}) : std::nullopt);
    });
    SampleSheet sheet(name);
    return v.and_then([&](const WrittenAxis&) { return checkAxis(name, *h, "horizontal", horizontalBounds); })
        .and_then([&] { return checkAxis(name, *v, "vertical", verticalBounds); })
        .and_then([&] { return imageFactor(name, options); })
        .and_then([&](double factor) { return readPixels(name, file, *weights, factor, sheet); })
        .and_then([&] {
            return std::move(sheet).finish({mapOf(*h), transposed ? v->degrees.size() : 1},
                                           {mapOf(*v), transposed ? 1 : h->degrees.size()});
        })
        .map([&](Imported&& imported) {
            imported.detected =
                "OpenEXR, " + (weights->size() == 1 ? "channel " + inQuotes(weights->begin()->first)
                                                    : "luminance of R, G and B");
            return std::move(imported);
        });
}

} // namespace

bool looksLikeExr(std::string_view bytes) {
    return bytes.starts_with("\x76\x2F\x31\x01");
}

Result<Imported> readExr(const std::string& name, std::string_view bytes, const ReadOptions& options) try {
    return checkExrHeader(name, bytes).and_then([&] {
        Imf::StdISStream stream;
        stream.str(std::string(bytes));
        Imf::InputFile file(stream);
        return readImage(name, file, options);
    });
} catch (const std::exception& error) {
    // The library's message starts with a name for the stream, which is not the file's.
    const std::string_view text = error.what();
    const std::size_t named = text.rfind("\". ");
    return fail(name, 0,
                "the OpenEXR image is damaged or cut short: " +
                    toUtf8(std::string(text.substr(named == std::string_view::npos ? 0 : named + 3, 200))));
}

} // namespace beamwright
