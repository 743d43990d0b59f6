#pragma once

#include "ui/link/link_listener.h"
#include "ui/link/link_player.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace beamwright {

/// The switches and figures of the live link. It stays beside the window, and the link goes on when it is
/// closed.
class LinkDialog : public QDialog {
    Q_OBJECT

public:
    LinkDialog(Workbench& workbench, QWidget& window);

    [[nodiscard]] LinkListener& listener() const { return *listener_; }

Q_SIGNALS:
    /// In a few words; empty while the link is off.
    void summaryChanged(const QString& summary);

private:
    [[nodiscard]] QWidget* makeListening();
    [[nodiscard]] QWidget* makeSending();
    void listen(bool on);
    void send(bool on);
    void showState();

    LinkListener* listener_;
    LinkPlayer* player_;
    QCheckBox* listens_;
    QLineEdit* local_;
    QCheckBox* records_;
    QLabel* figures_;
    QCheckBox* sends_;
    QLineEdit* receiver_;
    QLabel* sent_;
    QTimer refresh_;
};

} // namespace beamwright
