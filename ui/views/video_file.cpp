#include "ui/views/video_file.h"

#include "core/base/text.h"
#include "core/sequence/curve.h"
#include "ui/views/view_export.h"

#include <QProcess>
#include <QStandardPaths>
#include <fmt/core.h>

namespace beamwright {
namespace {

using TakeFrame = std::function<Status(std::size_t frame, const QImage& picture)>;

Status forFrames(std::size_t ticks, const TickPainter& paint, const Progress& progress, const TakeFrame& take) {
    const std::size_t frames = (ticks + ticksPerFrame - 1) / ticksPerFrame;
    Status status;
    for (std::size_t frame = 0; frame < frames && status; ++frame) {
        status =
            paint(frame * ticksPerFrame).and_then([&](const QImage& picture) { return take(frame, picture); });
        if (status && progress && !progress(frame + 1, frames)) {
            status = fail("cancelled.");
        }
    }
    return status;
}

QStringList encoderArguments(QSize size, const Path& file) {
    const QString source = QString("-f rawvideo -pixel_format bgra -video_size %1x%2 -framerate %3 -i -")
                               .arg(size.width())
                               .arg(size.height())
                               .arg(ticksPerSecond / ticksPerFrame);
    // Players want even sides. Dark gradients need a low rate factor, or they turn into blocks.
    const QString coding = "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709 -colorspace bt709 "
                           "-c:v libx264 -preset fast -crf 17 -pix_fmt yuv420p -movflags +faststart -f mp4";
    return ("-y -loglevel error " + source + " " + coding).split(' ')
           << "file:" + QString::fromStdU16String(file.u16string());
}

Status encode(const QString& program, const Path& file, std::size_t ticks, const TickPainter& paint,
              const Progress& progress) {
    QProcess encoder;
    const auto failure = [&] {
        encoder.waitForFinished();
        const QByteArray said = encoder.readAllStandardError().trimmed();
        return fail("ffmpeg failed: " +
                    inQuotes(said.isEmpty() ? encoder.errorString().toStdString() : said.toStdString(), 300) +
                    ".");
    };
    Status fed = forFrames(ticks, paint, progress, [&](std::size_t frame, const QImage& picture) -> Status {
        if (frame == 0) {
            encoder.start(program, encoderArguments(picture.size(), file));
            encoder.waitForStarted();
        }
        encoder.write(reinterpret_cast<const char*>(picture.constBits()), picture.sizeInBytes());
        while (encoder.bytesToWrite() > 0 && encoder.waitForBytesWritten(-1)) {
        }
        return encoder.state() == QProcess::Running ? Status() : failure();
    });
    if (!fed) {
        encoder.kill();
        encoder.waitForFinished();
        return fed;
    }
    encoder.closeWriteChannel();
    encoder.waitForFinished(-1);
    return encoder.exitStatus() == QProcess::NormalExit && encoder.exitCode() == 0 ? Status() : failure();
}

Result<Path> writeSeries(const Path& folder, std::size_t ticks, const TickPainter& paint,
                         const Progress& progress) {
    if (std::error_code error; !std::filesystem::create_directory(folder, error)) {
        return fail(displayName(folder), 0,
                    "ffmpeg is not installed, so the frames would go into this folder, but " +
                        (error ? "it cannot be made: " + error.message() + "." : "it exists already."));
    }
    const Status written = forFrames(ticks, paint, progress, [&](std::size_t frame, const QImage& picture) {
        return exportPicture(picture, folder / fmt::format("{:06}.png", frame));
    });
    if (std::error_code ignored; !written) {
        std::filesystem::remove_all(folder, ignored);
    }
    return written.map([&] { return folder; });
}

} // namespace

Result<Path> writeVideo(const Path& path, std::size_t ticks, const TickPainter& paint,
                        const Progress& progress) {
    const QString program = QStandardPaths::findExecutable("ffmpeg");
    if (program.isEmpty()) {
        return writeSeries(Path(path).replace_extension(), ticks, paint, progress);
    }
    return replaceFile(
               path, [&](const Path& temporary) { return encode(program, temporary, ticks, paint, progress); })
        .map([&] { return path; });
}

} // namespace beamwright
