#pragma once

#include <QList>
#include <QSize>

class QMainWindow;
class QWidget;

namespace beamwright {

class Panel;

/// As 1920 x 1080 is at 200 %. More of the panels are tabs there.
[[nodiscard]] bool isOnSmallScreen(const QWidget& widget);

/// Places a window's panels, which it finds by their object names.
class Docks {
public:
    explicit Docks(QMainWindow& window) : window_(&window) {}

    [[nodiscard]] Panel* panel(const char* name) const;

    void start(const char* first) const;
    void split(const char* first, const char* second, Qt::Orientation orientation, bool shown = true) const;

    /// As a tab behind `first`, shown or only kept there for when it is asked for.
    void tab(const char* first, const char* second, bool shown) const;

    void resize(std::initializer_list<std::pair<const char*, int>> sizes, Qt::Orientation orientation) const;

    /// What the panels have between them.
    [[nodiscard]] QSize room() const;

private:
    QMainWindow* window_;
};

} // namespace beamwright
