#pragma once

#include "core/report/listing.h"
#include "ui/widgets/hinted_tree.h"

namespace beamwright {

/// Legible on the palette's base.
[[nodiscard]] QColor colourOfTone(Tone tone, const QPalette& palette);

/// A cell's text, with a true minus sign in a number.
[[nodiscard]] QString cellText(const ListingCell& cell);

/// Asks where, and writes the table as CSV.
void exportListing(QWidget* parent, const Listing& listing);

/// Shows a Listing. A right click copies or exports it.
class ListingView : public HintedTree {
public:
    ListingView(const QString& name, const QString& hint);

    void showListing(Listing listing);
    [[nodiscard]] const Listing& listing() const { return listing_; }

    /// As high as it must be to show that many rows.
    void fitHeightTo(int rows);

protected:
    void changeEvent(QEvent* event) override;

private:
    void copy() const;

    Listing listing_;
};

} // namespace beamwright
