#pragma once

#include "core/project/project.h"
#include "ui/document/gesture.h"

#include <QObject>

#include <functional>

class QUndoStack;

namespace beamwright {

/// Which beam of the project the window shows and edits.
struct Focus {
    std::size_t design = 0;
    std::size_t function = 0;
    LampChoice lamps = LampChoice::Both;

    bool operator==(const Focus&) const = default;
};

/// The open project and its history. Every change to it goes through `edit`.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] const Focus& focus() const { return focus_; }

    /// The focused design; one without sources if the project has none.
    [[nodiscard]] const Design& design() const;

    /// The levels that every panel shows.
    [[nodiscard]] DesignLevels levels() const { return levelsOf(design(), focus_.function); }
    [[nodiscard]] std::string functionName() const { return functionNameOf(design(), focus_.function); }

    void setFocus(Focus focus);

    /// Stays on the function of the same name, where the other design has one.
    void focusDesign(std::size_t design);

    /// One undo step, or part of one if the step before has the same gesture. A change that changes nothing
    /// leaves no step. Undo and redo bring the edited beam back into focus.
    void edit(const QString& label, const std::function<void(Project&, Focus&)>& change, Gesture gesture = {});

    void editDesign(const QString& label, const std::function<void(Design&)>& change, Gesture gesture = {});
    void editViews(const QString& label, const std::function<void(ViewSettings&)>& change,
                   Gesture gesture = {});

    /// Edits the focused function. A design without functions gets one.
    void editLevels(const QString& label, const std::function<void(DesignLevels&)>& change,
                    Gesture gesture = {});

    /// Starts afresh, with no history. `path` is empty for a project that has no file yet.
    void reset(Project project, const QString& path);

    void markSaved(const QString& path);

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] QUndoStack& history() const { return *history_; }

Q_SIGNALS:
    /// The project or the focus is different.
    void changed();
    /// Another project was opened. Comes after `changed`.
    void replaced();
    /// The path or the modified mark may be different.
    void fileStateChanged();

private:
    class Step;

    void show(const Project& project, Focus focus);

    Project project_;
    Focus focus_;
    QString path_;
    QUndoStack* history_;
};

} // namespace beamwright
