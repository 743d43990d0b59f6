#pragma once

#include "core/drive/drive_stage.h"
#include "tests/support/files.h"

namespace beamwright::test {

/// A lane of one width, with whatever else is to stand in it.
[[nodiscard]] std::string laneXml(int id, double width = 3.5, const std::string& more = {},
                                  const std::string& type = "driving");

/// A section with these lanes; by default one on each side.
[[nodiscard]] std::string sectionXml(double s = 0.0, const std::string& left = laneXml(1),
                                     const std::string& right = laneXml(-1));

struct RoadXml {
    std::string id = "a";
    double length = 100.0;
    std::string curve = "<line/>";
    PlanPoint origin;
    std::string more; ///< Within <road>, as are the next within its tag and within <lanes>.
    std::string attributes;
    std::string lanes = sectionXml();

    [[nodiscard]] std::string text() const;
};

[[nodiscard]] std::string openDriveOf(const std::string& content);

/// Fails the test on a warning.
[[nodiscard]] SharedNetwork networkOf(const RoadXml& road);

/// The public files in ../shared/NAME, which are not part of the repository. Empty where they are absent.
[[nodiscard]] Path publicFolder(const std::string& name);

/// At rest at the start of the road, with nobody else on it.
[[nodiscard]] DrivePlan emptyRoadPlan(const Design& design, const SharedNetwork& network);

void driveFor(LiveDrive& drive, double seconds, const Controls& controls = {});

/// A tetrahedron with legs of `size` along x and z and twice that along y, as wedge.obj. Its texture is
/// skin.png, of 2 x 2 texels in the greys 255, 0, 0 and 128.
Path writeWedge(const Scratch& scratch, double size);

} // namespace beamwright::test
