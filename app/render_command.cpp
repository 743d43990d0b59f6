#include "app/argument_values.h"
#include "app/commands.h"
#include "app/console.h"
#include "app/qt_session.h"
#include "app/target.h"
#include "core/analysis/beam_figures.h"
#include "core/sequence/scrubber.h"
#include "core/world/stage.h"
#include "ui/views/figure.h"
#include "ui/views/video_file.h"
#include "ui/views/view_export.h"
#include "ui/views/view_table.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <algorithm>

namespace beamwright {
namespace {

/// The parsed arguments.
struct Request {
    ViewKind kind = ViewKind::Plot;
    PixelSize size{1280, 720};
    Combiner combiner = Combiner::Automatic;
    Theme theme = Theme::Dark;
    std::optional<Area> area;
};

Result<Area> parseArea(const std::string& text, ViewKind kind) {
    const bool tangents = kind == ViewKind::Driver || kind == ViewKind::Sphere;
    const Bounds allowed = tangents ? Bounds{-85.0, 85.0} : Bounds{-4000.0, 4000.0};
    auto edges = parseNumbers("--area", text, "X0,X1,Y0,Y1", {allowed, allowed, allowed, allowed});
    if (!edges) {
        return fail(edges.error());
    }
    std::vector<double>& e = *edges;
    if (std::abs(e[1] - e[0]) < 1e-3 || std::abs(e[3] - e[2]) < 1e-3) {
        return fail("--area: expected two different ends on each axis.");
    }
    for (std::size_t i = 0; i < e.size(); ++i) {
        // The wall's y grows to the left, and its picture to the right.
        e[i] = tangents ? std::tan(e[i] * radiansPerDegree)
                        : e[i] * (kind == ViewKind::Wall && i < 2 ? -1.0 : 1.0);
    }
    return Area{std::min(e[0], e[1]), std::max(e[0], e[1]), std::min(e[2], e[3]), std::max(e[2], e[3])};
}

struct Render {
    TargetArguments beam;
    std::string view;
    std::string output;
    Argument size;
    Argument combiner;
    Argument area;
    Argument distance;
    Argument colouring;
    Argument quantity;
    Argument colourMap;
    Argument theme;

    void declare(Options& options) {
        beam.declare(options);
        options.required("--view", "candela|wall|bird|driver|sphere", view, "What to draw");
        options.required("-o,--output", "OUT", output,
                         "A .png picture, physical values as .exr or .csv, or a whole sequence as .mp4");
        options.option("--size", "WxH", size, "In pixels. Default: 1280x720");
        options.option("--combiner", "shader|cpu", combiner,
                       "Default: the shader, unless OpenGL runs in software");
        options.option("--area", "X0,X1,Y0,Y1", area,
                       "What to cover: y and z on the wall, x and y on the road, else H and V");
        options.option("--wall-distance", "METRES", distance,
                       "This and the next three default to the project's settings");
        options.option("--look", "natural|false-colour", colouring, "Of a viewport's picture");
        options.option("--quantity", "facing|surface", quantity,
                       "The lux on the road. For .csv the default is always facing");
        options.option("--colour-map", "inferno|viridis|rainbow|grey", colourMap, "Of a false-colour picture");
        options.option("--theme", "dark|light", theme, "Of a picture's border. Default: dark");
        Options ofNight = options.under("Weather, other lights and the eye");
        beam.night.declare(ofNight);
    }

    [[nodiscard]] bool isVideo() const { return extensionOf(output) == ".mp4"; }

    [[nodiscard]] Result<Request> parseRequest() const {
        Request request;
        FirstError steps;
        steps.take(parseChoice("--view", view, viewNames, request.kind), request.kind);
        steps.take(parseChoice("--combiner", combiner, combinerNames, request.combiner), request.combiner);
        steps.take(parseChoice("--theme", theme, themeNames, request.theme), request.theme);
        if (size) {
            steps.take(parseSize(*size), request.size);
        }
        if (area) {
            steps.take(parseArea(*area, request.kind), request.area);
        }
        if (isVideo() && (!beam.sequence || beam.time)) {
            return fail(output, 0, "a video shows a whole sequence: give --sequence, and no --time.");
        }
        return steps.status()
            .and_then([&] { return isVideo() ? Status() : checkViewExport(request.kind, output); })
            .map([&] { return request; });
    }

    [[nodiscard]] Result<ViewSettings> overridden(ViewSettings settings, ViewKind kind) const {
        bool& falseColour = settings.style(kind).falseColour;
        Colouring chosen = falseColour ? Colouring::False : Colouring::Natural;
        const RoadQuantity usual = extensionOf(output) == ".csv" ? RoadQuantity::Facing : settings.roadQuantity;
        FirstError steps;
        steps.take(parseChoice("--look", colouring, colouringNames, chosen), chosen);
        steps.take(parseChoice("--quantity", quantity, roadQuantityNames, usual), settings.roadQuantity);
        steps.take(parseChoice("--colour-map", colourMap, colourMapNames, settings.colourMap),
                   settings.colourMap);
        if (distance) {
            steps.take(parseScalar("--wall-distance", *distance, wallDistanceBounds),
                       settings.wallDistance.value);
        }
        falseColour = chosen == Colouring::False || !needsRenderer(kind);
        return steps.status().map([&] { return settings; });
    }

    /// The figure has the input of the sequence's first tick.
    [[nodiscard]] Status film(Figure& figure, const Request& request, const Target& target) const {
        const Sequence& sequence = target.project.sequences[target.sequenceIndex];
        const Candela fullPeak = fullPeakOf(target.design(), figure.view().input().lamps);
        return makeSequencer(target.design(), sequence, beam.path).and_then([&](const Sequencer& sequencer) {
            Scrubber scrubber(sequencer);
            const auto paint = [&](std::size_t tick) {
                return scrubber.momentAt(tick).and_then([&](const Moment& moment) {
                    ViewInput input = figure.view().input();
                    input.lighting = NamedBeam{target.design(), {}, moment.levels, moment, sequence}.light(
                        target.lampsOverAngles, target.lampsInSpace, input.lighting);
                    input.traffic = pictureOf(sequence, moment, fullPeak);
                    const Marks marks{.probes = target.project.probes,
                                      .title = toQt(describeBeam(target.design(),
                                                                 describeMoment(sequence, tick), input.lamps))};
                    figure.setInput(std::move(input));
                    return blankImage({request.size.width, request.size.height}, 1.0)
                        .and_then([&](QImage image) {
                            return figure.paint(image, image.size(), paletteOf(request.theme), marks).map([&] {
                                return image;
                            });
                        });
                });
            };
            return writeVideo(output, sequence.tickCount(), paint, progressOf("Rendering"))
                .map([&](const Path& written) { reportVideo(output, written); });
        });
    }

    [[nodiscard]] Status draw(const Request& request, const Target& target,
                              const ViewSettings& settings) const {
        const Result<Renderer> renderer = needsRenderer(request.kind)
                                              ? createHeadlessContext().and_then(Renderer::create)
                                              : fail("not needed");
        std::unique_ptr<View> shown = makeView(request.kind, renderer);
        const LampChoice lamps = shown->isOverAngles() ? target.lampsOverAngles : target.lampsInSpace;
        const auto traffic = target.moment
                                 ? std::optional(pictureOf(target.project.sequences[target.sequenceIndex],
                                                           *target.moment, fullPeakOf(target.design(), lamps)))
                                 : std::nullopt;
        shown->setInput(inputFor(target.design(), target.lighting, lamps, settings, request.combiner, traffic));
        if (extensionOf(output) != ".png" && !isVideo()) {
            const Area standard = shown->standardArea();
            const bool fillsPicture = shown->hasSquarePixels() && needsRenderer(request.kind);
            return exportValues(
                *shown,
                request.area.value_or(fillsPicture ? withSquarePixels(standard, request.size) : standard),
                request.size, output);
        }

        const QtSession session(Screen::None);
        applyTheme(request.theme);
        Figure figure(std::move(shown));
        figure.setArea(request.area);
        if (isVideo()) {
            return film(figure, request, target);
        }
        const Marks marks{.probes = target.project.probes,
                          .title = toQt(describeBeam(target.design(), target.functionName, lamps))};
        return figure.snapshot({request.size.width, request.size.height}, 1.0, paletteOf(request.theme), marks)
            .and_then([&](const QImage& picture) { return exportPicture(picture, output); });
    }

    [[nodiscard]] Status run() const {
        const auto request = parseRequest();
        const auto target = request.and_then([&](const Request&) { return beam.load(); });
        return target
            .and_then([&](const Target& loaded) { return overridden(loaded.project.views, request->kind); })
            .and_then([&](const ViewSettings& settings) { return draw(*request, *target, settings); });
    }
};

} // namespace

Run renderCommand(Options& options) {
    return prepare<Render>(options);
}

} // namespace beamwright
