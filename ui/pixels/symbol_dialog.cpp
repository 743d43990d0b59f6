#include "ui/pixels/symbol_dialog.h"

#include "core/formats/png_file.h"
#include "core/lamp/road_symbols.h"
#include "ui/pixels/number_form.h"
#include "ui/pixels/pixel_edits.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/command.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

namespace beamwright {
namespace {

/// At the spot that was last clicked on the road, if there is one.
RoadPlace firstPlace(const std::optional<Spot>& spot) {
    RoadPlace place;
    if (const auto* sensor = spot ? std::get_if<Sensor>(&*spot) : nullptr;
        sensor != nullptr && std::abs(sensor->position.z) < 0.01 &&
        roadAheadBounds.contains(sensor->position.x) && roadLeftBounds.contains(sensor->position.y)) {
        place.ahead = std::round(10.0 * sensor->position.x) / 10.0;
        place.left = std::round(10.0 * sensor->position.y) / 10.0;
    }
    return place;
}

void addSymbolChoice(NumberForm& form, RoadDrawing& drawing) {
    const QStringList names{tr("Guide lines"),        tr("Arrow ahead"), tr("Arrow to the left"),
                            tr("Arrow to the right"), tr("Warning"),     tr("Snowflake"),
                            tr("Crossing"),           tr("Cross"),       tr("From a PNG image…")};
    auto* box = new ChoiceBox(tr("Symbol"), 16);
    box->setObjectName("symbol");
    box->showChoices(names, 0);
    form.addRow(tr("Symbol"), box);
    QObject::connect(box, &QComboBox::activated, &form, [&form, &drawing, box](int choice) {
        const bool builtIn = choice + 1 < box->count();
        drawing.symbol = builtIn ? static_cast<RoadSymbol>(choice) : drawing.symbol;
        drawing.picture = builtIn ? nullptr : askMask(form, tr("A Symbol: White Is Lit"));
        box->setCurrentIndex(drawing.picture ? choice : static_cast<int>(drawing.symbol));
        Q_EMIT form.changed();
    });
}

} // namespace

std::shared_ptr<const Mask> askMask(QWidget& window, const QString& title) {
    const QString path = askOpenPath(&window, title, tr("PNG images (*.png *.PNG)"));
    std::shared_ptr<const Mask> picture;
    const auto read = [&](const Progress& /*progress*/) {
        return readPng(toPath(path)).map([&](Mask&& whole) {
            picture = std::make_shared<const Mask>(std::move(whole));
        });
    };
    return !path.isEmpty() &&
                   runWithProgress(&window, tr("Reading the image…"), tr("The image was not read."), read)
               ? picture
               : nullptr;
}

void placeSymbol(Workbench& workbench, QWidget& window) {
    Document& document = workbench.document();
    RoadDrawing drawing{.place = firstPlace(workbench.attention().spot())};
    RoadPlace& place = drawing.place;
    glm::dvec2 percents(100.0 * place.level, 100.0 * place.surround);
    NumberForm form(window, tr("Symbol on the Road"));
    addSymbolChoice(form, drawing);
    form.addNumber("ahead", {tr("Middle, ahead"), "m", roadAheadBounds, 1, 0.5}, place.ahead);
    form.addNumber("aside", {tr("Middle, to the left"), "m", roadLeftBounds, 2, 0.1}, place.left);
    form.addNumber("length", {tr("Length"), "m", roadSizeBounds, 1, 0.5}, place.length);
    form.addNumber("width", {tr("Width"), "m", roadSizeBounds, 2, 0.1}, place.width);
    form.addNumber("symbolLevel", {tr("Level"), "%", {0.0, 100.0}, 0, 5.0}, percents.x);
    form.addNumber("surround", {tr("Surround keeps"), "%", {0.0, 100.0}, 0, 5.0}, percents.y);

    const DesignLevels start = document.levels();
    DesignLevels painted;
    const auto refresh = [&]() -> Result<QString> {
        place.level = static_cast<float>(percents.x / 100.0);
        place.surround = static_cast<float>(percents.y / 100.0);
        painted = start;
        bool shows = false;
        for (const auto& [side, run] : chosenRasters(workbench)) {
            shows = projectOnRoad(painted[side], document.design().lamps[side], run, drawing) || shows;
        }
        document.preview(painted);
        if (!shows) {
            return fail(tr("this place lies outside the pixels' field of view.").toStdString());
        }
        return tr("Each lamp throws it from where it is mounted, as it is aimed now.");
    };
    const bool accepted = form.run(refresh);
    document.preview(std::nullopt);
    if (accepted) {
        document.editLevels(tr("Symbol on the Road"), {}, [&](DesignLevels& levels) { levels = painted; });
    }
}

} // namespace beamwright
