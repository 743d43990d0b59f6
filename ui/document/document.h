#pragma once

#include "core/project/recovery.h"
#include "core/sequence/moment.h"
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
    std::size_t sequence = 0;
    bool sequencing = false; ///< The levels come from the sequence at the playhead, and not from the function.
    bool comparing = false;  ///< The Compare workspace is shown, unless `sequencing` is set.
    bool driving = false;    ///< The Drive workspace is shown, unless one of the two above is set.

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

    /// The focused sequence; null unless the focus is on sequences and the project has one.
    [[nodiscard]] const Sequence* sequence() const;

    /// The levels that every panel shows, before the power limit.
    [[nodiscard]] DesignLevels levels() const {
        if (linked_) {
            return *linked_;
        }
        return moment_ ? moment_->levels : preview_.value_or(levelsOf(design(), focus_.function));
    }
    /// Shows levels in place of the function's, without an edit, until it is called with nothing.
    void preview(std::optional<DesignLevels> levels);
    [[nodiscard]] std::string functionName() const;

    /// A tick of the focused sequence.
    [[nodiscard]] std::size_t playhead() const { return playhead_; }
    void setPlayhead(std::size_t tick);

    /// The newest tick of the focused sequence that has been computed. It follows the playhead a little later.
    [[nodiscard]] const std::optional<Moment>& moment() const { return moment_; }
    void showMoment(Moment moment);

    /// Shows what a live link has sent in place of all other levels, until it is called with nothing. They
    /// cannot be edited.
    void showLinked(std::optional<Moment> moment);
    [[nodiscard]] const std::optional<DesignLevels>& linked() const { return linked_; }

    /// Whether a change of levels within a sequence sets keys.
    [[nodiscard]] bool isRecording() const { return recording_; }
    void setRecording(bool on) { recording_ = on; }

    void setFocus(Focus focus);

    /// Stays on the function of the same name, where the other design has one.
    void focusDesign(std::size_t design);

    /// One undo step, or part of one if the step before has the same gesture. A change that changes nothing
    /// leaves no step. Undo and redo bring the edited beam back into focus.
    void edit(const QString& label, const std::function<void(Project&, Focus&)>& change, Gesture gesture = {});

    void editDesign(const QString& label, const std::function<void(Design&)>& change, Gesture gesture = {});
    void editViews(const QString& label, const std::function<void(ViewSettings&)>& change,
                   Gesture gesture = {});

    void editSequence(const QString& label, const std::function<void(Sequence&)>& change, Gesture gesture = {});

    /// Edits the focused function; a design without functions gets one. In a sequence, it records keys for the
    /// sources that change, and for those that are `meant` even if they have that level already. With none
    /// meant, each step of a gesture replaces the keys of the step before, as a shape that is being drawn
    /// needs.
    void editLevels(const QString& label, const std::vector<SourceId>& meant,
                    const std::function<void(DesignLevels&)>& change, Gesture gesture = {});

    /// Whether something else has changed the project or the focus since the gesture began. What a drag
    /// remembers of its start no longer holds then.
    [[nodiscard]] bool hasInterrupted(Gesture gesture) const { return gesture.id < latest_.id; }

    /// Starts afresh, with no history.
    void reset(Project project, Origin origin);

    void markSaved(Origin origin);
    /// For a project that differs from its file though it has no history.
    void markUnsaved();

    [[nodiscard]] const Origin& origin() const { return origin_; }
    /// Empty for a project that has no file yet.
    [[nodiscard]] QString path() const;
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] QUndoStack& history() const { return *history_; }

Q_SIGNALS:
    /// The project, the focus or the moment is different.
    void changed();

    void playheadMoved();

    /// Levels were to be changed in a sequence while it was not recording.
    void levelsRefused();
    /// Levels were to be changed while a live link gives them.
    void levelsLinked();

    /// Pixels were to be recorded at too many different levels.
    void pictureRefused();
    /// Another project was opened. Comes after `changed`.
    void replaced();
    /// The path or the modified mark may be different.
    void fileStateChanged();

private:
    class Step;

    /// How far a gesture has recorded.
    struct Take {
        Gesture gesture;
        double time = 0.0;
        std::vector<LevelTrack> tracks; ///< At its start, as are the levels.
        DesignLevels levels;
    };

    void show(const Project& project, Focus focus);
    void record(const DesignLevels& edited, const std::vector<SourceId>& meant, Gesture gesture);

    Project project_;
    Focus focus_;
    std::size_t playhead_ = 0;
    std::optional<Moment> moment_;
    std::optional<DesignLevels> preview_;
    std::optional<DesignLevels> linked_;
    bool recording_ = false;
    Take take_;
    Gesture latest_;
    bool stepping_ = false; ///< The history is in the middle of a step.
    Origin origin_;
    QUndoStack* history_;
};

} // namespace beamwright
