#include "ui/drive/drive_widget.h"

#include "ui/drive/drive_wording.h"
#include "ui/views/figure.h"
#include "ui/widgets/dragging.h"
#include "ui/widgets/wording.h"

#include <QMouseEvent>
#include <glm/common.hpp>

#include <cmath>

namespace beamwright {
namespace {

constexpr std::array movingResolutions{1.0, 0.7, 0.5, 0.35};

constexpr std::array<std::array<int, 2>, 4> drivingKeys{{{Qt::Key_Left, Qt::Key_A},
                                                         {Qt::Key_Right, Qt::Key_D},
                                                         {Qt::Key_Up, Qt::Key_W},
                                                         {Qt::Key_Down, Qt::Key_S}}};

bool isDrivingKey(const QKeyEvent& event) {
    return std::ranges::any_of(drivingKeys,
                               [&](const auto& keys) { return std::ranges::count(keys, event.key()) > 0; });
}

QString readoutOf(const DriveReading& reading) {
    const QString lux = (reading.sensor.normal == facingNormal ? QObject::tr("%1 lx facing")
                                                               : QObject::tr("%1 lx on the surface"))
                            .arg(measureText(reading.lux.value));
    return QStringList{placeText(Sensor{glm::round(10.0 * reading.sensor.position) / 10.0}),
                       shadowedText(lux, reading.lux, reading.shadowed),
                       measureText(reading.luminance) + " cd/m²"}
        .join("    ");
}

} // namespace

DriveWidget::DriveWidget(Driving& driving, const Result<Renderer>& renderer)
    : driving_(&driving), figure_(renderer), software_(renderer && renderer->isSoftware()),
      refiner_(*this, [this] { return sharpen(); }) {
    setObjectName("driveView");
    setAccessibleName(tr("Night drive"));
    setWindowTitle(tr("Night drive"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::CrossCursor);
    connect(&driving, &Driving::moved, this, &DriveWidget::redraw);
}

void DriveWidget::redraw() {
    stale_ = true;
    refiner_.stop();
    update();
}

void DriveWidget::setHead(const Pose& head) {
    figure_.setHead(head);
    redraw();
}

void DriveWidget::drawFigure(LiveDrive& drive, double resolution) {
    if (!driving_->isRunning()) {
        figure_.adaptation().forget(); // At rest, the eye has all the time it needs.
    }
    resolution_ = resolution;
    drawn_ = figure_.draw(drive, driving_->document().project().views, size(), resolution * devicePixelRatio());
}

bool DriveWidget::sharpen() {
    LiveDrive* drive = driving_->drive();
    if (drive == nullptr || stale_ || !isVisible() || driving_->isRunning()) {
        return false;
    }
    if (resolution_ < 1.0) {
        drawFigure(*drive, 1.0);
        return true;
    }
    return figure_.refine();
}

void DriveWidget::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    LiveDrive* drive = hasSources(driving_->document().design()) ? driving_->drive() : nullptr;
    if (drive != nullptr && std::exchange(stale_, false)) {
        QElapsedTimer timer;
        timer.start();
        drawFigure(*drive, software_ ? movingResolutions.at(coarseness_) : 1.0);
        // Each step halves the pixels, so the two limits lie far enough apart not to swing between two.
        const int verdict = static_cast<int>(timer.elapsed() > 75) - static_cast<int>(timer.elapsed() < 35);
        slowFrames_ = verdict * slowFrames_ >= 0 && verdict != 0 ? slowFrames_ + verdict : 0;
        if (std::abs(slowFrames_) == 3) {
            coarseness_ =
                std::clamp<int>(static_cast<int>(coarseness_) + verdict, 0, movingResolutions.size() - 1);
            slowFrames_ = 0;
        }
        refiner_.startAfterRest();
    }
    if (!hasSources(driving_->document().design())) {
        paintNotice(painter, rect(), palette(),
                    tr("No light yet.\nDrop photometry here, or a folder with a file per LED."));
    } else if (drive == nullptr || !drawn_) {
        paintNotice(painter, rect(), palette(), toQt(describe(drive ? drawn_.error() : driving_->error())));
    } else {
        const std::optional<DriveReading> reading = pointer_ ? figure_.readingAt(*pointer_) : std::nullopt;
        readout_ = reading ? readoutOf(*reading) : QString();
        const QString hint =
            driving_->isRunning() ? QString() : tr("Space drives. The arrow keys take the wheel.");
        figure_.paint(painter, *drive, driving_->document().project().probes, reading ? readout_ : hint);
    }
}

Result<QImage> DriveWidget::snapshot() {
    LiveDrive* drive = driving_->drive();
    redraw();
    const Project& project = driving_->document().project();
    return drive ? figure_.snapshot(*drive, project.views, size() * devicePixelRatio(),
                                    DriveFigure::mostSamples, project.probes)
                 : fail(driving_->error());
}

void DriveWidget::setFullScreen(bool on) {
    setWindowFlag(Qt::Window, on);
    if (on) {
        showFullScreen();
    } else {
        showNormal();
    }
    activateWindow();
    setFocus();
}

void DriveWidget::closeEvent(QCloseEvent* event) {
    event->ignore();
    setFullScreen(false);
}

void DriveWidget::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
}

void DriveWidget::moveCamera(const std::function<void(Viewpoint&)>& move, Gesture gesture) {
    if (const LiveDrive* drive = driving_->drive()) {
        // It sets out from wherever the camera was.
        Viewpoint view = viewpointOf(drive->plan().settings, drive->situation(), drive->road().side());
        view.name.clear();
        move(view);
        view.eye = glm::clamp(view.eye, eyeBounds.least, eyeBounds.most);
        view.eye.z = std::max(view.eye.z, 0.2);
        view.looks = {{std::remainder(view.looks.h.value, 360.0)},
                      {std::clamp(view.looks.v.value, -89.0, 89.0)}};
        view.fieldOfView.value =
            std::clamp(view.fieldOfView.value, fieldOfViewBounds.least, fieldOfViewBounds.most);
        driving_->edit(
            tr("Move the Camera"),
            [&](DriveSettings& settings) {
                settings.free = view;
                settings.camera = DriveCamera::Free;
            },
            gesture);
    }
}

void DriveWidget::mousePressEvent(QMouseEvent* event) {
    dragged_ = event->position();
    drag_ = {};
}

void DriveWidget::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const QPointF step = event->position() - dragged_;
    if (event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton) &&
        (drag_ != Gesture{} || isBeyondAClick(step))) {
        drag_ = drag_ == Gesture{} ? Gesture::begin() : drag_;
        dragged_ = event->position();
        const bool slides =
            event->buttons().testFlag(Qt::MiddleButton) || event->modifiers().testFlag(Qt::ShiftModifier);
        moveCamera(
            [&](Viewpoint& view) {
                const double perPixel = view.fieldOfView.value / width();
                if (slides) {
                    view.eye += poseOf({}, {view.looks.h, view.looks.v, {}}).parentFromLocal *
                                glm::dvec3(0.0, step.x(), step.y()) * (0.02 + 0.002 * view.eye.z);
                } else {
                    view.looks = {{view.looks.h.value - perPixel * step.x()},
                                  {view.looks.v.value + perPixel * step.y()}};
                }
            },
            drag_);
    }
    update();
}

void DriveWidget::mouseReleaseEvent(QMouseEvent* /*event*/) {
    drag_ = {};
}

void DriveWidget::mouseDoubleClickEvent(QMouseEvent* event) {
    dragged_ = event->position();
    if (const std::optional<DriveReading> reading = figure_.readingAt(event->position());
        reading && event->button() == Qt::LeftButton) {
        driving_->document().edit(tr("Pin Probe"), [&](Project& project, const Focus& /*focus*/) {
            project.probes.push_back(
                {freeProbeName(project),
                 Sensor{glm::round(100.0 * reading->sensor.position) / 100.0, reading->sensor.normal}});
        });
    }
}

void DriveWidget::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / 120.0;
    moveCamera(
        [&](Viewpoint& view) {
            if (event->modifiers().testFlag(Qt::ControlModifier)) {
                view.fieldOfView.value /= std::pow(1.2, notches);
            } else {
                view.eye += notches * (1.5 + 0.15 * view.eye.z) * unitVector(view.looks);
            }
        },
        wheel_.next());
}

void DriveWidget::sendKeys() {
    const auto held = [&](std::size_t which) {
        return keys_.contains(drivingKeys.at(which)[0]) || keys_.contains(drivingKeys.at(which)[1]) ? 1.0 : 0.0;
    };
    driving_->setKeys({held(0) - held(1), held(2), held(3)});
}

void DriveWidget::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && isWindow()) {
        setFullScreen(false);
    } else if (!isDrivingKey(*event) ||
               event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        QWidget::keyPressEvent(event);
    } else if (!event->isAutoRepeat()) {
        keys_.insert(event->key());
        sendKeys();
        driving_->edit(tr("Take the Wheel"),
                       [](DriveSettings& settings) { settings.control = Control::Manual; });
        driving_->setRunning(true);
    }
}

void DriveWidget::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat()) {
        keys_.erase(event->key());
        sendKeys();
    }
}

void DriveWidget::focusOutEvent(QFocusEvent* /*event*/) {
    keys_.clear();
    sendKeys();
}

void DriveWidget::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    update();
}

} // namespace beamwright
