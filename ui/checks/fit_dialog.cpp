#include "ui/checks/fit_dialog.h"

#include "core/project/named_beam.h"
#include "core/report/rule_listings.h"
#include "ui/checks/rule_panel.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace beamwright {
namespace {

enum Locks : std::uint8_t { NoLocks, SelectedLocked, OthersLocked };

NumberField* budgetField(const char* name, const QString& label, const QString& unit) {
    auto* field = new NumberField({label, unit, {0.0, budgetBounds.most}, 1, 10.0});
    field->setObjectName(name);
    field->setSpecialValueText(QObject::tr("None"));
    field->setToolTip(QObject::tr("For each lamp. 0 for none."));
    field->showValue(0.0);
    return field;
}

QString outcomeText(const Rule& rule, const RuleFit& fit) {
    const std::optional<double> least = worstCheck(fit.checks).margin();
    const QStringList lines{
        toQt(verdictCell(fit.verdict()).text) +
        (least ? QObject::tr(", with a least margin of %1 %.").arg(fixedText(100.0 * *least, 1)) : "")};
    return (lines + toQt(describeShortfalls(rule, fit))).join("\n\n");
}

} // namespace

FitDialog::FitDialog(Workbench& workbench, QWidget* parent)
    : QDialog(parent), workbench_(&workbench), start_(workbench.document().levels()), goal_(new QComboBox),
      rules_(new ChoiceBox(tr("Rule"), 28)), targetBox_(new ChoiceBox(tr("Target"), 16)),
      file_(new QPushButton(tr("File…"))), locks_(new QComboBox),
      flux_(budgetField("fitFlux", tr("Flux budget"), "lm")),
      power_(budgetField("fitPower", tr("Power budget"), "W")),
      smoothing_(new NumberField({tr("Smoothing"), "%", smoothingPercentBounds, 0, 5.0})), name_(new QLineEdit),
      outcome_(noteLabel("fitOutcome")) {
    const Document& document = workbench.document();
    setWindowTitle(tr("Fit Levels"));
    goal_->setObjectName("fitGoal");
    goal_->addItems({tr("Meet a rule with the widest margin"), tr("Come closest to a target beam")});
    rules_->setObjectName("fitRule");
    showRules(*rules_, document.project().rules, workbench.rule());
    targetBox_->setObjectName("fitTarget");
    listTargets();
    file_->setAutoDefault(false);
    locks_->setObjectName("fitLocks");
    const bool noSelection = workbench.attention().selection().empty();
    locks_->addItems({noSelection ? tr("Select LEDs first to lock them") : tr("No LED"),
                      tr("The selected LEDs"), tr("All but the selected LEDs")});
    locks_->setDisabled(noSelection);
    smoothing_->setObjectName("smoothing");
    smoothing_->setToolTip(
        tr("The part of the widest margin that may go for smooth levels, near the present ones."));
    smoothing_->showValue(100.0 * FitScope().smoothing);
    name_->setObjectName("fitName");
    name_->setText(document.design().functions.empty() ? "fitted" : toQt(document.functionName()));
    name_->setToolTip(tr("A function of this name is replaced, or else added."));
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setMinimumHeight(54);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    solve_ = buttons->addButton(tr("&Solve"), QDialogButtonBox::ActionRole);
    apply_ = buttons->addButton(tr("&Apply"), QDialogButtonBox::AcceptRole);
    auto* targetRow = new QHBoxLayout;
    targetRow->addWidget(targetBox_, 1);
    targetRow->addWidget(file_);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Goal"), goal_);
    form->addRow(tr("&Rule"), rules_);
    form->addRow(tr("Target"), targetRow);
    form->addRow(tr("&Locked"), locks_);
    form->addRow(tr("&Flux budget"), flux_);
    form->addRow(tr("&Power budget"), power_);
    form->addRow(tr("S&moothing"), smoothing_);
    form->addRow(tr("F&unction"), name_);
    form->addRow(outcome_);
    form->addRow(buttons);

    for (const QComboBox* box : std::initializer_list<const QComboBox*>{goal_, rules_, targetBox_, locks_}) {
        connect(box, &QComboBox::activated, this, &FitDialog::forget);
    }
    for (const NumberField* field : {flux_, power_, smoothing_}) {
        connect(field, &NumberField::edited, this, &FitDialog::forget);
    }
    connect(file_, &QPushButton::clicked, this, &FitDialog::askTargetFile);
    connect(solve_, &QPushButton::clicked, this, &FitDialog::solve);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    forget();
}

void FitDialog::listTargets() {
    if (targets_.empty()) {
        for (const Design& design : workbench_->document().project().designs) {
            for (std::size_t i = 0; hasSources(design) && i < std::max<std::size_t>(design.functions.size(), 1);
                 ++i) {
                targets_.push_back({toQt(design.name + ", " + functionNameOf(design, i)),
                                    {},
                                    {design.name, design.functions.empty() ? "" : design.functions[i].name}});
            }
        }
    }
    QStringList titles;
    std::ranges::transform(targets_, std::back_inserter(titles), &Target::title);
    targetBox_->showChoices(titles, 0);
}

void FitDialog::askTargetFile() {
    const QString title = tr("Choose the Target Beam");
    const std::optional<Module> module = askImport(*this, askPhotometryFiles(this, title), {title});
    if (!module) {
        return;
    }
    Design design;
    addModule(design, LampChoice::Left, *module);
    targets_.insert(
        targets_.begin(),
        {toQt(module->name), lightUp(design, uniformLevels(design, 1.0F), LampChoice::Left).overAngles});
    listTargets();
    forget();
}

bool FitDialog::isToRule() const {
    return goal_->currentIndex() == 0;
}

const Rule& FitDialog::rule() const {
    return *allRules(workbench_->document().project().rules.files).at(rules_->currentIndex());
}

void FitDialog::forget() {
    solved_.reset();
    workbench_->document().preview(std::nullopt);
    rules_->setEnabled(isToRule());
    smoothing_->setEnabled(isToRule());
    targetBox_->setDisabled(isToRule());
    file_->setDisabled(isToRule());
    apply_->setEnabled(false);
    solve_->setDefault(true);
    outcome_->setText(tr("Solve shows the result in every view. Nothing changes until you apply it."));
}

FitScope FitDialog::scope() const {
    const Document& document = workbench_->document();
    FitScope scope{document.focus().lamps, start_};
    const Selection& selection = workbench_->attention().selection();
    for (const SourceId source : allSources(document.design(), scope.lamps)) {
        if (locks_->currentIndex() ==
            (std::ranges::binary_search(selection, source) ? SelectedLocked : OthersLocked)) {
            scope.locked.insert(source);
        }
    }
    scope.fluxBudget = flux_->value() > 0.0 ? std::optional(Lumens{flux_->value()}) : std::nullopt;
    scope.powerBudget = power_->value() > 0.0 ? std::optional(power_->value()) : std::nullopt;
    scope.smoothing = smoothing_->value() / 100.0;
    return scope;
}

void FitDialog::solve() {
    flux_->interpretText();
    power_->interpretText();
    smoothing_->interpretText();
    forget();
    const Project& project = workbench_->document().project();
    const Design& design = workbench_->document().design();
    const FitScope chosen = scope();
    DesignLevels levels;
    QString text;
    const auto meetRule = [&, &law = rule()](const Progress& progress) {
        return fitToRule(design, law, chosen, progress).map([&](const RuleFit& fit) {
            levels = fit.levels;
            text = outcomeText(law, fit);
        });
    };
    const auto matchTarget = [&, &target = targets_.at(targetBox_->currentIndex())](const Progress& progress) {
        const auto litAlone = [](const NamedBeam& beam) {
            const LampChoice lamp =
                sourceCount(beam.design.lamps.left) > 0 ? LampChoice::Left : LampChoice::Right;
            return beam.light(lamp, lamp).overAngles;
        };
        return (target.beam.layers.empty() ? findBeam(project, target.choice).map(litAlone) : target.beam)
            .and_then([&](const Beam& beam) { return fitToTarget(design, beam, chosen, progress); })
            .map([&](const TargetFit& fit) {
                levels = fit.levels;
                text = tr("The residual is %1 % of the target, as a root mean square.")
                           .arg(fixedText(100.0 * fit.residual, 2));
            });
    };
    using Work = std::function<Status(const Progress&)>;
    if (runWithProgress(this, tr("Solving…"), tr("The levels were not fitted."),
                        isToRule() ? Work(meetRule) : Work(matchTarget))) {
        solved_ = levels;
        workbench_->document().preview(levels);
        outcome_->setText(text);
        resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
        apply_->setEnabled(true);
        apply_->setDefault(true);
        apply_->setFocus();
    }
}

void FitDialog::apply(const DesignLevels& levels) {
    const std::string name = name_->text().trimmed().toStdString();
    const std::string id = rule().id;
    workbench_->document().edit(tr("Fit Levels"), [&](Project& project, Focus& focus) {
        focus.function = storeLevels(project.designs[focus.design], name, levels, focus.lamps);
        if (isToRule() && ruleFor(project.rules, name).id != id) {
            project.rules.chosen[name] = id;
        }
    });
}

void FitDialog::done(int result) {
    if (result == Accepted && !checkName(name_->text().toStdString())) {
        showError(this, tr("The function needs a name."), {.cause = "Type one, on one line."});
        return;
    }
    workbench_->document().preview(std::nullopt);
    if (result == Accepted && solved_) {
        apply(*solved_);
    }
    QDialog::done(result);
}

} // namespace beamwright
