#pragma once

#include <QObject>

namespace beamwright {

/// Leaves plain letters to an open menu. While the menu bar has the keyboard, Qt would take them for the
/// one-key shortcuts of the views, whose commands are in the menus too.
class MenuKeys : public QObject {
public:
    explicit MenuKeys(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace beamwright
