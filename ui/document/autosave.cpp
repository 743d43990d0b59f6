#include "ui/document/autosave.h"

#include "core/base/within_memory.h"
#include "ui/document/document.h"

#include <QDir>
#include <QStandardPaths>
#include <QUndoStack>
#include <QUuid>

#include <algorithm>

namespace beamwright {
namespace {

using namespace std::chrono_literals;

constexpr auto afterPause = 2s;
constexpr auto atLatest = 20s;

QDir recoveryRoot() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

} // namespace

HeldFolder::HeldFolder(const QString& path) : folder_(path.toStdU16String()), lock_(path + ".lock") {
    lock_.setStaleLockTime(0); // It is stale when its process has gone, and not after some time.
}

HeldFolder::~HeldFolder() {
    if (std::error_code error; lock_.isLocked() && !folder_.keptAt()) {
        std::filesystem::remove_all(folder_.path(), error);
    }
}

std::shared_ptr<HeldFolder> HeldFolder::take(const QString& path) {
    auto held = std::make_shared<HeldFolder>(path);
    return held->lock_.tryLock() ? held : nullptr;
}

Autosave::Autosave(Document& document, QObject* parent) : QObject(parent), document_(&document) {
    worker_.setMaxThreadCount(1);
    pause_.setInterval(afterPause);
    deadline_.setInterval(atLatest);
    for (QTimer* timer : {&pause_, &deadline_}) {
        connect(timer, &QTimer::timeout, this, &Autosave::keep);
    }
    connect(&document.history(), &QUndoStack::indexChanged, this, &Autosave::noteChange);
    connect(&document, &Document::fileStateChanged, this, &Autosave::noteChange);
}

std::vector<std::shared_ptr<HeldFolder>> Autosave::abandoned() {
    std::vector<std::shared_ptr<HeldFolder>> found;
    for (const QFileInfo& entry :
         recoveryRoot().entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
        // An empty one is removed, so it must be of our making.
        const auto held =
            QUuid::fromString(entry.fileName()).isNull() ? nullptr : HeldFolder::take(entry.filePath());
        if (held && held->folder().keptAt()) {
            found.push_back(held);
        }
    }
    std::ranges::sort(found, std::greater(), [](const auto& held) { return held->folder().keptAt(); });
    return found;
}

void Autosave::adopt(std::shared_ptr<HeldFolder> held) {
    forget();
    held_ = std::move(held);
}

void Autosave::forget() {
    pause_.stop();
    deadline_.stop();
    if (held_) {
        worker_.clear();
        worker_.start([held = std::exchange(held_, nullptr)] { held->folder().clear(); });
    }
}

void Autosave::noteChange() {
    if (!document_->isModified()) {
        forget();
        return;
    }
    pause_.start();
    if (!deadline_.isActive()) {
        deadline_.start();
    }
}

void Autosave::keep() {
    if (worker_.activeThreadCount() > 0) {
        return; // The timers come round again.
    }
    pause_.stop();
    deadline_.stop();
    if (!held_ && recoveryRoot().mkpath(".")) {
        held_ = HeldFolder::take(recoveryRoot().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces)));
    }
    if (!held_) {
        finish(fail(recoveryRoot().path().toStdString(), 0, "cannot be written to."));
        return;
    }
    worker_.start([this, held = held_, project = document_->project(), origin = document_->origin()] {
        const Status status = withinMemory([&] { return held->folder().keep(project, origin); });
        QMetaObject::invokeMethod(
            this, [this, status] { finish(status); }, Qt::QueuedConnection);
    });
}

void Autosave::finish(const Status& status) {
    if (!status && !failing_) {
        Q_EMIT failed(QString::fromStdString(describe(status.error())));
    }
    failing_ = !status;
    if (failing_ && document_->isModified()) {
        deadline_.start();
    }
}

} // namespace beamwright
