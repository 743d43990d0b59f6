#include "ui/sequence/script_editor.h"

#include "core/sequence/lua_sandbox.h"
#include "ui/sequence/code_edit.h"
#include "ui/widgets/alarm_label.h"
#include "ui/widgets/wording.h"

#include <QBoxLayout>

#include <utility>

namespace beamwright {

ScriptEditor::ScriptEditor(Workbench& workbench)
    : workbench_(&workbench), code_(new CodeEdit), verdict_(new AlarmLabel("scriptVerdict")) {
    code_->setAccessibleName(tr("Script"));
    code_->setPlaceholderText(tr("No script yet. Choose Sequence > Add > Script."));
    verdict_->setWordWrap(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(code_, 1);
    column->addWidget(verdict_);
    setFocusProxy(code_);

    connect(code_, &QPlainTextEdit::textChanged, this, &ScriptEditor::store);
    connect(&workbench.document(), &Document::changed, this, &ScriptEditor::refresh);
    connect(&workbench.playback(), &Playback::resultsChanged, this, &ScriptEditor::showVerdict);
    connect(&workbench.picks(), &Picks::changed, this, [this] {
        index_ = workbench_->picks().indexIf(TrackKind::Scripted).value_or(index_);
        typing_.end();
        refresh();
        showVerdict();
    });
    refresh();
}

const Script* ScriptEditor::script() const {
    const Sequence* sequence = workbench_->document().sequence();
    return sequence && index_ < sequence->scripts.size() ? &sequence->scripts[index_] : nullptr;
}

void ScriptEditor::store() {
    // Colouring counts as a change of the text too, and must not rewrite the line ends of a script from a file.
    if (std::exchange(shownText_, code_->toPlainText()) != code_->toPlainText() && script() != nullptr) {
        const std::string source = shownText_.toStdString();
        shown_ = source;
        workbench_->document().editSequence(
            tr("Edit Script"), [&](Sequence& sequence) { sequence.scripts[index_].source = source; },
            typing_.next());
    }
}

void ScriptEditor::refresh() {
    index_ = script() ? index_ : 0;
    const Script* current = script();
    code_->setReadOnly(current == nullptr);
    if (const auto source = current ? std::optional(current->source) : std::nullopt;
        std::exchange(shown_, source) != source) {
        const QSignalBlocker quiet(code_);
        code_->showText(toQt(source.value_or("")));
        shownText_ = code_->toPlainText();
        showVerdict();
    }
}

void ScriptEditor::showVerdict() {
    const Script* current = script();
    const Playback& playback = workbench_->playback();
    std::optional<Message> error;
    if (current) {
        const Status syntax = LuaSandbox::check(current->source);
        const auto& ran = playback.error();
        if (!syntax || (ran && ran->file == current->name)) {
            error = syntax ? ran : syntax.error();
        }
    }
    code_->markLine(error ? error->line : 0);
    if (error) {
        verdict_->say(error->line > 0 ? tr("✖ Line %1: %2").arg(error->line).arg(toQt(error->cause))
                                      : "✖ " + toQt(error->cause),
                      true);
    } else if (current) {
        verdict_->say(
            (playback.isComputed() && !playback.error() ? tr("✓ %1 runs without error.") : QString("%1"))
                .arg(toQt(current->name)),
            false);
    } else {
        verdict_->say({}, false);
    }
}

} // namespace beamwright
