#include "ui/widgets/panel.h"

#include "ui/widgets/icons.h"

#include <QAction>
#include <QApplication>
#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace beamwright {

QToolButton* toolButtonFor(QAction* action, int iconSize) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setIconSize({iconSize, iconSize});
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

Panel::Panel(const QString& name, const QString& title, QWidget* content, QWidget* parent)
    : QDockWidget(title, parent), tools_(new QHBoxLayout), maximise_(new QAction(this)) {
    setObjectName(name);
    setWidget(content);

    auto* bar = new QWidget(this);
    bar->setObjectName("panelBar");
    auto* label = new QLabel(title);
    label->setObjectName("panelTitle");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(9, 2, 3, 2);
    row->setSpacing(0);
    row->addWidget(label);
    row->addSpacing(8);
    row->addStretch();
    tools_->setSpacing(1);
    row->addLayout(tools_);
    row->addSpacing(6);
    row->addWidget(toolButtonFor(maximise_));
    auto* hide = new QAction(iconOf("close"), tr("Hide (View > Panels brings it back)"), this);
    row->addWidget(toolButtonFor(hide));
    setTitleBarWidget(bar);

    connect(qApp, &QApplication::focusChanged, label,
            [this, label](const QWidget* /*old*/, const QWidget* now) {
                label->setForegroundRole(isAncestorOf(now) ? QPalette::Link : QPalette::WindowText);
            });

    setMaximised(false);
    bar->installEventFilter(this);
    connect(this, &QDockWidget::topLevelChanged, this,
            [this](bool floating) { setContentsMargins(QMargins() + (floating ? 1 : 0)); });
    connect(maximise_, &QAction::triggered, this, &Panel::maximiseToggled);
    connect(hide, &QAction::triggered, this, &QWidget::close);
}

QToolButton* Panel::addTool(QAction* action) {
    QToolButton* button = toolButtonFor(action);
    tools_->addWidget(button);
    return button;
}

void Panel::addTool(QWidget* widget) {
    tools_->addWidget(widget);
    tools_->addSpacing(4);
}

void Panel::reveal() {
    show();
    raise();
    takeKeyboard();
    Q_EMIT needsOtherRoom();
}

void Panel::takeKeyboard() {
    QWidget* content = widget();
    content->setFocus();
    if (content->focusProxy() != nullptr ||
        (content->focusPolicy() != Qt::NoFocus && !content->inherits("QScrollArea"))) {
        return;
    }
    for (QWidget* next = content->nextInFocusChain(); next != content; next = next->nextInFocusChain()) {
        if (content->isAncestorOf(next) && next->isVisible() && next->isEnabled() &&
            (next->focusPolicy() & Qt::TabFocus) != 0) {
            next->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

void Panel::setMaximised(bool maximised) {
    maximise_->setIcon(iconOf(maximised ? "restore" : "maximise"));
    maximise_->setText(maximised ? tr("Restore the layout") : tr("Maximise"));
}

void Panel::paintEvent(QPaintEvent* /*event*/) {
    // With a title bar of its own, a floating panel gets no frame from the system.
    if (isFloating()) {
        QPainter painter(this);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

bool Panel::eventFilter(QObject* watched, QEvent* event) {
    if (watched == titleBarWidget() && event->type() == QEvent::MouseButtonDblClick && !isFloating()) {
        Q_EMIT maximiseToggled();
        return true;
    }
    return QDockWidget::eventFilter(watched, event);
}

} // namespace beamwright
