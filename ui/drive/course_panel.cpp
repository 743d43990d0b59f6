#include "ui/drive/course_panel.h"

#include "core/drive/drive_cameras.h"
#include "core/project/project_drive.h"
#include "ui/drive/drive_wording.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/refresh_on.h"
#include "ui/widgets/wording.h"

#include <QLabel>
#include <QSlider>

namespace beamwright {
namespace {

constexpr int placeSteps = 1000;

} // namespace

CoursePanel::CoursePanel(Driving& driving)
    : driving_(&driving), form_(new DriveForm(driving.document())), place_(new QSlider(Qt::Horizontal)),
      note_(noteLabel("courseNote", true)) {
    setColumn({place_, note_, form_});
    setMinimumWidth(280);

    place_->setObjectName("drivePlace");
    place_->setAccessibleName(tr("Place on the route"));
    place_->setToolTip(tr("Puts the car back in its lane, at this place of the route"));
    place_->setRange(0, placeSteps);
    place_->setPageStep(placeSteps / 20);
    connect(place_, &QSlider::actionTriggered, this,
            [this] { driving_->restartAt(static_cast<double>(place_->sliderPosition()) / placeSteps); });
    refreshOn(driving.document(), &Document::changed, *this, [this] { refresh(); });
    refreshOn(driving, &Driving::moved, *this, [this] { showPlace(); });
}

void CoursePanel::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refresh();
    showPlace();
}

void CoursePanel::showPlace() {
    const LiveDrive* drive = isVisible() ? driving_->drive() : nullptr;
    place_->setEnabled(drive != nullptr);
    if (!drive) {
        return;
    }
    if (!place_->isSliderDown()) {
        place_->setValue(static_cast<int>(std::lround(drive->share() * placeSteps)));
    }
    const SharedRoute route = drive->surroundings().route;
    QString text = route ? tr("%1 km of route").arg(fixedText(route->length() / 1000.0, 2))
                         : tr("The sequence's own road sections");
    if (route && route->roads().size() > 1) {
        text += tr(", over %1 roads").arg(route->roads().size());
    }
    note_->setText(text + (route && route->isLeftHand() ? tr(", in left-hand traffic") : QString()));
}

void CoursePanel::addRoadFields(const Project& project) {
    const DriveSettings& settings = project.drive;
    const bool hasSequence = indexOf(project.sequences, settings.sequence).has_value();
    const std::vector<NamedRoad> roads = roadsOf(project);
    const auto take = [roads](Project& edited, std::optional<std::size_t> road) {
        edited.drive.route = road ? routeOn(roads.at(*road).network).value_or(nullptr) : nullptr;
    };
    form_->addHeading(tr("Road and traffic"));
    if (hasSequence) {
        form_->addNameChoice(
            "driveRoad", tr("Road"), tr("The sequence's"), namesOf(roads), roadNameOf(project, settings.route),
            [=](Project& edited, const std::string& name) { take(edited, indexOf(roads, name)); });
    } else {
        form_->addChoice("driveRoad", tr("Road"), toQt(namesOf(roads)),
                         indexOf(roads, roadNameOf(project, settings.route)).value_or(0), take);
    }
    form_->addNameChoice("driveSequence", tr("Sequence"), tr("None"), namesOf(project.sequences),
                         settings.sequence, [](Project& edited, const std::string& name) {
                             edited.drive.sequence = name;
                             edited.drive.control = name.empty() ? Control::Cruise : Control::Scripted;
                         });
    if (!hasSequence) {
        form_->addChoice("driveTraffic", tr("Traffic"), {tr("None"), tr("Light"), tr("Busy")},
                         static_cast<std::size_t>(settings.traffic), [](Project& edited, std::size_t index) {
                             edited.drive.traffic = static_cast<Traffic>(index);
                         });
    }
    form_->addNameChoice("trafficDesign", tr("Their lamps"), tr("Generic"), namesOf(project.designs),
                         settings.trafficDesign,
                         [](Project& edited, const std::string& name) { edited.drive.trafficDesign = name; });
}

void CoursePanel::addDrivingFields(const Project& project) {
    const DriveSettings& settings = project.drive;
    const QStringList controls = controlTitles().first(indexOf(project.sequences, settings.sequence) ? 3 : 2);
    form_->addHeading(tr("Our car"));
    form_->addChoice(
        "driveControl", tr("Driven"), controls, static_cast<std::size_t>(settings.control) % controls.size(),
        [](Project& edited, std::size_t index) { edited.drive.control = static_cast<Control>(index); });
    form_->addNumber("driveSpeed", {tr("Set speed"), "km/h", driveSpeedBounds, 0, 10.0}, settings.speed,
                     [](Project& edited, double speed) { edited.drive.speed = speed; });
    form_->addChoice(
        "driveBeam", tr("Beam"), driveBeamTitles(), static_cast<std::size_t>(settings.beam),
        [](Project& edited, std::size_t index) { edited.drive.beam = static_cast<DriveBeam>(index); });
    form_->addHeading(tr("Picture"));
    form_->addChoice("driveCamera", tr("Camera"), driveCameraTitles() + toQt(namesOf(settings.saved)),
                     cameraChoiceOf(settings),
                     [](Project& edited, std::size_t index) { chooseCamera(edited.drive, index); });
    form_->addNameChoice("splitDesign", tr("Split with"), tr("Nothing"), namesOf(project.designs),
                         settings.splitDesign,
                         [](Project& edited, const std::string& name) { edited.drive.splitDesign = name; });
    form_->addNumber("driveExposure", {tr("Brighter by"), tr("stops"), exposureBounds, 1, 0.5},
                     settings.exposure, [](Project& edited, double stops) { edited.drive.exposure = stops; });
}

void CoursePanel::refresh() {
    if (isVisible()) {
        addRoadFields(driving_->document().project());
        addDrivingFields(driving_->document().project());
        form_->showAdded();
    }
}

} // namespace beamwright
