#include "ui/help/start_page.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace beamwright {
namespace {

constexpr const char* wantedKey = "startPage";
constexpr int choiceWidth = 270;

QPushButton* buttonFor(const StartChoice& choice) {
    auto* button = new QPushButton;
    button->setObjectName("startChoice");
    button->setAccessibleName(choice.title);
    button->setFixedWidth(choiceWidth);
    auto* lines = new QVBoxLayout(button);
    lines->setSpacing(1);
    for (const bool isDetail : {false, true}) {
        QLabel* line = noteLabel({}, isDetail,
                                 button->fontMetrics().elidedText(isDetail ? choice.detail : choice.title,
                                                                  Qt::ElideMiddle, choiceWidth - 24));
        line->setWordWrap(false);
        line->setAttribute(Qt::WA_TransparentForMouseEvents);
        lines->addWidget(line);
    }
    button->setFixedHeight(lines->sizeHint().height());
    return button;
}

} // namespace

bool isStartPageWanted() {
    return QSettings().value(wantedKey, true).toBool();
}

void showStartPage(QWidget& window, const std::vector<StartColumn>& columns) {
    QDialog page(&window);
    page.setWindowTitle(QObject::tr("Start"));
    auto* whole = new QVBoxLayout(&page);
    whole->setContentsMargins(22, 18, 22, 14);
    whole->setSpacing(14);
    auto* head = new QHBoxLayout;
    auto* logo = new QLabel;
    logo->setPixmap(iconOf("beamwright").pixmap(48));
    head->addWidget(logo);
    head->addWidget(new QLabel(QObject::tr("<big><b>Beamwright</b></big><br>A workbench for headlamp light")),
                    1);
    whole->addLayout(head);

    std::function<void()> chosen;
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    whole->addLayout(row);
    for (const StartColumn& column : columns) {
        auto* list = new QVBoxLayout;
        list->setSpacing(6);
        row->addLayout(list);
        list->addWidget(noteLabel("sectionTitle", false, column.heading));
        for (const StartChoice& choice : column.choices) {
            QPushButton* button = buttonFor(choice);
            list->addWidget(button);
            QObject::connect(button, &QPushButton::clicked, &page, [&] {
                chosen = choice.run;
                page.accept();
            });
        }
        if (column.choices.empty()) {
            list->addWidget(noteLabel({}, true, column.ifEmpty));
            list->addStrut(choiceWidth);
        }
        list->addStretch();
    }

    auto* wanted = new QCheckBox(QObject::tr("&Show this at the start"));
    wanted->setChecked(isStartPageWanted());
    QObject::connect(wanted, &QCheckBox::toggled, [](bool on) { QSettings().setValue(wantedKey, on); });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &page, &QDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(wanted);
    foot->addWidget(buttons);
    whole->addLayout(foot);
    page.findChild<QPushButton*>("startChoice")->setFocus();
    if (page.exec() == QDialog::Accepted) {
        chosen();
    }
}

} // namespace beamwright
