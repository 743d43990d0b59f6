#include "ui/drive/drive_figure.h"

#include "core/analysis/probe.h"
#include "core/world/stage.h"
#include "render/frame/drive_frame.h"
#include "render/viewport.h"
#include "ui/drive/drive_marks.h"
#include "ui/drive/ground_contours.h"
#include "ui/views/figure.h"
#include "ui/views/road_view.h"
#include "ui/widgets/theme.h"

#include <cmath>

namespace beamwright {
namespace {

/// Fixed, so that it holds still while the beam changes, and is the same for two designs.
constexpr ColourScale driveLuxScale{0.03, 300.0};

QRect rectOf(const Area& place, const QRect& band) {
    const auto x = [&](double share) {
        return band.left() + static_cast<int>(std::lround(share * band.width()));
    };
    const auto y = [&](double share) {
        return band.top() + static_cast<int>(std::lround((1.0 - share) * band.height()));
    };
    return {x(place.left), y(place.top), std::max(x(place.right) - x(place.left), 1),
            std::max(y(place.bottom) - y(place.top), 1)};
}

QRect bandOf(std::size_t design, std::size_t designs, QSize size) {
    const double share = 1.0 / static_cast<double>(designs);
    return rectOf(
        {0.0, 1.0, 1.0 - share * static_cast<double>(design + 1), 1.0 - share * static_cast<double>(design)},
        {{0, 0}, size});
}

} // namespace

DriveFigure::DriveFigure(Result<Renderer> renderer) : renderer_(std::move(renderer)) {}

DriveFigure::~DriveFigure() = default;

Mapping DriveFigure::Part::mapping() const {
    const Area& area = frame.shot.area;
    return {mirrored ? Area{area.right, area.left, area.bottom, area.top} : area, rect};
}

Legend DriveFigure::luxLegend() const {
    return {"lx", driveLuxScale, colourTable(views_.colourMap)};
}

Frame DriveFigure::frameOf(const Pane& pane, const Part& part, const LiveDrive& drive,
                           double resolution) const {
    const QSize pixels = (part.rect.size() * resolution).expandedTo({1, 1});
    Frame frame = frameOfDrive(stage_, part.design, pane, {pixels.width(), pixels.height()});
    frame.quantity = views_.roadQuantity;
    if (drive.plan().settings.falseColour) {
        frame.otherBeams = {}; // They add no lux.
    } else {
        const Situation& now = drive.situation();
        frame.particles =
            particlesAhead(pane.camera, {now.pose, now.speed, now.time(), drive.plan().night().seed},
                           frame.beam, frame.otherBeams, stage_.scene->lamps);
    }
    return frame;
}

Status DriveFigure::adapt(double time) {
    double sum = 0.0;
    double count = 0.0;
    for (const Part& part : parts_) {
        if (!part.mirrored) {
            const Result<double> luminance = part.viewport->logAverage();
            if (!luminance) {
                return fail(luminance.error());
            }
            sum += std::log(*luminance);
            count += 1.0;
        }
    }
    adaptation_.see(std::exp(sum / count), time, views_.vision.adaptationTime);
    return {};
}

Status DriveFigure::show(Part& part, const DriveSettings& settings) const {
    const double greyLevel =
        adaptation_.greyLevel(views_.vision, nightGreyLevel) / std::exp2(settings.exposure);
    part.look = settings.falseColour ? Look(FalseColourLook{driveLuxScale, views_.colourMap})
                                     : lookOf(views_.vision, greyLevel, part.gaze);
    return part.viewport->show(part.look).and_then([&](Picture&& picture) {
        part.rendering = {toImage(std::move(picture)), {}};
        if (!settings.isoLines || part.mirrored) {
            return Status();
        }
        return groundContours(*part.viewport, part.frame.shot.area).map([&](std::vector<Contour>&& lines) {
            part.rendering.contours = std::move(lines);
        });
    });
}

Status DriveFigure::draw(LiveDrive& drive, const ViewSettings& views, QSize size, double resolution) {
    if (!renderer_) {
        return fail(renderer_.error());
    }
    const DriveSettings& settings = drive.plan().settings;
    const Vision& vision = views.vision;
    stage_ = stagehand_.stageOf(drive);
    size_ = size;
    views_ = views;
    const std::size_t designs = stage_.ours.size();
    const PaneLayout layout{settings.panorama,
                            vision.stereo ? std::optional(Metres{vision.eyeDistance / 1000.0}) : std::nullopt,
                            head_};
    const std::vector<Pane> panes =
        panesOf(stage_.viewpoint, layout, static_cast<double>(designs) * size.width() / size.height());
    parts_.resize(designs * panes.size());
    Status status;
    for (std::size_t i = 0; i < parts_.size() && status; ++i) {
        Part& part = parts_[i];
        const Pane& pane = panes[i % panes.size()];
        part.design = i / panes.size();
        part.mirrored = pane.mirrored;
        part.rect = rectOf(pane.place, bandOf(part.design, designs, size));
        part.gaze = {pane.camera.eye, pane.gaze};
        part.frame = frameOf(pane, part, drive, resolution);
        part.viewport = part.viewport ? part.viewport : std::make_shared<Viewport>(*renderer_);
        status = part.viewport->light(part.frame);
    }
    if (status && !settings.falseColour) {
        status = adapt(drive.situation().time());
    }
    for (Part& part : parts_) {
        status = status.and_then([&] { return show(part, settings); });
    }
    samples_ = status ? 1 : mostSamples;
    parts_.resize(status ? parts_.size() : 0);
    return status;
}

bool DriveFigure::refine() {
    if (samples_ >= mostSamples) {
        return false;
    }
    for (Part& part : parts_) {
        if (Result<Picture> better = part.viewport->smooth(part.frame, part.look, samples_)) {
            part.rendering.picture = toImage(std::move(*better));
        }
    }
    ++samples_;
    return true;
}

void DriveFigure::paintPart(QPainter& painter, const Part& part, const LiveDrive& drive,
                            std::span<const Probe> probes) const {
    const DriveSettings& settings = drive.plan().settings;
    const Shot& shot = part.frame.shot;
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(part.rect,
                      part.mirrored ? part.rendering.picture.mirrored(true, false) : part.rendering.picture);
    Canvas canvas(painter, part.mapping());
    if (part.mirrored) {
        painter.setPen(QPen(QColor(70, 76, 86), 3.0));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(part.rect);
    } else {
        strokeContours(canvas, part.rendering.contours, luxLegend(), settings.falseColour);
        drawDriveProbes(canvas, part.frame, probes);
        if (settings.grid) {
            drawDistanceGrid(canvas, shot, drive);
        }
        labelContours(canvas, part.rendering.contours);
    }
    canvas.finish();
    painter.restore();
}

void DriveFigure::paint(QPainter& painter, const LiveDrive& drive, std::span<const Probe> probes,
                        const QString& readout) const {
    for (const Part& part : parts_) {
        paintPart(painter, part, drive, probes);
    }
    const std::size_t designs = parts_.empty() ? 0 : stage_.ours.size();
    for (std::size_t design = 0; design < designs; ++design) {
        painter.save();
        const QRect band = bandOf(design, designs, size_);
        Canvas canvas(painter, {{}, band});
        drawDesignLabels(canvas, drive, design);
        drawVisionLabels(canvas, drive, stage_, design, views_.vision);
        if (design > 0) {
            painter.fillRect(band.left(), band.top(), band.width(), 1, QColor(90, 96, 106));
        }
        if (design + 1 == designs) {
            drawDashboard(canvas, drive, readout);
        }
        if (design == 0 && drive.plan().settings.falseColour) {
            drawLuxLegend(canvas, luxLegend(), parts_.front().frame.quantity);
        }
        canvas.finish();
        painter.restore();
    }
}

Result<QImage> DriveFigure::snapshot(LiveDrive& drive, const ViewSettings& views, QSize size, int samples,
                                     std::span<const Probe> probes) {
    return draw(drive, views, size, 1.0).and_then([&] { return blankImage(size, 1.0); }).map([&](QImage image) {
        while (samples_ < samples && refine()) {
        }
        QPainter painter(&image);
        paint(painter, drive, probes);
        painter.end();
        return image;
    });
}

std::optional<DriveReading> DriveFigure::readingAt(const QPointF& pixel) const {
    const auto part = std::ranges::find_if(parts_.rbegin(), parts_.rend(),
                                           [&](const Part& each) { return QRectF(each.rect).contains(pixel); });
    if (part == parts_.rend()) {
        return std::nullopt;
    }
    const Shot& shot = part->frame.shot;
    const glm::dvec2 place = part->mapping().toPlane(pixel);
    const std::optional<Hit> hit = castRay(*shot.scene, rayThrough(shot.camera, place));
    if (!hit) {
        return std::nullopt;
    }
    const Sensor sensor{hit->position,
                        part->frame.quantity == RoadQuantity::Facing ? facingNormal : hit->normal};
    const Lux lux = illuminanceAmong(*shot.scene, part->frame.beam, sensor);
    const glm::dvec2 share{(place.x - shot.area.left) / shot.area.width(),
                           (shot.area.top - place.y) / shot.area.height()};
    return DriveReading{sensor, lux, part->viewport->luminanceAt(share).value_or(0.0),
                        lux < illuminanceAt(part->frame.beam, sensor)};
}

Result<std::map<std::string, Field>> DriveFigure::values() const {
    return parts_.empty() ? fail("nothing has been drawn yet.") : channelsOf(*parts_.front().viewport);
}

} // namespace beamwright
