#pragma once

#include <QDockWidget>

class QHBoxLayout;
class QToolButton;

namespace beamwright {

/// It never takes the keyboard from the view that it serves.
[[nodiscard]] QToolButton* toolButtonFor(QAction* action, int iconSize = 16);

/// A dock with a slim title bar that also holds its content's tools.
class Panel : public QDockWidget {
    Q_OBJECT

public:
    Panel(const QString& name, const QString& title, QWidget* content, QWidget* parent);

    /// An icon, or the action's text if it has none.
    QToolButton* addTool(QAction* action);
    void addTool(QWidget* widget);

    /// Shows it, in front of its tabs, and gives it the keyboard.
    void reveal();

    /// For its content, or else for the first field in that.
    void takeKeyboard();

    /// Shows whether it now fills the window.
    void setMaximised(bool maximised);

Q_SIGNALS:
    /// By its button, or a double click on its title.
    void maximiseToggled();

    /// It was revealed, or holds something else.
    void needsOtherRoom();

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QHBoxLayout* tools_;
    QAction* maximise_;
};

} // namespace beamwright
