#include "render/frame/drive_frame.h"

namespace beamwright {

Frame frameOfDrive(const DriveStage& stage, std::size_t design, const Pane& pane, PixelSize size) {
    Frame frame;
    frame.shot = {stage.scene, pane.camera, pane.area, size};
    frame.beam = stage.ours.at(design).inSpace;
    frame.otherBeams = stage.traffic;
    frame.shadows = true;
    frame.headlamps = stage.headlampsFrom(pane.camera.eye, design);
    return frame;
}

} // namespace beamwright
