#include "core/opendrive/opendrive_reader.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/files/xml_document.h"
#include "core/opendrive/parts.h"

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include <set>

namespace beamwright {
namespace opendrive {
namespace {

PlanCurve curveOf(const Element& geometry, double length) {
    const PlanPoint origin{{geometry.number("x", coordinateBounds), geometry.number("y", coordinateBounds)},
                           geometry.number("hdg", {-1e4, 1e4})};
    constexpr Bounds curvatureBounds{-1e3, 1e3};
    if (geometry["line"].exists()) {
        return PlanCurve::spiral(origin, length, 0.0, 0.0);
    }
    if (const Element arc = geometry["arc"]; arc.exists()) {
        const double curvature = arc.number("curvature", curvatureBounds);
        return PlanCurve::spiral(origin, length, curvature, curvature);
    }
    if (const Element spiral = geometry["spiral"]; spiral.exists()) {
        return PlanCurve::spiral(origin, length, spiral.number("curvStart", curvatureBounds),
                                 spiral.number("curvEnd", curvatureBounds));
    }
    if (const Element polynomial = geometry["poly3"]; polynomial.exists()) {
        return PlanCurve::polynomial(origin, length, polynomial.cubic(0.0));
    }
    const Element parametric = geometry["paramPoly3"];
    if (!parametric.exists()) {
        geometry.refuse("expected <line>, <arc>, <spiral>, <poly3> or <paramPoly3> in it");
    }
    const std::string range = parametric.word("pRange");
    if (!range.empty() && range != "arclength" && range != "normalized") {
        parametric.refuse(R"(expected "arcLength" or "normalized" as "pRange", but found )" +
                          inQuotes(parametric.text("pRange")));
    }
    return PlanCurve::parametric(origin, length, parametric.cubic(0.0, "U"), parametric.cubic(0.0, "V"),
                                 range == "arclength" ? length : 1.0);
}

std::vector<PlanPiece> readPlan(const Element& planView) {
    std::vector<PlanPiece> plan;
    for (const Element& geometry : planView.all("geometry")) {
        const double length = geometry.number("length", {0.0, alongBounds.most});
        if (length < 1e-9) {
            continue;
        }
        PlanPiece piece{geometry.number("s", alongBounds), curveOf(geometry, length)};
        const glm::dvec2 origin{geometry.number("x", coordinateBounds), geometry.number("y", coordinateBounds)};
        for (const double share : {0.0, 0.5, 1.0}) {
            if (glm::distance(piece.curve.at(share * length).position, origin) > 2.0 * length + 1000.0) {
                geometry.refuse("its curve reaches much further than its length. Is \"pRange\" right?");
            }
        }
        if (!plan.empty() && glm::distance(plan.back().curve.at(piece.start - plan.back().start).position,
                                           piece.curve.at(0.0).position) > 0.1) {
            geometry.note("a piece of the reference line starts over 10 cm from the end of the one before");
        }
        plan.push_back(std::move(piece));
    }
    sortByStart(plan);
    return plan;
}

std::vector<CrossShape> readShapes(const Element& lateral) {
    std::map<double, Profile> byPlace;
    for (const Element& shape : lateral.all("shape")) {
        byPlace[shape.number("s", alongBounds)].push_back(shape.cubic(shape.number("t", asideBounds)));
    }
    std::vector<CrossShape> shapes;
    for (auto& [start, heights] : byPlace) {
        sortByStart(heights);
        shapes.push_back({start, std::move(heights)});
    }
    return shapes;
}

RoadLink linkOf(const Element& link) {
    return {link.text("elementId"), link.word("elementType") == "junction", link.word("contactPoint") != "end"};
}

NetworkRoad readRoad(const Element& element, std::vector<Prism>& prisms) {
    element.noteOthers(
        {"link", "type", "planView", "elevationProfile", "lateralProfile", "lanes", "objects", "signals"});
    const Element lateral = element["lateralProfile"];
    lateral.noteOthers({"superelevation", "shape"});
    NetworkRoad road{.id = element.requiredText("id"),
                     .name = element.text("name"),
                     .length = element.number("length", {0.0, alongBounds.most}),
                     .inJunction = element.has("junction") && element.text("junction") != "-1",
                     .leftHand = element.word("rule") == "lht",
                     .predecessor = linkOf(element["link"]["predecessor"]),
                     .successor = linkOf(element["link"]["successor"]),
                     .plan = readPlan(element["planView"]),
                     .elevation = element["elevationProfile"].profile("elevation", "s"),
                     .superelevation = lateral.profile("superelevation", "s"),
                     .shapes = readShapes(lateral)};
    if (road.plan.empty() && road.length < 1e-3) {
        element.note("a road without length is left out");
        return road;
    }
    if (road.plan.empty()) {
        element.refuse("expected a <planView> with a <geometry> in it");
    }
    if (std::abs(road.plan.back().start + road.plan.back().curve.length() - road.length) > 0.1) {
        element.note("a road's length differs by over 10 cm from that of its geometry");
    }
    readLanes(element["lanes"], road);
    if (road.sections.empty()) {
        element.refuse("expected <lanes> with a <laneSection> in it");
    }
    readObjects(element["objects"], road, prisms);
    readSignals(element["signals"], road);
    return road;
}

void readJunction(const Element& junction, std::vector<Connection>& connections) {
    if (const std::string type = junction.word("type"); type == "virtual" || type == "crossing") {
        junction.note(fmt::format("no route turns at a junction of the type {}", inQuotes(type)));
        return;
    }
    junction.noteOthers({"connection", "priority", "controller", "planView"});
    for (const Element& element : junction.all("connection")) {
        Connection connection{junction.requiredText("id"), element.text("incomingRoad"),
                              element.requiredText(element.has("linkedRoad") ? "linkedRoad" : "connectingRoad"),
                              element.word("contactPoint") != "end"};
        for (const Element& link : element.all("laneLink")) {
            connection.lanes.emplace_back(link.laneId("from"), link.laneId("to"));
        }
        connections.push_back(std::move(connection));
    }
}

void checkHeader(const Element& header) {
    const std::string minor = header.text("revMinor");
    if (header.exists() &&
        (header.text("revMajor") != "1" || minor.size() != 1 || minor < "4" || minor > "8")) {
        header.note(fmt::format("this is version {}, and is read as 1.4 to 1.8 are",
                                inQuotes(header.text("revMajor") + "." + minor)));
    }
}

Network readNetwork(const Element& root) {
    root.noteOthers({"header", "road", "junction", "controller", "junctionGroup"});
    checkHeader(root["header"]);
    Network network;
    std::set<std::string> ids;
    double length = 0.0;
    for (const Element& element : root.all("road")) {
        NetworkRoad road = readRoad(element, network.prisms);
        length += road.length;
        if (!ids.insert(road.id).second) {
            element.refuse("expected an id of its own, but " + inQuotes(road.id) + " is taken");
        }
        if (length > limits::networkMetres) {
            element.refuse(
                fmt::format("expected at most {} km of road in a file", limits::networkMetres / 1000));
        }
        if (!road.plan.empty()) {
            network.roads.push_back(std::move(road));
        }
    }
    if (network.roads.empty()) {
        root.refuse("expected a <road> in it");
    }
    for (const Element& junction : root.all("junction")) {
        readJunction(junction, network.connections);
    }
    return network;
}

} // namespace
} // namespace opendrive

Result<SharedNetwork> readOpenDrive(TextFile file, const Warn& warn) {
    return parseXml(file.name, file.text, XmlEncoding::Utf8)
        .and_then([&](const auto& document) -> Result<SharedNetwork> {
            opendrive::Reading reading(file);
            const pugi::xml_node root = document->document_element();
            if (lowerCase(root.name()) != "opendrive") {
                return fail(file.name, reading.lineOf(root),
                            "expected <OpenDRIVE>, but found " + inQuotes(root.name()) + ".");
            }
            try {
                Network network = opendrive::readNetwork({root, reading});
                reading.report(warn);
                network.source = std::move(file.text);
                return std::make_shared<const Network>(std::move(network));
            } catch (const opendrive::Refusal& refusal) {
                return fail(file.name, refusal.line, refusal.what());
            }
        });
}

Result<SharedNetwork> readOpenDriveFile(const Path& path, const Warn& warn) {
    return readTextFile(path).and_then([&](TextFile&& file) { return readOpenDrive(std::move(file), warn); });
}

bool isOpenDriveFile(const Path& path) {
    return extensionOf(path) == ".xodr";
}

} // namespace beamwright
