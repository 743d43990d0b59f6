#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QLabel;

namespace beamwright {

class ChartGrid;
class ChoiceBox;
class ListingView;
class NumberField;

/// The focused design on the tracks of FMVSS 108 and the IIHS.
class TrackDialog : public QDialog {
    Q_OBJECT

public:
    TrackDialog(const Document& document, QWidget* parent);

    /// Returns whether there are results to show.
    bool run();

private:
    const Document* document_;
    ChoiceBox* settings_;
    NumberField* laneWidth_;
    ListingView* scenarios_;
    ChartGrid* charts_;
    QLabel* assumptions_;
    ListingView* approaches_;
};

} // namespace beamwright
