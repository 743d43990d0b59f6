#pragma once

#include "core/lamp/level_edits.h"
#include "core/scene/spot.h"

#include <QObject>

namespace beamwright {

class Document;

/// What the user points at and has picked within the focused beam. It is neither saved nor undone.
class Attention : public QObject {
    Q_OBJECT

public:
    explicit Attention(const Document& document);

    /// Always sources of the focused design and lamps.
    [[nodiscard]] const Selection& selection() const { return selection_; }
    [[nodiscard]] const Selection& hovered() const { return hovered_; }

    /// The spot last clicked in a view.
    [[nodiscard]] const std::optional<Spot>& spot() const { return spot_; }

    /// The spot under the pointer.
    [[nodiscard]] const std::optional<Spot>& pointer() const { return pointer_; }

    /// The module that the inspector shows, and the matrix if it has pixels. A lamp may have fewer.
    [[nodiscard]] std::size_t module() const { return module_; }

    void select(Selection sources);
    void hover(Selection sources);
    void setSpot(const std::optional<Spot>& spot);
    void setPointer(const std::optional<Spot>& spot);
    void setModule(std::size_t module);

Q_SIGNALS:
    void selectionChanged();
    void hoverChanged();
    void spotChanged();
    void pointerChanged();
    void moduleChanged();

private:
    void follow();
    [[nodiscard]] Selection valid(Selection sources) const;

    const Document* document_;
    LampChoice lamps_ = LampChoice::Both;
    Selection selection_;
    Selection hovered_;
    std::optional<Spot> spot_;
    std::optional<Spot> pointer_;
    std::size_t module_ = 0;
};

} // namespace beamwright
