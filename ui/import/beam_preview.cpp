#include "ui/import/beam_preview.h"

#include "ui/views/candela_view.h"

namespace beamwright {
namespace {

class PreviewPlot : public CandelaView {
public:
    [[nodiscard]] QString caption() const override { return QObject::tr("At 100 %"); }
};

} // namespace

ViewInput previewOf(const Design& design, const DesignLevels& levels) {
    ViewSettings settings;
    settings.style(ViewKind::Plot).isoLines = false;
    return inputFor(design, lightUp(design, levels, LampChoice::Left), LampChoice::Left, settings,
                    Combiner::Automatic);
}

ViewInput previewOf(const Module& module) {
    Design design;
    addModule(design, LampChoice::Left, module);
    return previewOf(design, uniformLevels(design, 1.0F));
}

BeamPreview::BeamPreview(const QString& name) : figure_(std::make_unique<PreviewPlot>()) {
    setObjectName(name);
    setMinimumSize(280, 170);
}

void BeamPreview::showBeam(ViewInput input, const Marks& marks, const std::optional<Area>& area) {
    figure_.setInput(std::move(input));
    figure_.setArea(area);
    marks_ = marks;
    notice_.clear();
    update();
}

void BeamPreview::showNotice(const QString& text) {
    notice_ = text;
    update();
}

void BeamPreview::paintEvent(QPaintEvent* /*event*/) {
    if (notice_.isEmpty()) {
        std::ignore = figure_.paint(*this, size(), palette(), marks_); // It paints its own failure.
    } else {
        QPainter painter(this);
        paintNotice(painter, rect(), palette(), notice_);
    }
}

} // namespace beamwright
