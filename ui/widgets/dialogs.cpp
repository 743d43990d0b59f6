#include "ui/widgets/dialogs.h"

#include "core/base/within_memory.h"
#include "core/formats/photometry_formats.h"
#include "ui/widgets/wording.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QStatusBar>
#include <QTimer>

#include <atomic>
#include <future>

namespace beamwright {
namespace {

void showMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text, const QString& details = {}) {
    QMessageBox box(icon, QObject::tr("Beamwright"), text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText); // Names and file contents stay text.
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    box.setDetailedText(details);
    box.exec();
}

/// "*.ies" in a filter such as "IES LM-63 (*.ies)" gives "ies".
QString suffixOf(const QString& filter) {
    return filter.section("*.", 1, 1).section(')', 0, 0);
}

} // namespace

void showError(QWidget* parent, const QString& headline, const Message& message) {
    showMessage(parent, QMessageBox::Warning, headline + "\n\n" + toQt(describe(message)));
}

std::size_t askWhich(QWidget* parent, const QString& title, const QString& text, const QStringList& buttons) {
    QMessageBox box(QMessageBox::NoIcon, title, text, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QPushButton*> added;
    for (const QString& button : buttons) {
        added << box.addButton(button, QMessageBox::ActionRole); // One role keeps them in their order.
    }
    box.setDefaultButton(added.front());
    box.setEscapeButton(added.back());
    box.exec();
    const qsizetype pressed = added.indexOf(box.clickedButton());
    return pressed < 0 ? added.size() - 1 : pressed;
}

void showDone(QWidget& window, const QString& text, std::chrono::milliseconds time) {
    if (auto* bar = window.findChild<QStatusBar*>()) {
        bar->showMessage(text, static_cast<int>(time.count()));
    }
}

void showWarnings(QWidget* parent, const QString& headline, const std::vector<Message>& warnings) {
    QStringList lines;
    for (const Message& warning : warnings) {
        lines << toQt(describe(warning));
    }
    constexpr int shown = 4;
    const bool many = lines.size() > shown;
    const QString more =
        many ? QObject::tr("\n\n%1 more are under Details.").arg(lines.size() - shown) : QString();
    showMessage(parent, QMessageBox::Information, headline + "\n\n" + lines.mid(0, shown).join("\n\n") + more,
                many ? lines.join('\n') : QString());
}

QLabel* noteLabel(const QString& name, bool quiet, const QString& text) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(quiet ? QPalette::PlaceholderText : QPalette::WindowText);
    label->setText(text);
    return label;
}

std::optional<std::vector<double>> askNumbers(QWidget* parent, const QString& title,
                                              const std::vector<NumberQuestion>& questions) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(280);
    auto* form = new QFormLayout(&dialog);
    std::vector<NumberField*> fields;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, &dialog);
    for (const auto& [spec, value] : questions) {
        fields.push_back(new NumberField(spec, &dialog));
        fields.back()->showValue(value);
        form->addRow(spec.label, fields.back());
    }
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    fields.front()->setFocus();
    fields.front()->selectAll();
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    std::vector<double> answers;
    for (NumberField* field : fields) {
        field->interpretText();
        answers.push_back(field->value());
    }
    return answers;
}

std::optional<Direction> askDirection(QWidget* parent, const QString& title, Direction direction) {
    const auto angles =
        askNumbers(parent, title,
                   {{{QObject::tr("H, right"), "°", horizontalBounds, 2, 0.1}, direction.h.value},
                    {{QObject::tr("V, up"), "°", verticalBounds, 2, 0.1}, direction.v.value}});
    return angles ? std::optional(Direction{Degrees{angles->at(0)}, Degrees{angles->at(1)}}) : std::nullopt;
}

std::optional<std::string> askName(QWidget* parent, const QString& title, const std::string& current,
                                   const std::function<bool(const std::string&)>& isTaken) {
    QString prompt = QObject::tr("Name:");
    for (QString text = toQt(current);;) {
        QInputDialog dialog(parent);
        dialog.setWindowTitle(title);
        dialog.setLabelText(prompt);
        dialog.setTextValue(text);
        dialog.resize(360, dialog.sizeHint().height());
        if (dialog.exec() != QDialog::Accepted) {
            return std::nullopt;
        }
        text = dialog.textValue().trimmed();
        std::string name = text.toStdString();
        if (!checkName(name)) {
            prompt = QObject::tr("A name needs some text, on one line:");
        } else if (name != current && isTaken(name)) {
            prompt = QObject::tr("That name is taken. Choose another:");
        } else {
            return name;
        }
    }
}

QStringList askPhotometryFiles(QWidget* parent, const QString& title) {
    QString patterns;
    for (const PhotometryFormat& format : photometryFormats()) {
        patterns += "*" + toQt(format.extension) + " ";
    }
    QStringList paths = QFileDialog::getOpenFileNames(
        parent, title, lastFolder(), QObject::tr("Photometry (%1*.txt *.dat);;All files (*)").arg(patterns));
    if (!paths.isEmpty()) {
        rememberFolderOf(paths.front());
    }
    return paths;
}

QStringList askPhotometryFolder(QWidget* parent, const QString& title) {
    const QString path = QFileDialog::getExistingDirectory(parent, title, lastFolder());
    if (path.isEmpty()) {
        return {};
    }
    rememberFolderOf(path);
    return {path};
}

QString askOpenPath(QWidget* parent, const QString& title, const QString& filter) {
    QString path =
        QFileDialog::getOpenFileName(parent, title, lastFolder(), filter + QObject::tr(";;All files (*)"));
    if (!path.isEmpty()) {
        rememberFolderOf(path);
    }
    return path;
}

bool mayReplace(QWidget* parent, const QString& title, const QString& path) {
    if (!QFileInfo::exists(path)) {
        return true;
    }
    QMessageBox box(QMessageBox::Question, title,
                    QObject::tr("%1 exists. Replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec() == QMessageBox::Yes;
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixOf(filters.front()));
    dialog.selectFile(QString(suggestedName).replace('/', '-'));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(suffixOf(filter)); });
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().front();
    rememberFolderOf(path);
    const QString typed = QFileInfo(path).suffix().toLower();
    if (std::ranges::none_of(filters, [&](const QString& filter) { return suffixOf(filter) == typed; })) {
        // As in "lamp v1.2". The dialog has not asked about overwriting the longer name.
        path += "." + dialog.defaultSuffix();
        if (!mayReplace(parent, title, path)) {
            return {};
        }
    }
    return path;
}

QString lastFolder() {
    return QSettings().value("folder", QDir::currentPath()).toString();
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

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
