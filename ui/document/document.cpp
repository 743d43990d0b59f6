#include "ui/document/document.h"

#include <QUndoStack>

namespace beamwright {
namespace {

std::size_t heldTo(std::size_t index, std::size_t count) {
    return count == 0 ? 0 : std::min(index, count - 1);
}

} // namespace

/// The one command: the project before and after. Snapshots share all that the edit left alone.
class Document::Step : public QUndoCommand {
public:
    struct Snapshot {
        Project project;
        Focus focus;
    };

    Step(Document& document, const QString& label, Snapshot after, Gesture gesture)
        : QUndoCommand(label), document_(&document), before_{document.project_, document.focus_},
          after_(std::move(after)), gesture_(gesture) {}

    void undo() override { apply(before_); }
    void redo() override { apply(after_); }

    [[nodiscard]] int id() const override { return gesture_ == Gesture{} ? -1 : 0; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Step&>(*command);
        if (next.gesture_ != gesture_) {
            return false;
        }
        after_ = next.after_;
        setObsolete(after_.project == before_.project);
        return true;
    }

private:
    void apply(const Snapshot& snapshot) const { document_->show(snapshot.project, snapshot.focus); }

    Document* document_;
    Snapshot before_;
    Snapshot after_;
    Gesture gesture_;
};

Document::Document() : history_(new QUndoStack(this)) {
    connect(history_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

const Design& Document::design() const {
    static const Design none;
    return project_.designs.empty() ? none : project_.designs[focus_.design];
}

void Document::setFocus(Focus focus) {
    if (focus != focus_) {
        show(project_, focus);
    }
}

void Document::focusDesign(std::size_t design) {
    setFocus(
        {design, indexOf(project_.designs.at(design).functions, functionName()).value_or(0), focus_.lamps});
}

void Document::edit(const QString& label, const std::function<void(Project&, Focus&)>& change,
                    Gesture gesture) {
    Step::Snapshot after{project_, focus_};
    change(after.project, after.focus);
    if (after.project != project_) {
        history_->push(new Step(*this, label, std::move(after), gesture));
    }
}

void Document::editDesign(const QString& label, const std::function<void(Design&)>& change, Gesture gesture) {
    if (!project_.designs.empty()) {
        edit(
            label, [&](Project& project, const Focus& focus) { change(project.designs[focus.design]); },
            gesture);
    }
}

void Document::editViews(const QString& label, const std::function<void(ViewSettings&)>& change,
                         Gesture gesture) {
    edit(
        label, [&](Project& project, const Focus& /*focus*/) { change(project.views); }, gesture);
}

void Document::editLevels(const QString& label, const std::function<void(DesignLevels&)>& change,
                          Gesture gesture) {
    DesignLevels edited = levels();
    change(edited);
    if (edited == levels()) {
        return;
    }
    const auto store = [&](Design& design) {
        if (design.functions.empty()) {
            design.functions.push_back({.name = "custom"});
        }
        design.functions[focus_.function].levels = edited;
    };
    editDesign(label, store, gesture);
}

void Document::reset(Project project, const QString& path) {
    history_->clear();
    path_ = path;
    project_ = std::move(project);
    show(project_, {});
    Q_EMIT replaced();
    Q_EMIT fileStateChanged();
}

void Document::markSaved(const QString& path) {
    path_ = path;
    history_->setClean();
    Q_EMIT fileStateChanged();
}

bool Document::isModified() const {
    return !history_->isClean();
}

void Document::show(const Project& project, Focus focus) {
    project_ = project;
    focus_ = focus;
    focus_.design = heldTo(focus.design, project_.designs.size());
    focus_.function = heldTo(focus.function, design().functions.size());
    Q_EMIT changed();
}

} // namespace beamwright
