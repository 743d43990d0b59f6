#pragma once

#include "core/base/warn.h"
#include "core/import/import_draft.h"
#include "ui/views/view.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace beamwright {

class BeamPreview;
class DraftList;
class NotesView;
class OptionForm;
class PhotometryForm;

struct ImportPurpose {
    QString title;
    /// Adds fields of its own. May be empty.
    std::function<void(OptionForm& form)> addFields;
    /// Says what using the module would bring about, so that it is known beforehand. May be empty.
    std::function<Status(const Module& module, const Warn& warn)> rehearse;
};

/// Shows what files hold and how they were understood, and lets the user overrule that.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(ImportDraft draft, ImportPurpose purpose, QWidget* parent);

    /// Reads the files if they have not been read that way yet, and shows the result. False if it was
    /// cancelled.
    bool refresh();

    [[nodiscard]] Module module() const { return draft_.module(); }

    void done(int result) override;

private:
    [[nodiscard]] QLayout* orderRow();
    void arrange(QWidget* buttons);
    void moveCurrent(int by);
    void showDraft();
    void showCurrent();

    ImportDraft draft_;
    ImportPurpose purpose_;
    std::optional<ReadOptions> readWith_;
    std::optional<Message> trouble_; ///< Why the draft does not show what the form says.
    std::vector<Message> errors_;
    std::vector<Message> warnings_;
    ViewInput sum_;
    bool deaf_ = false; ///< To the form, while reading and once the dialog is done.

    PhotometryForm* form_;
    DraftList* list_;
    QComboBox* order_;
    BeamPreview* one_;
    BeamPreview* all_;
    NotesView* notes_;
    QLabel* summary_;
    QPushButton* accept_ = nullptr;
};

/// Lets the user settle how the files and folders are read. Nothing if there are none, or it was cancelled.
[[nodiscard]] std::optional<Module> askImport(QWidget& window, const QStringList& paths,
                                              const ImportPurpose& purpose);

} // namespace beamwright
