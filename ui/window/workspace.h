#pragma once

#include <QByteArray>
#include <QList>
#include <QObject>

class QMainWindow;
class QMenu;

namespace beamwright {

class Panel;

/// Arranges a window's panels: the standard layout, one panel maximised, or as the user left them.
class Workspace : public QObject {
    Q_OBJECT

public:
    /// Takes the panels that are children of the window, and finds them by their object names.
    explicit Workspace(QMainWindow& window);

    void addTo(QMenu& menu);

    /// Puts window and panels where they were, or in the standard layout.
    void restore();
    void remember();

    /// To another of the `layouts`, as the user left it.
    void switchTo(std::size_t layout);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] Panel* panel(const char* name) const;
    [[nodiscard]] Panel* focusedPanel() const;
    [[nodiscard]] QList<Panel*> hiddenPanels() const;
    void restoreLayout();
    void reset();
    void proportion();
    void stepPanel(int by);
    void toggleMaximised(Panel* chosen);

    QMainWindow* window_;
    QList<Panel*> panels_;
    std::size_t layout_ = 0;
    QList<Panel*> hiddenAsStandard_;
    Panel* maximised_ = nullptr;
    QByteArray beforeMaximising_;
    bool standard_ = false; ///< Until the user changes it, the standard layout follows the window's size.
};

} // namespace beamwright
