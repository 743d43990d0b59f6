#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QToolButton;

namespace beamwright {

class ChoiceBox;
class NumberField;

/// Says which beams are compared: a row for each, with its design and its function or moment.
class BeamChooser : public QWidget {
    Q_OBJECT

public:
    /// `addFile` is what its button for a file does.
    BeamChooser(Document& document, QAction* addFile);

    /// The same design's next function, or the last beam again.
    void addBeam();

private:
    struct Row {
        QLabel* letter;
        ChoiceBox* design;
        ChoiceBox* levels;
        NumberField* time;
        QToolButton* remove;
    };

    void addRow(std::size_t index);
    void edit(const QString& label, const std::function<void(std::vector<BeamChoice>&)>& change,
              Gesture gesture = {});
    void chooseDesign(std::size_t row, std::size_t design);
    /// What a row's second box offers: the design's functions, all at 100 %, and the sequences.
    [[nodiscard]] std::vector<BeamChoice> offersFor(const BeamChoice& beam) const;
    void showRow(const Row& row, const BeamChoice& beam) const;
    void refresh();

    Document* document_;
    std::vector<Row> rows_;
    QPushButton* add_;
};

/// Appends a beam to the comparison. If that is full, it takes the place of the last.
void addComparedBeam(Project& project, BeamChoice beam);

} // namespace beamwright
