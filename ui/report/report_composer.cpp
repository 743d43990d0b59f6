#include "ui/report/report_composer.h"

#include "core/analysis/beam_figures.h"
#include "core/base/version.h"
#include "core/lamp/matrix_layout.h"
#include "core/lamp/power.h"
#include "core/report/design_listings.h"
#include "core/report/rule_listings.h"
#include "core/report/summary_listings.h"
#include "core/report/track_listings.h"
#include "ui/report/checksums.h"
#include "ui/report/report_drawings.h"
#include "ui/views/glare_charts.h"
#include "ui/widgets/command.h"
#include "ui/widgets/wording.h"

#include <QDate>

#include <algorithm>

namespace beamwright {
namespace {

class Composer {
public:
    Composer(const ReportRequest& request, const ReportData& data, const Result<Renderer>& renderer)
        : request_(&request), data_(&data), renderer_(&renderer), report_{.warnings = data.warnings} {
        const std::vector<LampChoice> turns = lampsInTurn(request.beam.design, request.lamps, {});
        overAngles_ = turns.empty() ? LampChoice::Left : turns.front();
        shown_ = shownBeamOf(request.beam, overAngles_, request.lamps);
        shown_.input.settings = request.project.views;
    }

    Result<ComposedReport> compose() {
        addTitleBlock();
        int number = 0;
        for (const Section section : data_->sections) {
            add(ReportBlocks::Heading{QString("%1  %2").arg(++number).arg(titleOf(section))});
            if (const Status added = addSection(section); !added) {
                return fail(added.error());
            }
        }
        return std::move(report_);
    }

private:
    void add(ReportBlocks::Block block) { report_.blocks.blocks.push_back(std::move(block)); }
    void addText(const QString& text, bool quiet = false) { add(ReportBlocks::Paragraph{text, quiet}); }

    void addTable(const Listing& listing) {
        add(ReportBlocks::Grid{listing});
        report_.tables.push_back(listing);
    }

    void addDrawing(Result<ReportBlocks::Drawing> drawing, const QString& caption) {
        if (drawing) {
            drawing->caption = caption;
            add(std::move(*drawing));
        } else {
            addText(tr("There is no picture: %1").arg(toQt(describe(drawing.error()))), true);
            report_.warnings.push_back({.cause = "a picture is left out: " + describe(drawing.error())});
        }
    }

    [[nodiscard]] ViewInput plotInput(LampChoice lamps) const {
        ViewInput input = lamps == overAngles_ ? shown_.input : shownBeamOf(request_->beam, lamps, lamps).input;
        input.lamps = lamps;
        input.settings = request_->project.views;
        return input;
    }

    [[nodiscard]] QString lampsInSpace() const { return toQt(describeChoice(request_->lamps)); }

    void addTitleBlock() {
        const NamedBeam& beam = request_->beam;
        report_.blocks.title = request_->title.empty() ? tr("Headlamp report") : toQt(request_->title);
        report_.blocks.subject = toQt(beam.title());
        Listing facts{
            "title", {"Item", "Value"}, {{{"Design"}, {beam.design.name}}, {{"Beam"}, {beam.function}}}};
        if (isSynthetic(beam.design)) {
            facts.rows.push_back(
                {{"Photometry"}, {"Synthetic: generated from a few parameters, not measured."}});
        }
        if (!request_->author.empty()) {
            facts.rows.push_back({{"Prepared by"}, {request_->author}});
        }
        facts.rows.push_back({{"Date"}, {QDate::currentDate().toString(Qt::ISODate).toStdString()}});
        facts.rows.push_back(
            {{"Made with"}, {"Beamwright " + std::string(version()) + ". " + std::string(designAidNotice)}});
        add(ReportBlocks::Heading{report_.blocks.title, 0});
        add(ReportBlocks::Grid{facts, true});
        report_.tables.push_back(facts);
    }

    void addSummary() {
        add(ReportBlocks::Banner{overallVerdict(*request_, *data_)});
        if (!data_->checks.empty()) {
            addTable(verdictListing(*request_, *data_));
        }
        for (const std::string& sentence : summariseStudies(*request_, *data_)) {
            addText(toQt(sentence));
        }
        Listing figures = comparisonListing(std::array{metricsOf(shown_.input.lighting)});
        figures.name = "figures";
        figures.heads.back() = "Value";
        add(ReportBlocks::Grid{inTwoHalves(figures)});
        report_.tables.push_back(figures);
        addText(toQt(describeMetrics(overAngles_, request_->lamps)), true);
    }

    void addLevels() {
        const Design& design = request_->beam.design;
        const DesignLevels levels = withinPowerLimit(design, request_->beam.levels);
        const bool alike =
            levels.left == levels.right && layoutOf(design.lamps.left) == layoutOf(design.lamps.right);
        for (const LampChoice lamp : lampsInTurn(design, alike ? LampChoice::Left : LampChoice::Both, {})) {
            const Side side = sidesOf(lamp).front();
            const QString whose = alike ? tr("both lamps alike") : tr("%1 lamp").arg(toQt(sideNames.of(side)));
            for (const PixelRun& run : pixelRunsOf(design.lamps[side])) {
                addDrawing(drawRaster(run, side, levels),
                           tr("The levels of %1, from black at 0 to white at 100 %: %2.")
                               .arg(toQt(run.module->name), whose));
            }
            if (pixelCount(design.lamps[side]) == sourceCount(design.lamps[side])) {
                continue;
            }
            const auto matrix = drawMatrix(design, levels, side);
            if (!matrix) {
                addText(tr("Levels in percent, by source number: %1.").arg(whose));
                add(ReportBlocks::Grid{levelBlockListing(design, levels, side)});
                continue;
            }
            addDrawing(
                *matrix,
                tr("Each source's number and level in percent, placed as its light lands: %1.").arg(whose));
        }
        report_.tables.push_back(levelListing(design, levels));
    }

    void addView(ViewKind kind, const QString& caption) {
        addDrawing(drawView(kind, *renderer_, kind == ViewKind::Plot ? plotInput(overAngles_) : shown_.input,
                            {.probes = request_->project.probes}),
                   caption);
    }

    void addRule(const Rule& rule, const std::vector<Check>& checks) {
        const Check& worst = worstCheck(checks);
        add(ReportBlocks::Heading{toQt(rule.name), 2});
        Listing facts{"",
                      {"", ""},
                      {{{"Result"}, verdictCell(worst.verdict)},
                       {{"Judged"}, {describeLampsOf(checks)}},
                       {{"Aim"}, {describeAim(worst)}},
                       {{"Edition"}, {rule.edition}},
                       {{"Verification"}, {std::string(describeVerification(rule.verification))}},
                       {{"Source"}, {rule.source}},
                       {{"Coverage"}, {describeMissing(rule, worst), {}, Tone::Doubtful}}}};
        std::erase_if(facts.rows, [](const auto& row) { return row.back().text.empty(); });
        add(ReportBlocks::Grid{.listing = facts, .headless = true, .staysWithNext = true});

        const LampChoice lamp = worst.ofMean ? overAngles_ : worst.lamps;
        addDrawing(drawRule(rule, worst, request_->beam.design, plotInput(lamp)),
                   tr("The rule's points and zones. A cross marks where a requirement fails."));
        Listing listing = checkListing(rule, checks);
        listing.name += "-" + rule.id;
        addTable(listing);
        addText((QStringList(tr("The margin is to the nearer limit, as a share of it. A line or zone is given "
                                "at its worst place.")) +
                 toQt(rule.notes))
                    .join(' '),
                true);
    }

    void addRobustness(const Robustness& study) {
        const Rule& rule = request_->rules.front();
        addText(tr("%1, %2: %3")
                    .arg(toQt(rule.name), toQt(describeLamps(study.nominal)), toQt(describeTrials(study))));
        if (const Listing trials = trialListing(rule, study); !trials.rows.empty()) {
            addTable(trials);
        }
        if (study.outages.size() < 2) {
            return;
        }
        Listing outages = outageListing(rule, request_->beam.design, study);
        report_.tables.push_back(outages);
        const auto critical =
            std::ranges::count_if(study.outages, [](const Outage& outage) { return outage.failures > 0; });
        outages.rows.resize(critical);
        add(ReportBlocks::Heading{tr("With one source dark"), 2});
        addText(toQt(describeOutages(study)));
        if (critical > 0) {
            add(ReportBlocks::Grid{outages});
        }
    }

    void addComparison() {
        std::vector<ShownBeam> beams;
        std::vector<BeamMetrics> metrics;
        QStringList names;
        for (const NamedBeam& beam : data_->compared) {
            names << toQt(letterOf(beams.size()) + ": " + beam.title() +
                          (isSynthetic(beam.design) ? " (synthetic)." : "."));
            beams.push_back(shownBeamOf(beam, overAngles_, request_->lamps));
            beams.back().input.lamps = overAngles_;
            metrics.push_back(metricsOf(beams.back().input.lighting));
        }
        addText(names.join("  "));
        addTable(comparisonListing(metrics));
        const ViewSettings& settings = request_->project.views;
        addDrawing(drawContrast(beams, settings, CompareMode::IsoLines, 1),
                   tr("Lines of equal intensity, in cd."));
        for (std::size_t other = 1; other < beams.size(); ++other) {
            addDrawing(drawContrast(beams, settings, CompareMode::Difference, other),
                       tr("Orange where %1 is brighter than A, and blue where it is darker.")
                           .arg(toQt(letterOf(other))));
        }
    }

    void addSequences() {
        addText(tr("The charts give the most facing lux on each road user's protected area. A dashed line is "
                   "its limit, and triangles mark where that is broken. A tick is 20 ms."));
        addTable(sequenceListing(*data_));
        for (const auto& [sequence, overview] : data_->sequences) {
            if (overview && !overview->readings.empty()) {
                add(drawCharts(std::array{chartOf(sequence, *overview)}));
            }
        }
    }

    void addTracks(const TrackResults& results) {
        add(ReportBlocks::Heading{tr("FMVSS 108 adaptive beam"), 2});
        addTable(scenarioListing(results));
        addText(toQt(describeScenarioAssumptions(results.setUp)), true);
        for (std::size_t i = 0; i + 1 < results.scenarios.size(); i += 2) {
            add(drawCharts(std::array{chartOf(results.scenarios[i]), chartOf(results.scenarios[i + 1])}));
        }
        add(ReportBlocks::Heading{tr("IIHS approaches"), 2});
        addTable(approachListing(results));
        addText(toQt(describeApproachAssumptions()), true);
    }

    Status addChecksums() {
        return checksumListing(*request_).map([&](const Listing& listing) {
            addText(tr("Beamwright %1 gives these results again from the same inputs.").arg(toQt(version())));
            if (!request_->origin.empty()) {
                addText(toQt(request_->origin));
            }
            add(ReportBlocks::Grid{.listing = listing, .code = true});
            report_.tables.push_back(listing);
        });
    }

    Status addSection(Section section) {
        switch (section) {
        case Section::Summary:
            addSummary();
            break;
        case Section::SetUp:
            addTable(setUpListing(request_->beam.design, request_->beam.levels));
            break;
        case Section::LevelTables:
            addLevels();
            break;
        case Section::Plot:
            addView(ViewKind::Plot,
                    tr("Luminous intensity as on a goniometer, on a logarithmic scale. %1")
                        .arg(toQt(describeCoverage(coveredExtent(shown_.input.lighting.overAngles)))));
            break;
        case Section::Wall:
            addView(ViewKind::Wall,
                    tr("The light of %1, as mounted and aimed. Red lines mark the lamps' positions.")
                        .arg(lampsInSpace()));
            break;
        case Section::Bird:
            addView(ViewKind::Bird, tr("The light of %1 on the road, from above.").arg(lampsInSpace()));
            break;
        case Section::Driver:
            addView(ViewKind::Driver, tr("The light of %1 from the driver's seat.").arg(lampsInSpace()));
            break;
        case Section::Rules:
            for (std::size_t i = 0; i < data_->checks.size(); ++i) {
                addRule(request_->rules[i], data_->checks[i]);
            }
            break;
        case Section::Scattering:
            if (data_->robustness) {
                addRobustness(*data_->robustness);
            }
            break;
        case Section::Compared:
            addComparison();
            break;
        case Section::Sequences:
            addSequences();
            break;
        case Section::Tracks:
            if (data_->tracks) {
                addTracks(*data_->tracks);
            }
            break;
        case Section::Checksums:
            return addChecksums();
        }
        return {};
    }

    const ReportRequest* request_;
    const ReportData* data_;
    const Result<Renderer>* renderer_;
    ComposedReport report_;
    LampChoice overAngles_ = LampChoice::Left;
    ShownBeam shown_;
};

} // namespace

QString titleOf(Section section) {
    constexpr Names<Section, sectionNames.spellings.size()> titles{
        {"Summary", "Set-up", "Levels", "Candela plot", "Measuring wall", "Bird view", "Driver view", "Rules",
         "Robustness", "Comparison", "Glare in sequences", "Track tests", "Version and checksums"}};
    return toQt(titles.of(section));
}

Result<ComposedReport> composeReport(const ReportRequest& request, const ReportData& data,
                                     const Result<Renderer>& renderer) {
    return Composer(request, data, renderer).compose();
}

} // namespace beamwright
