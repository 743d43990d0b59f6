#include "ui/document/document.h"

#include "core/lamp/level_edits.h"
#include "core/sequence/level_keys.h"

#include <QScopedValueRollback>
#include <QUndoStack>

#include <set>
#include <utility>

namespace beamwright {
namespace {

std::size_t heldTo(std::size_t index, std::size_t count) {
    return count == 0 ? 0 : std::min(index, count - 1);
}

bool fits(const DesignLevels& levels, const Design& design) {
    return std::ranges::all_of(
        bothSides, [&](Side side) { return levels[side].size() == sourceCount(design.lamps[side]); });
}

/// Each level among the keyed sources takes a track.
bool isAPicture(const Design& design, const DesignLevels& levels, std::span<const SourceId> sources) {
    constexpr std::size_t mostTracks = 32;
    std::set<float> shades;
    for (const auto [side, index] : sources) {
        if (moduleOf(design.lamps[side], index).pixels && shades.insert(levels[side][index]).second &&
            shades.size() > mostTracks) {
            return true;
        }
    }
    return false;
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
    void apply(const Snapshot& snapshot) const {
        const QScopedValueRollback stepping(document_->stepping_, true);
        document_->show(snapshot.project, snapshot.focus);
    }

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

const Sequence* Document::sequence() const {
    return focus_.sequencing && !project_.sequences.empty() ? &project_.sequences[focus_.sequence] : nullptr;
}

std::string Document::functionName() const {
    if (linked_) {
        return "live link";
    }
    return moment_ ? describeMoment(*sequence(), moment_->situation.tick)
                   : functionNameOf(design(), focus_.function);
}

void Document::setPlayhead(std::size_t tick) {
    tick = heldTo(tick, sequence() ? sequence()->tickCount() : playhead_ + 1);
    if (std::exchange(playhead_, tick) != tick) {
        Q_EMIT playheadMoved();
    }
}

void Document::showMoment(Moment moment) {
    if (sequence() && !linked_ && fits(moment.levels, design()) && moment_ != moment) {
        moment_ = std::move(moment);
        Q_EMIT changed();
    }
}

void Document::showLinked(std::optional<Moment> moment) {
    if (!moment) {
        linked_.reset();
        Q_EMIT changed();
        Q_EMIT playheadMoved(); // So that the sequence's own moment comes back.
    } else if (fits(moment->levels, design()) &&
               (linked_ != moment->levels || (sequence() != nullptr && moment_ != moment))) {
        linked_ = moment->levels;
        moment_ = sequence() ? std::move(moment) : std::nullopt;
        Q_EMIT changed();
        setPlayhead(moment_ ? moment_->situation.tick : playhead_);
    }
}

void Document::preview(std::optional<DesignLevels> levels) {
    if (levels != preview_) {
        preview_ = std::move(levels);
        Q_EMIT changed();
    }
}

void Document::setFocus(Focus focus) {
    if (focus != focus_) {
        show(project_, focus);
    }
}

void Document::focusDesign(std::size_t design) {
    Focus focus = focus_;
    focus.design = design;
    focus.function =
        indexOf(project_.designs.at(design).functions, functionNameOf(this->design(), focus_.function))
            .value_or(0);
    setFocus(focus);
}

void Document::edit(const QString& label, const std::function<void(Project&, Focus&)>& change,
                    Gesture gesture) {
    if (stepping_) {
        // A half-typed field that an undo hides reports its value. It gets the project's own back.
        QMetaObject::invokeMethod(this, &Document::changed, Qt::QueuedConnection);
        return;
    }
    Step::Snapshot after{project_, focus_};
    change(after.project, after.focus);
    if (after.project != project_) {
        history_->push(new Step(*this, label, std::move(after), gesture));
        latest_ = gesture == Gesture{} ? latest_ : gesture;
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

void Document::editSequence(const QString& label, const std::function<void(Sequence&)>& change,
                            Gesture gesture) {
    if (sequence()) {
        edit(
            label, [&](Project& project, const Focus& focus) { change(project.sequences[focus.sequence]); },
            gesture);
    }
}

void Document::record(const DesignLevels& edited, const std::vector<SourceId>& meant, Gesture gesture) {
    if (!recording_ || !moment_) {
        Q_EMIT levelsRefused();
        return;
    }
    const double time = timeOfTick(playhead_);
    if (gesture == Gesture{} || gesture != take_.gesture) {
        take_ = {gesture, time, sequence()->levelTracks, moment_->levels};
    }
    const Bounds during{std::exchange(take_.time, time), time};
    // A shape that is being drawn is recorded anew at each step, or every step would leave a track.
    const bool drawn = meant.empty();
    std::vector<SourceId> sources = meant;
    std::ranges::copy(differingSources(edited, drawn ? take_.levels : moment_->levels),
                      std::back_inserter(sources));
    if (isAPicture(design(), edited, sources)) {
        Q_EMIT pictureRefused();
        return;
    }
    const auto setKeys = [&](Sequence& changed) {
        if (drawn) {
            changed.levelTracks = take_.tracks;
        }
        recordLevels(changed, edited, sources, during);
        if (moment_ && changed != *sequence()) {
            moment_->levels =
                edited; // Until it is computed, so that the gesture's next step builds on this one.
        }
    };
    editSequence(tr("Record Keys"), setKeys, gesture);
}

void Document::editLevels(const QString& label, const std::vector<SourceId>& meant,
                          const std::function<void(DesignLevels&)>& change, Gesture gesture) {
    if (linked_) {
        Q_EMIT levelsLinked();
        return;
    }
    DesignLevels edited = levels();
    change(edited);
    if (sequence()) {
        record(edited, meant, gesture);
        return;
    }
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

void Document::reset(Project project, Origin origin) {
    history_->clear();
    origin_ = std::move(origin);
    project_ = std::move(project);
    moment_.reset();
    show(project_, {});
    setPlayhead(0);
    Q_EMIT replaced();
    Q_EMIT fileStateChanged();
}

void Document::markSaved(Origin origin) {
    origin_ = std::move(origin);
    history_->setClean();
    Q_EMIT fileStateChanged();
}

void Document::markUnsaved() {
    history_->resetClean();
}

QString Document::path() const {
    return QString::fromStdU16String(origin_.path.u16string());
}

bool Document::isModified() const {
    return !history_->isClean();
}

void Document::show(const Project& project, Focus focus) {
    const std::size_t sequenceBefore = focus_.sequence;
    latest_ = Gesture::begin();
    preview_.reset();
    project_ = project;
    focus_ = focus;
    focus_.driving = focus.driving && !focus.sequencing && !focus.comparing;
    focus_.design = heldTo(focus.design, project_.designs.size());
    focus_.function = heldTo(focus.function, design().functions.size());
    focus_.sequence = heldTo(focus.sequence, project_.sequences.size());
    const bool another = focus_.sequence != sequenceBefore;
    if (moment_ && (!sequence() || another || !fits(moment_->levels, design()))) {
        moment_.reset();
    }
    if (linked_ && !fits(*linked_, design())) {
        linked_.reset();
    }
    Q_EMIT changed();
    setPlayhead(another ? 0 : playhead_);
}

} // namespace beamwright
