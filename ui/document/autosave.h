#pragma once

#include "core/project/recovery.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

namespace beamwright {

class Document;

/// A recovery folder that no other running program uses while this object lives.
class HeldFolder {
public:
    /// Null if it is another's.
    [[nodiscard]] static std::shared_ptr<HeldFolder> take(const QString& path);

    explicit HeldFolder(const QString& path);
    HeldFolder(const HeldFolder&) = delete;
    HeldFolder& operator=(const HeldFolder&) = delete;
    /// Removes the folder if it keeps nothing.
    ~HeldFolder();

    [[nodiscard]] RecoveryFolder& folder() { return folder_; }

private:
    RecoveryFolder folder_;
    QLockFile lock_;
};

/// Keeps the document's unsaved work in the user's data folder, on another thread. It never touches the
/// project's own file.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, QObject* parent);

    /// Work that a window left behind when it died, the newest first.
    [[nodiscard]] static std::vector<std::shared_ptr<HeldFolder>> abandoned();

    /// Goes on in the folder from which the document was recovered.
    void adopt(std::shared_ptr<HeldFolder> held);

    /// For work that is saved, or that the user has given up.
    void forget();

Q_SIGNALS:
    /// Once, until it has worked again.
    void failed(const QString& reason);

private:
    void noteChange();
    void keep();
    void finish(const Status& status);

    Document* document_;
    std::shared_ptr<HeldFolder> held_; ///< Null while nothing is kept.
    QTimer pause_;
    QTimer deadline_;
    bool failing_ = false;
    QThreadPool worker_; ///< Last, so that it has finished before the rest goes.
};

} // namespace beamwright
