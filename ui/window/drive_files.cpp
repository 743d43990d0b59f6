#include "ui/window/drive_files.h"

#include "core/formats/model_reader.h"
#include "core/opendrive/opendrive_reader.h"
#include "core/project/project_drive.h"
#include "ui/drive/drive_video.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

#include <QFileInfo>
#include <QProgressDialog>

namespace beamwright {
namespace {

void showDriveWorkspace(Focus& focus) {
    focus.driving = true;
    focus.sequencing = false;
    focus.comparing = false;
}

bool importRoad(Driving& driving, const Path& path, std::vector<Message>& warnings, QWidget& window) {
    SharedRoute route;
    const auto read = [&](const Progress& /*progress*/) {
        return readOpenDriveFile(path, into(warnings))
            .and_then([&](const SharedNetwork& network) {
                return routeOn(network).map_error([&](const Message& error) {
                    return Message{displayName(path), 0, error.cause};
                });
            })
            .map([&](const SharedRoute& found) { route = found; });
    };
    if (!runWithProgress(&window, tr("Reading the road…"), tr("The road was not imported."), read)) {
        return false;
    }
    driving.document().edit(tr("Import a Road"), [&](Project& project, Focus& focus) {
        addRoad(project, displayName(path.stem()), route->network());
        project.drive.route = route;
        showDriveWorkspace(focus);
    });
    return true;
}

bool importModel(Driving& driving, const Path& path, std::vector<Message>& warnings, QWidget& window) {
    UserModel model;
    const auto read = [&](const Progress& /*progress*/) {
        return readModel(path, into(warnings)).map([&](UserModel&& found) { model = std::move(found); });
    };
    if (!runWithProgress(&window, tr("Reading the model…"), tr("The model was not imported."), read)) {
        return false;
    }
    const double along = placeAheadOf(driving);
    driving.document().edit(tr("Import a Model"), [&](Project& project, Focus& focus) {
        addModel(project, model, along);
        showDriveWorkspace(focus);
    });
    return true;
}

} // namespace

bool isRoadOrModel(const QString& path) {
    return isOpenDriveFile(toPath(path)) || isModelFile(toPath(path));
}

double placeAheadOf(Driving& driving) {
    const LiveDrive* drive = driving.drive();
    return std::clamp(std::round(drive ? drive->situation().distance : 0.0) + 20.0, propAlongBounds.least,
                      propAlongBounds.most);
}

void importRoadsAndModels(Driving& driving, const QStringList& paths, QWidget& window) {
    for (const QString& name : paths) {
        std::vector<Message> warnings;
        const Path path = toPath(name);
        const bool imported = isOpenDriveFile(path) ? importRoad(driving, path, warnings, window)
                                                    : importModel(driving, path, warnings, window);
        if (imported && !warnings.empty()) {
            showWarnings(&window, tr("%1 was imported, with these notes.").arg(QFileInfo(name).fileName()),
                         warnings);
        }
    }
}

void exportDriveVideo(Driving& driving, const Result<Renderer>& renderer, QWidget& window) {
    driving.setRunning(false);
    const LiveDrive* shown = driving.drive();
    if (!shown) {
        showError(&window, tr("There is no drive to export."), driving.error());
        return;
    }
    // A sequence is shown whole. Any other drive goes on from here at the set speed.
    DrivePlan plan = shown->plan();
    plan.settings.control = plan.isScripted() ? Control::Scripted : Control::Cruise;
    const double share = plan.isScripted() ? 0.0 : shown->share();
    const auto answer = askNumbers(&window, tr("Export a Video"),
                                   {{{tr("Width"), "px", {64.0, 3840.0}, 0, 160.0}, 1280.0},
                                    {{tr("Height"), "px", {64.0, 2160.0}, 0, 90.0}, 720.0},
                                    {{tr("Length"), "s", {0.0, longestDrive}, 1, 1.0},
                                     plan.sequence && plan.isScripted() ? plan.sequence->duration : 10.0}});
    const QString name =
        answer ? askSavePath(&window, tr("Export a Video"), "drive", {tr("Video (*.mp4)")}) : QString();
    if (!answer || name.isEmpty()) {
        return;
    }
    // On this thread, which has the OpenGL context.
    QProgressDialog dialog(tr("Rendering the video…"), tr("Cancel"), 0, 1, &window);
    dialog.setWindowTitle(tr("Beamwright"));
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumWidth(360);
    dialog.setMinimumDuration(0);
    dialog.setValue(0);
    QObject::connect(&dialog, &QDialog::rejected, &dialog, &QProgressDialog::cancel);
    const Progress progress = [&](std::size_t done, std::size_t total) {
        dialog.setMaximum(static_cast<int>(total) + 1);
        dialog.setValue(static_cast<int>(done));
        return !dialog.wasCanceled();
    };
    const ViewSettings views = driving.document().project().views;
    LiveDrive drive;
    const Result<Path> written =
        drive.follow(plan).and_then([&] { return drive.restartAt(share); }).and_then([&] {
            return writeDriveVideo(toPath(name), drive, tickAt(answer->at(2)) + 1,
                                   QSizeF(answer->at(0), answer->at(1)).toSize(), views, renderer, progress);
        });
    const bool cancelled = dialog.wasCanceled();
    dialog.reset();
    if (written && *written != toPath(name)) {
        showWarnings(&window, tr("The frames were written as pictures."),
                     {{displayName(*written), 0, "ffmpeg is not installed, so there is no MP4 file."}});
    } else if (written) {
        showDone(window, tr("Wrote %1").arg(QFileInfo(name).fileName()));
    } else if (!cancelled) {
        showError(&window, tr("The video was not written."), written.error());
    }
}

} // namespace beamwright
