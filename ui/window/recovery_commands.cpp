#include "ui/window/recovery_commands.h"

#include "ui/document/document.h"
#include "ui/widgets/command.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

#include <QLocale>

namespace beamwright {
namespace {

enum RecoveryAnswer : std::uint8_t { RecoverWork, DiscardWork, LeaveWork };

std::size_t askAboutWork(QWidget& window, const RecoveryFolder& folder) {
    const Origin origin = folder.origin();
    const auto kept =
        std::chrono::file_clock::to_sys(folder.keptAt().value_or(std::filesystem::file_time_type()));
    const QDateTime time = QDateTime::fromSecsSinceEpoch(
        std::chrono::duration_cast<std::chrono::seconds>(kept.time_since_epoch()).count());
    QString text = tr("Beamwright ended with unsaved work on %1. It was kept on %2.")
                       .arg(origin.path.empty() ? tr("an untitled project") : toQt(displayName(origin.path)),
                            QLocale().toString(time, QLocale::ShortFormat));
    if (!origin.path.empty() && stampOf(origin.path) != origin.stamp) {
        text += tr("\n\nThat file has been changed or removed since. Recovering does not touch it.");
    }
    return askWhich(&window, tr("Recover Unsaved Work"), text, {tr("&Recover"), tr("&Discard"), tr("&Later")});
}

} // namespace

bool offerRecovery(QWidget& window, Document& document, Autosave& autosave,
                   const std::function<bool()>& mayDiscard) {
    const std::vector<std::shared_ptr<HeldFolder>> abandoned = Autosave::abandoned();
    for (const std::shared_ptr<HeldFolder>& held : abandoned) {
        RecoveryFolder& folder = held->folder();
        const std::size_t answer = askAboutWork(window, folder);
        Project project;
        const auto load = [&](const Progress& progress) {
            return folder.recover(progress).map([&](Project&& loaded) { project = std::move(loaded); });
        };
        if (answer == DiscardWork) {
            folder.clear();
        } else if (answer == RecoverWork && mayDiscard() &&
                   runWithProgress(&window, tr("Recovering the project…"), tr("The work was not recovered."),
                                   load)) {
            document.reset(std::move(project), folder.origin());
            document.markUnsaved();
            autosave.adopt(held);
            break;
        }
    }
    return !abandoned.empty();
}

} // namespace beamwright
