#include "tests/support/roads.h"

#include "core/formats/png_file.h"
#include "core/opendrive/opendrive_reader.h"
#include "tests/support/files.h"

#include <fmt/core.h>

namespace beamwright::test {

std::string laneXml(int id, double width, const std::string& more, const std::string& type) {
    return fmt::format(R"(<lane id="{}" type="{}"><width sOffset="0" a="{}" b="0" c="0" d="0"/>{}</lane>)", id,
                       type, width, more);
}

std::string sectionXml(double s, const std::string& left, const std::string& right) {
    return fmt::format(
        R"(<laneSection s="{}"><left>{}</left><center><lane id="0"/></center><right>{}</right></laneSection>)",
        s, left, right);
}

std::string RoadXml::text() const {
    return fmt::format(
        "<road id=\"{0}\" length=\"{1}\" {2}>\n<planView><geometry s=\"0\" x=\"{3}\" y=\"{4}\" hdg=\"{5}\" "
        "length=\"{1}\">\n{6}</geometry></planView>\n<lanes>{7}</lanes>\n{8}</road>\n",
        id, length, attributes, origin.position.x, origin.position.y, origin.heading, curve, lanes, more);
}

std::string openDriveOf(const std::string& content) {
    return "<OpenDRIVE><header revMajor=\"1\" revMinor=\"7\"/>\n" + content + "</OpenDRIVE>\n";
}

SharedNetwork networkOf(const RoadXml& road) {
    return valueOf(readOpenDrive({"a.xodr", openDriveOf(road.text())}, unexpectedWarning));
}

Path publicFolder(const std::string& name) {
    const Path folder = inRepository("../shared/" + name);
    return std::filesystem::is_directory(folder) ? folder : Path();
}

DrivePlan emptyRoadPlan(const Design& design, const SharedNetwork& network) {
    return {{.route = valueOf(Route::find(network)),
             .traffic = Traffic::None,
             .speed = 0.0,
             .beam = DriveBeam::High},
            {},
            {design}};
}

void driveFor(LiveDrive& drive, double seconds, const Controls& controls) {
    for (std::size_t tick = 0; tick < tickAt(seconds); ++tick) {
        valueOf(drive.step(controls));
    }
}

Path writeWedge(const Scratch& scratch, double size) {
    scratch.write("skin.png", valueOf(encodePng({2, 2}, 8, std::array<std::uint16_t, 4>{255, 0, 0, 128})));
    scratch.write("wedge.mtl", "newmtl skin\nKd 0 0 0\nmap_Kd C:\\work\\SKIN.png\n");
    return scratch.write(
        "wedge.obj",
        fmt::format(
            "mtllib wedge.mtl\nusemtl skin\nv 0 0 0\nv {0} 0 0\nv 0 {1} 0\nv 0 0 {0}\nvt 0 0\nvt 1 0\nvt 0 1\n"
            "f 1/1 3/3 2/2\nf 1/1 2/2 4/3\nf 1/1 4/2 3/3\nf 2/1 3/2 4/3\n",
            size, 2.0 * size));
}

} // namespace beamwright::test
