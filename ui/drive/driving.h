#pragma once

#include "core/drive/live_drive.h"
#include "ui/document/document.h"
#include "ui/drive/gamepad.h"

#include <QElapsedTimer>
#include <QTimer>

namespace beamwright {

/// Keeps a live drive in step with the document, and runs it by the clock. The drive's panels watch it.
class Driving : public QObject {
    Q_OBJECT

public:
    Driving(Document& document, QObject* parent);

    [[nodiscard]] Document& document() const { return *document_; }

    /// Brought up to date when it is asked for, so it costs nothing while nobody looks. Null if `error` says
    /// why there is none.
    [[nodiscard]] LiveDrive* drive();
    [[nodiscard]] const Message& error() const { return error_; }

    void edit(const QString& label, const std::function<void(DriveSettings&)>& change, Gesture gesture = {});
    /// High after low, and so on round.
    void nextBeam();
    void nextCamera();

    [[nodiscard]] bool isRunning() const { return clock_.isActive(); }
    void setRunning(bool running);
    void restartAt(double share);

    [[nodiscard]] bool isRecording() const { return drive_.recorder().has_value(); }
    /// It starts the drive too. When it ends, the project gets a new sequence.
    void setRecording(bool recording);

    /// What the keys ask for. They turn the wheel gradually, and add to a gamepad.
    void setKeys(const Controls& keys) { keys_ = keys; }

Q_SIGNALS:
    /// The picture is different.
    void moved();
    /// `isRunning` or `isRecording` is.
    void stateChanged();
    void recorded(const QString& sequence);

private:
    void advance();
    void check(const Status& status);
    void storeRecording();
    [[nodiscard]] Controls controlsWith(const Controls& pad);

    Document* document_;
    LiveDrive drive_;
    bool stale_ = true;
    Message error_;
    QTimer clock_;
    QElapsedTimer elapsed_;
    double due_ = 0.0; ///< Seconds that have passed and are not yet driven.
    Controls keys_;
    double keyedSteering_ = 0.0;
    std::unique_ptr<Gamepad> gamepad_; ///< From the first drive on.
};

} // namespace beamwright
