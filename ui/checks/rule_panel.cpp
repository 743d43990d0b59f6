#include "ui/checks/rule_panel.h"

#include "core/report/rule_listings.h"
#include "core/rules/causes.h"
#include "ui/views/rule_marks.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/listing_view.h"
#include "ui/widgets/refresh_on.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <QEvent>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>

namespace beamwright {
namespace {

enum RuleColumn : std::uint8_t { RequirementColumn, ReadingColumn, LimitsColumn, MarginColumn };

QString asToolTip(const QStringList& paragraphs) {
    QString text;
    for (const QString& paragraph : paragraphs) {
        text += paragraph.isEmpty() ? "" : "<p>" + paragraph.toHtmlEscaped() + "</p>";
    }
    return text;
}

QString boundText(double limit) {
    return limit == std::round(limit) ? fixedText(limit, 0) : measureText(limit);
}

/// The one that the value is nearer to.
QString limitText(const Finding& finding) {
    const double value = finding.value.value_or(0.0);
    if (finding.min &&
        (!finding.max || (value - *finding.min) * *finding.max < (*finding.max - value) * *finding.min)) {
        return "≥ " + boundText(*finding.min);
    }
    return finding.max ? "≤ " + boundText(*finding.max) : "–";
}

QString percentText(double margin) {
    const double percent = 100.0 * std::abs(margin);
    const QString sign = margin < 0.0 ? "−" : "+";
    return percent < 9999.5 ? sign + fixedText(percent, percent < 99.95 ? 1 : 0) + " %"
                            : sign + fixedText(percent / 100.0, 0) + " ×";
}

QString causesText(const Causes& causes) {
    if (causes.sources.empty()) {
        return causes.couldAdd ? QObject::tr("No LED can add light here.")
                               : QObject::tr("No LED lights this place.");
    }
    constexpr std::size_t mostNamed = 4;
    QStringList parts;
    for (const auto& [source, value, share, isStray] :
         std::span(causes.sources).first(std::min(causes.sources.size(), mostNamed))) {
        parts << QString("%1 (%2)")
                     .arg(isStray ? QObject::tr("the pixels' stray light")
                                  : QObject::tr("LED %1").arg(source.index + 1))
                     .arg(measureText(value) + " cd")
                     .replace(' ', QChar::Nbsp);
    }
    const QString more = causes.sources.size() > mostNamed
                             ? QObject::tr(" and %1 more").arg(causes.sources.size() - mostNamed)
                             : "";
    return (causes.couldAdd ? QObject::tr("Could add light: %1.") : QObject::tr("Lit by %1."))
        .arg(parts.join(", ") + more);
}

} // namespace

void showRules(ChoiceBox& box, const RuleSettings& settings, const Rule& current) {
    const std::vector<const Rule*> rules = allRules(settings.files);
    QStringList names;
    for (const Rule* rule : rules) {
        names << toQt(rule->name);
    }
    box.setMaxVisibleItems(24);
    box.showChoices(names, static_cast<std::size_t>(std::ranges::find(rules, &current) - rules.begin()));
}

RulePanel::RulePanel(Workbench& workbench)
    : workbench_(&workbench), rules_(new ChoiceBox(tr("Rule"))), verdict_(noteLabel("verdict")),
      standing_(noteLabel("ruleStanding", true)),
      list_(new HintedTree(tr("Import photometry to check it against a rule."))),
      causes_(noteLabel("ruleCauses")) {
    rules_->setObjectName("rule");
    verdict_->setWordWrap(false);
    standing_->setFont(smallFont());
    causes_->setFont(smallFont());
    causes_->hide();
    list_->setObjectName("findings");
    list_->setAccessibleName(tr("Requirements"));
    list_->setHeaderHidden(false);
    list_->setHeaderLabels({tr("Requirement"), tr("Value"), tr("Limit"), tr("Margin")});
    list_->setRootIsDecorated(false);
    list_->setMinimumHeight(60);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(RequirementColumn, QHeaderView::Stretch);
    for (const auto& [column, width] : {std::pair(ReadingColumn, 60), {LimitsColumn, 66}, {MarginColumn, 70}}) {
        list_->setColumnWidth(column, width);
        list_->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }

    auto* head = new QGridLayout;
    head->setContentsMargins(8, 1, 8, 3);
    head->setSpacing(3);
    head->setColumnStretch(0, 1);
    head->addWidget(rules_, 0, 0);
    head->addWidget(verdict_, 0, 1);
    head->addWidget(standing_, 1, 0, 1, 2);
    verdict_->setContentsMargins(4, 0, 0, 0);
    causes_->setContentsMargins(8, 3, 8, 3);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(head);
    column->addWidget(list_, 1);
    column->addWidget(causes_);

    connect(rules_, &QComboBox::activated, this, &RulePanel::chooseRule);
    for (const auto signal : {&QTreeWidget::clicked, &QTreeWidget::activated}) {
        connect(list_, signal, this, [this](const QModelIndex& at) { showCauses(at.row()); });
    }
    connect(&workbench.attention(), &Attention::selectionChanged, this, [this] {
        chosen_.clear();
        causes_->hide();
        list_->clearSelection();
    });
    refreshOn(workbench.document(), &Document::changed, *this, [this] { refresh(); });
}

void RulePanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void RulePanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void RulePanel::chooseRule(int index) {
    const std::string subject = workbench_->ruleSubject();
    workbench_->document().edit(tr("Choose a Rule"), [&](Project& project, const Focus& /*focus*/) {
        project.rules.chosen[subject] = allRules(project.rules.files).at(index)->id;
    });
}

void RulePanel::showVerdict(const std::vector<Check>& checks) {
    const Rule& rule = workbench_->rule();
    QStringList details{toQt(rule.name + " (" + rule.id + ")"), toQt(rule.edition),
                        toQt(describeVerification(rule.verification)), toQt(rule.source)};
    details << toQt(rule.notes);
    const QString standing =
        tr("%1. Verification: %2. A design aid, not a type approval.")
            .arg(toQt(rule.edition).section(';', 0, 0), toQt(verificationNames.of(rule.verification)));
    standing_->setToolTip(asToolTip(details));
    verdict_->setVisible(!checks.empty());
    if (checks.empty()) {
        standing_->setText(standing);
        return;
    }
    const Check& worst = worstCheck(checks);
    const ListingCell cell = verdictCell(worst.verdict);
    verdict_->setText(toQt(cell.text));
    QPalette colours = verdict_->palette();
    colours.setColor(QPalette::WindowText, colourOfTone(cell.tone, palette()));
    verdict_->setPalette(colours);
    verdict_->setToolTip(asToolTip({toQt(describeAim(worst)), toQt(describeMissing(rule, worst))}));
    standing_->setText(worst.aimedBy.empty() ? standing : standing + '\n' + toQt(describeAim(worst)));
    list_->headerItem()->setText(ReadingColumn, worst.ofMean ? tr("Mean") : tr("Per lamp"));
}

void RulePanel::showRow(int index) {
    const auto& [finding, lamps] = rows_[index];
    const Requirement& requirement = workbench_->rule().requirements[finding.requirement];
    const ListingCell result = verdictCell(finding.verdict);
    const bool oneOfTwo = lamps != LampChoice::Both && workbench_->checks().size() > 1;
    const QString name = toQt(requirement.name) + (oneOfTwo ? ", " + toQt(lampChoiceNames.of(lamps)) : "");
    const QString unit = toQt(unitOf(requirement.gauge));
    QTreeWidgetItem& item = *list_->topLevelItem(index);
    item.setText(RequirementColumn, ' ' + toQt(result.text).first(2) + name);
    item.setText(ReadingColumn, finding.value ? measureText(*finding.value) + (unit == "cd" ? "" : unit) : "–");
    item.setText(LimitsColumn, limitText(finding));
    item.setText(MarginColumn, finding.margin ? percentText(*finding.margin) : "–");
    item.setToolTip(
        RequirementColumn,
        asToolTip(
            {name,
             finding.value ? measureText(*finding.value) + ' ' + unit + tr(" at ") + placeText(finding.at) : "",
             finding.verdict == Verdict::Incomplete ? tr("The photometry does not cover all of it.") : ""}));
    for (int column = 0; column < list_->columnCount(); ++column) {
        const bool plain = finding.verdict == Verdict::Pass && column != MarginColumn;
        item.setForeground(column, colourOfTone(plain ? Tone::Plain : result.tone, palette()));
        item.setTextAlignment(column, (column == RequirementColumn ? Qt::AlignLeft : Qt::AlignRight) |
                                          Qt::AlignVCenter);
    }
    item.setSelected(requirement.name == chosen_);
}

void RulePanel::refresh() {
    if (!isVisible()) {
        return;
    }
    showRules(*rules_, workbench_->document().project().rules, workbench_->rule());
    showVerdict(workbench_->checks());
    rows_ = worstOfLamps(workbench_->checks());
    list_->setRowCount(static_cast<int>(rows_.size()));
    for (int index = 0; index < list_->topLevelItemCount(); ++index) {
        showRow(index);
    }
    causes_->hide(); // Its figures held for the levels before.
}

void RulePanel::showCauses(int index) {
    refresh();
    if (index >= std::ssize(rows_)) {
        return;
    }
    const Document& document = workbench_->document();
    const Rule& rule = workbench_->rule();
    const auto [finding, lamps] = rows_[index];
    Selection sources;
    Causes causes;
    for (const LampChoice turn : lampsInTurn(document.design(), lamps, rule)) {
        const Specimen specimen =
            specimenOf(document.design(), document.levels(), turn, rule, false, workbench_->lighting());
        causes = causesOf(rule.requirements[finding.requirement], finding, specimen, document.design());
        for (const Contribution& part : causes.sources) {
            if (!part.isStray) {
                sources.push_back(part.source);
            }
        }
    }
    workbench_->attention().setSpot(onPlotOf(document.design(), document.focus().lamps, lamps, finding.at));
    workbench_->attention().select(std::move(sources));
    chosen_ = rule.requirements[finding.requirement].name;
    refresh();
    causes_->setText(causesText(causes));
    causes_->show();
}

} // namespace beamwright
