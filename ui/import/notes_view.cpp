#include "ui/import/notes_view.h"

#include "core/files/file_system.h"
#include "ui/widgets/listing_view.h"
#include "ui/widgets/wording.h"

#include <QRegularExpression>

namespace beamwright {
namespace {

/// Without the folder, which the user has just chosen, and without the command line's name for a field.
QString noteText(Message message) {
    static const QRegularExpression flag(R"( \(--[^)]*\))");
    message.file = displayName(Path(message.file).filename());
    return toQt(describe(message)).remove(flag);
}

} // namespace

NotesView::NotesView() {
    setObjectName("notes");
    setAccessibleName(QObject::tr("Errors and warnings"));
    setReadOnly(true);
    setFocusPolicy(Qt::ClickFocus);
    setFrameShape(NoFrame);
    document()->setDocumentMargin(7);
    setPlaceholderText(QObject::tr("No warnings."));
}

void NotesView::showNotes(std::span<const Message> errors, std::span<const Message> warnings) {
    QString html;
    const auto add = [&](std::span<const Message> messages, const QString& word, Tone tone) {
        for (const Message& message : messages) {
            html += QString("<p style='margin: 0 0 5px 0'><b style='color: %1'>%2</b>&nbsp; %3</p>")
                        .arg(colourOfTone(tone, palette()).name(), word, noteText(message).toHtmlEscaped());
        }
    };
    add(errors, QObject::tr("Error"), Tone::Bad);
    add(warnings, QObject::tr("Warning"), Tone::Doubtful);
    setHtml(html);
}

} // namespace beamwright
