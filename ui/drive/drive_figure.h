#pragma once

#include "core/drive/drive_cameras.h"
#include "core/drive/drive_stage.h"
#include "core/project/project.h"
#include "ui/views/view.h"

namespace beamwright {

class Viewport;

/// What is measured at a point of a drive's picture.
struct DriveReading {
    Sensor sensor;
    Lux lux;                ///< From our headlamps, with shadows.
    double luminance = 0.0; ///< In cd/m^2, from all lights.
    bool shadowed = false;  ///< From at least one of our lamps.
};

/// The picture of a drive: the camera's panes, once for each design, one above the other. It is no widget, so
/// the window, the command line and a video draw the same.
class DriveFigure {
public:
    explicit DriveFigure(Result<Renderer> renderer);
    DriveFigure(const DriveFigure&) = delete;
    DriveFigure& operator=(const DriveFigure&) = delete;
    ~DriveFigure();

    /// Renders the drive's present tick for a picture of that size, with `resolution` rendered pixels along
    /// each of the picture's. `views` gives the colour map, the kind of lux and the vision.
    [[nodiscard]] Status draw(LiveDrive& drive, const ViewSettings& views, QSize size, double resolution);

    /// Within the viewpoint, as a tracker has it.
    void setHead(const Pose& head) { head_ = head; }

    /// It follows the drive's time from picture to picture, and all panes and designs share it.
    [[nodiscard]] Adaptation& adaptation() { return adaptation_; }

    /// Smooths the edges by one more sample a pixel. Returns false when they are as good as they get.
    bool refine();

    /// What was last drawn, with the drive's figures over it.
    void paint(QPainter& painter, const LiveDrive& drive, std::span<const Probe> probes,
               const QString& readout = {}) const;

    /// Drawn, refined to that many samples a pixel, and painted.
    [[nodiscard]] Result<QImage> snapshot(LiveDrive& drive, const ViewSettings& views, QSize size, int samples,
                                          std::span<const Probe> probes = {});

    /// Nothing over the sky.
    [[nodiscard]] std::optional<DriveReading> readingAt(const QPointF& pixel) const;

    /// Of the first pane as last drawn: "lux", and "R", "G", "B" in cd/m^2.
    [[nodiscard]] Result<std::map<std::string, Field>> values() const;

    static constexpr int mostSamples = 10;

private:
    struct Part {
        std::size_t design = 0;
        bool mirrored = false;
        QRect rect;
        Ray gaze;
        Frame frame;
        Look look;
        Rendering rendering;
        std::shared_ptr<Viewport> viewport;

        [[nodiscard]] Mapping mapping() const;
    };

    [[nodiscard]] Frame frameOf(const Pane& pane, const Part& part, const LiveDrive& drive,
                                double resolution) const;
    [[nodiscard]] Status adapt(double time);
    [[nodiscard]] Status show(Part& part, const DriveSettings& settings) const;
    void paintPart(QPainter& painter, const Part& part, const LiveDrive& drive,
                   std::span<const Probe> probes) const;
    [[nodiscard]] Legend luxLegend() const;

    Result<Renderer> renderer_;
    Stagehand stagehand_;
    DriveStage stage_;
    std::vector<Part> parts_;
    QSize size_;
    ViewSettings views_;
    Pose head_;
    Adaptation adaptation_;
    int samples_ = mostSamples;
};

} // namespace beamwright
