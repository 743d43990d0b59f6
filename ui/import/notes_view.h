#pragma once

#include "core/base/result.h"

#include <QTextEdit>

#include <span>

namespace beamwright {

/// The errors and warnings of an import, as text that can be copied.
class NotesView : public QTextEdit {
public:
    NotesView();

    void showNotes(std::span<const Message> errors, std::span<const Message> warnings);
};

} // namespace beamwright
