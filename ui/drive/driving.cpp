#include "ui/drive/driving.h"

#include "core/drive/drive_script.h"
#include "core/project/project_drive.h"
#include "ui/widgets/wording.h"

namespace beamwright {
namespace {

template <typename Enum, std::size_t Count>
Enum following(Enum value, const Names<Enum, Count>& /*names*/) {
    return static_cast<Enum>((static_cast<std::size_t>(value) + 1) % Count);
}

} // namespace

Driving::Driving(Document& document, QObject* parent) : QObject(parent), document_(&document) {
    clock_.setInterval(1000 / ticksPerSecond);
    clock_.setTimerType(Qt::PreciseTimer);
    connect(&clock_, &QTimer::timeout, this, &Driving::advance);
    connect(&document, &Document::changed, this, [this] {
        stale_ = true;
        if (!document_->focus().driving) {
            setRunning(false);
        }
        Q_EMIT moved();
    });
    connect(&document, &Document::replaced, this, [this] {
        drive_ = {};
        stale_ = true;
        setRunning(false);
        Q_EMIT stateChanged();
    });
}

LiveDrive* Driving::drive() {
    if (std::exchange(stale_, false)) {
        DrivePlan plan = drivePlanOf(document_->project(), document_->design(), document_->focus().lamps);
        plan.linked = document_->linked();
        check(drive_.follow(plan));
    }
    return drive_.isReady() ? &drive_ : nullptr;
}

void Driving::check(const Status& status) {
    if (!status) {
        error_ = status.error();
        drive_.stopRecording();
    }
    // Afterwards, since this may be in the middle of painting.
    if (!status || drive_.hasRecording()) {
        QMetaObject::invokeMethod(this, &Driving::storeRecording, Qt::QueuedConnection);
    }
}

void Driving::storeRecording() {
    if (std::optional<Sequence> sequence = drive_.takeRecording()) {
        sequence->name = freeName(document_->project().sequences, "drive");
        // Its road may have been removed meanwhile.
        sequence->route = roadNameOf(document_->project(), sequence->route).empty() ? nullptr : sequence->route;
        document_->edit(tr("Record the Drive"), [&](Project& project, Focus& focus) {
            focus.sequence = project.sequences.size();
            project.sequences.push_back(*sequence);
            if (focus.design < project.designs.size()) {
                project.designs[focus.design] =
                    withBothBeams(project.designs[focus.design], sequence->settings);
            }
        });
        Q_EMIT recorded(toQt(sequence->name));
    }
    setRunning(isRunning() && drive_.isReady());
    Q_EMIT stateChanged();
}

void Driving::edit(const QString& label, const std::function<void(DriveSettings&)>& change, Gesture gesture) {
    document_->edit(
        label, [&](Project& project, const Focus& /*focus*/) { change(project.drive); }, gesture);
}

void Driving::nextBeam() {
    edit(tr("Switch the Beam"),
         [](DriveSettings& settings) { settings.beam = following(settings.beam, driveBeamNames); });
}

void Driving::nextCamera() {
    edit(tr("Switch the Camera"),
         [](DriveSettings& settings) { settings.camera = following(settings.camera, driveCameraNames); });
}

void Driving::setRunning(bool running) {
    if (running == isRunning()) {
        return;
    }
    if (running && drive() != nullptr) {
        gamepad_ = gamepad_ ? std::move(gamepad_) : std::make_unique<Gamepad>();
        due_ = 0.0;
        elapsed_.start();
        clock_.start();
    } else {
        clock_.stop();
    }
    Q_EMIT stateChanged();
    Q_EMIT moved();
}

void Driving::restartAt(double share) {
    if (drive()) {
        check(drive_.restartAt(share));
        Q_EMIT moved();
    }
}

void Driving::setRecording(bool recording) {
    if (recording && !document_->linked() && drive() != nullptr) {
        drive_.startRecording();
        setRunning(true);
    } else {
        drive_.stopRecording();
    }
    storeRecording();
    Q_EMIT moved();
}

Controls Driving::controlsWith(const Controls& pad) {
    // The wheel comes back to the middle faster than it leaves it.
    const double pace = (keys_.steering * keyedSteering_ > 0.0 ? 1.2 : 4.0) * tickSeconds;
    keyedSteering_ += std::clamp(keys_.steering - keyedSteering_, -pace, pace);
    return {std::clamp(keyedSteering_ + pad.steering, -1.0, 1.0), std::max(keys_.throttle, pad.throttle),
            std::max(keys_.brake, pad.brake)};
}

void Driving::advance() {
    const Gamepad::State pad = gamepad_->poll();
    if (pad.nextBeam) {
        nextBeam();
    }
    if (pad.nextCamera) {
        nextCamera();
    }
    // Every tick is computed, however few are shown. Only where the ticks themselves cannot keep up, or after a
    // long stall, does time slow down.
    constexpr double longestCatchUp = 1.0;
    constexpr qint64 mostMilliseconds = 150;
    due_ = std::min(due_ + static_cast<double>(elapsed_.restart()) / 1000.0, longestCatchUp);
    while (due_ >= tickSeconds && elapsed_.elapsed() < mostMilliseconds && drive() != nullptr) {
        check(drive_.step(controlsWith(pad.controls)));
        due_ -= tickSeconds;
    }
    Q_EMIT moved();
}

} // namespace beamwright
