#include "ui/drive/drive_video.h"

#include "ui/drive/drive_figure.h"

namespace beamwright {

Result<Path> writeDriveVideo(const Path& path, LiveDrive& drive, std::size_t ticks, QSize size,
                             const ViewSettings& views, const Result<Renderer>& renderer,
                             const Progress& progress) {
    // Fewer would let the posts and the far markings sparkle.
    constexpr int samples = 3;
    if (const DrivePlan& plan = drive.plan(); plan.sequence && plan.isScripted()) {
        ticks = std::min(ticks, plan.sequence->tickCount() - drive.situation().tick);
    }
    DriveFigure figure(renderer);
    std::size_t done = 0;
    const auto paint = [&](std::size_t tick) {
        Status status;
        for (; done < tick && status; ++done) {
            status = drive.step();
        }
        return status.and_then([&] { return figure.snapshot(drive, views, size, samples); });
    };
    return writeVideo(path, ticks, paint, progress);
}

} // namespace beamwright
