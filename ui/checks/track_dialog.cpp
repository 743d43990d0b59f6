#include "ui/checks/track_dialog.h"

#include "core/report/track_listings.h"
#include "ui/views/glare_charts.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/listing_view.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/widgets/wording.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QTabWidget>
#include <QVBoxLayout>

namespace beamwright {

/// Eight charts in two rows.
class ChartGrid : public QWidget {
public:
    void showCharts(std::vector<CurveChart> charts) {
        charts_ = std::move(charts);
        update();
    }

    [[nodiscard]] QSize minimumSizeHint() const override { return {840, 160}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        const QSize cell(width() / 4, height() / 2);
        for (int i = 0; i < std::ssize(charts_); ++i) {
            charts_[i].paint(painter, QRect(QPoint(i % 4 * cell.width(), i / 4 * cell.height()), cell),
                             palette());
        }
    }

private:
    std::vector<CurveChart> charts_;
};

TrackDialog::TrackDialog(const Document& document, QWidget* parent)
    : QDialog(parent), document_(&document), settings_(new ChoiceBox(tr("Controller and protected areas"), 20)),
      laneWidth_(new NumberField({tr("Lane width"), "m", laneWidthBounds, 2, 0.05})),
      scenarios_(new ListingView("scenarios", {})), charts_(new ChartGrid),
      assumptions_(noteLabel("assumptions", true)), approaches_(new ListingView("approaches", {})) {
    setWindowTitle(tr("Track Tests of %1").arg(toQt(document.design().name)));
    resize(1240, 690);
    QStringList origins{tr("The defaults")};
    for (const Sequence& sequence : document.project().sequences) {
        origins << tr("As in the sequence %1").arg(toQt(sequence.name));
    }
    settings_->showChoices(origins, document.sequence() ? document.focus().sequence + 1 : 0);
    settings_->setToolTip(
        tr("To change the protected areas, the camera or the method, edit them in a sequence."));
    laneWidth_->showValue(TrackSetUp().laneWidth.value);
    laneWidth_->setFixedWidth(80);

    auto* tabs = new QTabWidget;
    const auto addPage = [&](const QString& title, std::initializer_list<QWidget*> widgets,
                             QWidget* stretched) {
        auto* page = new QWidget;
        auto* column = new QVBoxLayout(page);
        column->setContentsMargins(0, 4, 0, 0);
        for (QWidget* widget : widgets) {
            column->addWidget(widget, widget == stretched ? 1 : 0);
        }
        tabs->addTab(page, title);
    };
    tabs->setDocumentMode(true);
    addPage(tr("FMVSS 108 adaptive beam"), {scenarios_, charts_, assumptions_}, charts_);
    addPage(tr("IIHS approaches"), {approaches_, noteLabel({}, true, toQt(describeApproachAssumptions()))},
            approaches_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* again = buttons->addButton(tr("&Run Again"), QDialogButtonBox::ActionRole);
    auto* bottom = new QHBoxLayout;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{new QLabel(tr("Controller and protected areas")), settings_,
                                         new QLabel(tr("Lane width")), laneWidth_}) {
        bottom->addWidget(widget);
    }
    bottom->addWidget(buttons, 1);
    auto* column = new QVBoxLayout(this);
    column->addWidget(tabs);
    column->addLayout(bottom);
    again->setDefault(true);
    connect(again, &QPushButton::clicked, this, &TrackDialog::run);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

bool TrackDialog::run() {
    laneWidth_->interpretText();
    const int origin = settings_->currentIndex();
    const TrackSetUp setUp{origin > 0 ? document_->project().sequences[origin - 1].settings : Settings(),
                           {laneWidth_->value()}};
    TrackResults results;
    const auto work = [&](const Progress& progress) {
        return runTrackTests(document_->design(), setUp, progress).map([&](TrackResults&& done) {
            results = std::move(done);
        });
    };
    if (!runWithProgress(isVisible() ? this : parentWidget(), tr("Driving the scenarios…"),
                         tr("The track tests were not run."), work)) {
        return false;
    }
    scenarios_->showListing(scenarioListing(results));
    scenarios_->fitHeightTo(scenarios_->topLevelItemCount());
    approaches_->showListing(approachListing(results));
    assumptions_->setText(tr("Dashed: the limit. Triangles: readings that fail. ") +
                          toQt(describeScenarioAssumptions(setUp)) + ' ' + toQt(designAidNotice));
    std::vector<CurveChart> charts;
    charts.reserve(results.scenarios.size());
    for (const ScenarioResult& result : results.scenarios) {
        charts.push_back(chartOf(result));
    }
    charts_->showCharts(std::move(charts));
    return true;
}

} // namespace beamwright
