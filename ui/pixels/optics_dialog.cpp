#include "ui/pixels/optics_dialog.h"

#include "core/lamp/pixel_paint.h"
#include "ui/import/beam_preview.h"
#include "ui/pixels/number_form.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

namespace beamwright {
namespace {

/// Full on, with dark squares whose sides double from one pixel on.
ViewInput testPattern(const PixelOptics& optics) {
    Design design;
    addModule(design, LampChoice::Left, {.pixels = Pixels{optics}});
    DesignLevels levels = uniformLevels(design, 1.0F);
    const PixelRun run = pixelRunsOf(design.lamps.left).front();
    const Raster& raster = optics.raster;
    const auto darken = [&](const Window& pixels) {
        paint(levels.left, run, {common(pixels, raster.whole()), [](const glm::dvec2& /*centre*/) {
                                     return Ink{0.0F, 1.0F};
                                 }});
    };
    for (std::size_t side = 1, column = raster.columns / 4; 2 * side <= raster.rows;
         column += 2 * side + raster.columns / 40, side *= 2) {
        darken({column, (raster.rows - side) / 2, side, side});
    }
    return previewOf(design, levels);
}

Area areaAround(const Extent& field) {
    const double margin = 0.12 * field.h.length();
    return {field.h.least - margin, field.h.most + margin, field.v.least - margin, field.v.most + margin};
}

} // namespace

std::optional<PixelOptics> askOptics(QWidget& window, const QString& title, const PixelOptics& start,
                                     const std::function<Status(const PixelOptics&)>& check) {
    PixelOptics optics = start;
    glm::dvec2 sides(start.raster.columns, start.raster.rows);
    Extent& field = optics.raster.field;
    NumberForm form(window, title);
    form.addNumber("columns", {tr("Columns"), "", rasterSideBounds, 0, 1.0}, sides.x);
    form.addNumber("rows", {tr("Rows"), "", rasterSideBounds, 0, 1.0}, sides.y);
    form.addNumber("left", {tr("Left edge, H"), "°", fieldBounds, 3, 0.1}, field.h.least);
    form.addNumber("right", {tr("Right edge, H"), "°", fieldBounds, 3, 0.1}, field.h.most);
    form.addNumber("bottom", {tr("Lower edge, V"), "°", fieldBounds, 3, 0.1}, field.v.least);
    form.addNumber("top", {tr("Upper edge, V"), "°", fieldBounds, 3, 0.1}, field.v.most);
    form.addNumber("blur", {tr("Blur, σ"), "°", blurBounds, 4, 0.005}, optics.blur.value);
    form.addNumber("contrast", {tr("Contrast"), ": 1", contrastBounds, 0, 50.0}, optics.contrast);
    auto* preview = new BeamPreview("opticsPreview");
    preview->setMinimumSize(580, 340);
    form.addBeside(preview);

    const auto refresh = [&]() -> Result<QString> {
        optics.raster.columns = static_cast<std::size_t>(sides.x);
        optics.raster.rows = static_cast<std::size_t>(sides.y);
        return check(optics).map([&] {
            const Selection corners{{Side::Left, 0}, {Side::Left, optics.raster.size() - 1}};
            preview->showBeam(testPattern(optics),
                              {.outlined = corners, .heading = tr("Test pattern and field of view")},
                              areaAround(field));
            return tr("%L1 pixels of %2° × %3°. Light outside their field follows the mean level.")
                .arg(optics.raster.size())
                .arg(measureText(optics.raster.pitch().x), measureText(optics.raster.pitch().y));
        });
    };
    return form.run(refresh) ? std::optional(optics) : std::nullopt;
}

} // namespace beamwright
