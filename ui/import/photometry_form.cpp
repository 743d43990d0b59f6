#include "ui/import/photometry_form.h"

#include "core/base/first_error.h"
#include "core/base/text.h"
#include "core/formats/photometry_formats.h"
#include "ui/widgets/wording.h"

#include <QRegularExpression>
#include <fmt/core.h>

#include <algorithm>

namespace beamwright {
namespace {

Result<std::optional<double>> optionalNumber(const QString& text, std::string_view what, Bounds bounds) {
    const std::optional<double> number = typedNumber(text);
    if (text.isEmpty() || (number && bounds.contains(*number))) {
        return number;
    }
    return fail(fmt::format("Expected {} from {:g} to {:g}, but found {}.", what, bounds.least, bounds.most,
                            inQuotes(text.toStdString())));
}

Result<std::optional<Extent>> optionalRange(const QString& text) {
    // A comma without a blank behind it is a decimal one, unless there is no other way to get four numbers.
    QStringList parts = text.split(QRegularExpression(R"(,?\s+|\s*;\s*)"), Qt::SkipEmptyParts);
    parts = parts.size() == 1 ? text.split(',') : parts;
    std::vector<double> edges;
    for (const QString& part : parts) {
        const Bounds bounds = edges.size() < 2 ? imageRangeBounds.h : imageRangeBounds.v;
        if (const auto edge = typedNumber(part); edge && bounds.contains(*edge)) {
            edges.push_back(*edge);
        }
    }
    if (text.isEmpty()) {
        return std::nullopt;
    }
    if (parts.size() != 4 || edges.size() != 4) {
        return fail(fmt::format("Expected the range as left, right, bottom and top, such as -20 20 -5 5, but "
                                "found {}.",
                                inQuotes(text.toStdString())));
    }
    return Extent{{edges[0], edges[1]}, {edges[2], edges[3]}};
}

} // namespace

PhotometryForm::PhotometryForm(std::span<const Path> files) {
    // Under an extension that names no format, a file may be of any that is text.
    const auto mayBe = [&](std::string_view extension) {
        return std::ranges::any_of(files, [&](const Path& path) {
            return formatOf(path) ? formatOf(path)->extension == extension : extension != ".exr";
        });
    };
    const bool tables = mayBe(".csv") || mayBe(".xlsx");
    addDirection(mayBe(".ies") || mayBe(".ldt"), tables || mayBe(".exr"));
    if (mayBe(".ies")) {
        addChoice({"type", tr("IES type"), tr("For a file whose own is wrong.")},
                  {tr("As the file says"), "A", "B", "C"}, reading_.type);
        addSwitch({"asWritten", tr("As written, without symmetry"),
                   tr("In an IES file, angles from 0 up stand for both sides. Tick this for a cropped file.")},
                  [this](bool on) { reading_.asWritten = on; });
    }
    if (mayBe(".exr")) {
        addText({"range", tr("Range"), tr("The outer edges of an image in degrees: left, right, bottom, top.")},
                tr("As the file says"), [this](const QString& text) { range_ = text; });
    }
    addValues(tables || mayBe(".exr"));
    if (mayBe(".ldt")) {
        addText({"lampSet", tr("Lamp set"), tr("Of an EULUMDAT file that has several.")}, "1",
                [this](const QString& text) { lampSet_ = text; });
    }
    if (tables) {
        addHeading(tr("Tables"));
        addTableHints(reading_.table,
                      tr("Of a workbook: its name or its number. With \"all\", each sheet is a source."));
    }
}

void PhotometryForm::addDirection(bool mayBeTypeC, bool mayBeGrid) {
    addHeading(tr("Direction"));
    if (mayBeTypeC) {
        axisFields_ << addChoice({"axis", tr("Axis"), tr("What is straight ahead in type C photometry.")},
                                 {tr("Detect"), "γ = 0°", "γ = 180°", tr("C0 on the horizon"),
                                  tr("C90 on the horizon"), tr("C180 on the horizon"),
                                  tr("C270 on the horizon")},
                                 orientation_.axis);
        axisFields_ << addChoice(
            {"up", tr("Up"), tr("The plane that is up, with the axis along γ = 0° or 180°.")},
            {"C90", "C180", "C270", "C0"},
            [this](int index) { orientation_.up = static_cast<CPlane>((index + 1) % 4); });
    }
    addSwitch({"mirror", tr("Mirror left and right")}, [this](bool on) { orientation_.mirror = on; });
    addSwitch({"flip", tr("Flip up and down")}, [this](bool on) { orientation_.flip = on; });
    if (mayBeGrid) {
        addSwitch({"transpose", tr("Transpose H and V"),
                   tr("V runs across a grid or an image, or comes before H in three columns.")},
                  [this](bool on) { reading_.transpose = on; });
    }
}

void PhotometryForm::addValues(bool mayBeGrid) {
    addHeading(tr("Values"));
    if (mayBeGrid) {
        addChoice({"unit", tr("Unit"), tr("Of a table or an image. If it does not say, cd.")},
                  {tr("As the file says"), "cd", "kcd", "mcd", "lx", "klx"}, reading_.unit);
    }
    addText(
        {"luxAt", tr("Distance, m"), tr("The values are lux on a sensor that faces the lamp from this far.")},
        tr("Only for lux"), [this](const QString& text) { distance_ = text; });
    addText({"scale", tr("Scale"), tr("Multiplies every intensity.")}, "1",
            [this](const QString& text) { scale_ = text; });
}

void PhotometryForm::enableAxis(bool enabled) {
    for (QWidget* field : axisFields_) {
        field->setEnabled(enabled);
    }
}

Result<ReadOptions> PhotometryForm::reading() const {
    ReadOptions options = reading_;
    const auto setDistance = [&](std::optional<double> metres) {
        options.luxAt = metres ? std::optional(Metres{*metres}) : std::nullopt;
    };
    const auto setLampSet = [&](std::optional<double> set) {
        options.lampSet = static_cast<std::size_t>(set.value_or(0.0));
    };
    FirstError steps;
    steps.take(optionalNumber(scale_, "a scale", importScaleBounds), options.scale);
    steps.take(optionalRange(range_), options.range);
    return steps.status()
        .and_then([&] { return optionalNumber(distance_, "a distance", luxDistanceBounds).map(setDistance); })
        .and_then([&] { return optionalNumber(lampSet_, "a lamp set", lampSetBounds).map(setLampSet); })
        .and_then([&]() -> Result<ReadOptions> {
            if (options.contradictsItself()) {
                return fail("A distance says that the values are lux, and the unit that they are not.");
            }
            return options;
        });
}

} // namespace beamwright
