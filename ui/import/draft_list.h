#pragma once

#include "core/import/import_draft.h"
#include "ui/widgets/hinted_tree.h"

#include <map>

namespace beamwright {

/// A row for each file of an import: a tick, the number that it will have, its figures and what was detected.
class DraftList : public HintedTree {
    Q_OBJECT

public:
    DraftList();

    void showDraft(const ImportDraft& draft);

    [[nodiscard]] std::optional<std::size_t> currentRow() const;
    void setCurrentRow(std::size_t row);

Q_SIGNALS:
    void ticked(std::size_t row, bool on);

private:
    struct Figures {
        SharedDistribution light; ///< Keeps its address from being used again.
        QStringList texts;
    };

    std::map<const Distribution*, Figures> figures_;
};

} // namespace beamwright
