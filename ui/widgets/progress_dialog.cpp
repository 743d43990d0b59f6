#include "ui/widgets/progress_dialog.h"

#include "core/base/within_memory.h"
#include "ui/widgets/dialogs.h"

#include <QProgressDialog>
#include <QTimer>

#include <atomic>
#include <future>

namespace beamwright {

bool runWithProgress(QWidget* parent, const QString& label, const QString& failureHeadline,
                     const std::function<Status(const Progress&)>& work) {
    std::atomic<int> done = 0;
    std::atomic<int> total = 0;
    std::atomic<bool> cancelled = false;
    const Progress progress = [&](std::size_t nowDone, std::size_t nowTotal) {
        total = static_cast<int>(nowTotal);
        done = static_cast<int>(nowDone);
        return !cancelled;
    };
    std::future<Status> outcome =
        std::async(std::launch::async, [&] { return withinMemory([&] { return work(progress); }); });

    using namespace std::chrono_literals;
    if (outcome.wait_for(100ms) != std::future_status::ready) {
        QProgressDialog dialog(label, QObject::tr("Cancel"), 0, 0, parent);
        dialog.setWindowTitle(QObject::tr("Beamwright"));
        dialog.setMinimumWidth(360);
        dialog.setAutoReset(false);
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &dialog, [&] {
            dialog.setMaximum(total);
            dialog.setValue(done);
            if (outcome.wait_for(0ms) == std::future_status::ready) {
                dialog.accept();
            }
        });
        poll.start(30ms);
        cancelled = dialog.exec() != QDialog::Accepted;
    }
    const Status status = outcome.get();
    if (!status && !cancelled) {
        showError(parent, failureHeadline, status.error());
    }
    return status.has_value();
}

} // namespace beamwright
