#include "core/world/road_mesh.h"

#include "core/road/cross_section.h"
#include "core/scene/shapes.h"
#include "core/things/materials.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec4.hpp>

#include <cmath>

namespace beamwright {
namespace {

/// Textures count from a multiple of this, which the usual dashes divide, so that single precision lasts.
constexpr double texturePeriod = 3600.0;

Material surfaceOf(LaneUse use) {
    if (use == LaneUse::Grass) {
        return materials::grass();
    }
    return use == LaneUse::Footway ? materials::paving() : materials::asphalt();
}

Material withMarks(Material material, const std::vector<RoadMark>& marks, double s) {
    if (!marks.empty() && marks.front().start <= s) {
        const RoadMark& mark = itemAt(marks, s);
        for (const Stripe& stripe :
             std::span(mark.stripes).first(std::min(mark.stripes.size(), mostMarkings))) {
            const glm::vec4 numbers(stripe.offset, stripe.width, stripe.dash, stripe.gap);
            material.markings.push_back({numbers.x, numbers.y, numbers.z, numbers.w});
        }
        material.paint = mark.yellow && !mark.stripes.empty() ? materials::yellowPaint : material.paint;
    }
    return material;
}

/// Whether straight edges from one cut to another stay close to the true ones. Light grazes the road, so
/// heights matter most.
bool isFlatBetween(const NetworkIndex::Stretch& stretch, const CrossSection& from, const CrossSection& to) {
    return std::ranges::all_of(std::array{0.25, 0.5, 0.75}, [&](double share) {
        const CrossSection cut(*stretch.road, *stretch.section, std::lerp(from.s(), to.s(), share));
        return std::ranges::all_of(std::array{&Bounds::least, &Bounds::most}, [&](double Bounds::*edge) {
            const auto pointOf = [&](const CrossSection& own) { return own.pointAt(own.edges().*edge); };
            const glm::dvec3 error = pointOf(cut) - pointOf(from) - share * (pointOf(to) - pointOf(from));
            const double twist = glm::distance(from.normalAt(0.0), to.normalAt(0.0)) * cut.edges().length();
            return std::abs(error.z) < 0.003 &&
                   std::abs(glm::dot(glm::dvec2(error), cut.plan().left())) < 0.015 && twist < 0.1;
        });
    });
}

std::vector<CrossSection> cutsOf(const NetworkIndex::Stretch& stretch) {
    std::vector<CrossSection> done{{*stretch.road, *stretch.section, stretch.along.least}};
    std::vector<CrossSection> ahead{{*stretch.road, *stretch.section, stretch.along.most}};
    while (!ahead.empty()) {
        if (ahead.back().s() - done.back().s() < 1.0 || isFlatBetween(stretch, done.back(), ahead.back())) {
            done.push_back(ahead.back());
            ahead.pop_back();
        } else {
            ahead.emplace_back(*stretch.road, *stretch.section, (done.back().s() + ahead.back().s()) / 2.0);
        }
    }
    return done;
}

/// Builds ribbons along one stretch.
class Paver {
public:
    Paver(Modeller& model, const glm::dvec3& origin, const NetworkIndex::Stretch& stretch)
        : model_(&model), origin_(origin), stretch_(stretch), cuts_(cutsOf(stretch)) {}

    /// Each half of a lane has the markings of the edge that it lies at, so that the shader can filter them.
    void addLane(const Lane& lane, const std::vector<RoadMark>& innerMarks, const Lane* inside) {
        const Material inner = withMarks(surfaceOf(lane.use), innerMarks, stretch_.along.middle());
        const Material outer = withMarks(surfaceOf(lane.use), lane.marks, stretch_.along.middle());
        const auto addPart = [&](const Material& material, double from, double to, double marked) {
            addRibbon(
                material,
                [&](const CrossSection& cut) {
                    return std::array{onLane(cut, lane, from, marked), onLane(cut, lane, to, marked)};
                },
                lane.id > 0);
        };
        if (inner.markings.empty() || outer.markings.empty()) {
            addPart(inner.markings.empty() ? outer : inner, 0.0, 1.0, inner.markings.empty() ? 1.0 : 0.0);
        } else {
            addPart(inner, 0.0, 0.5, 0.0);
            addPart(outer, 0.5, 1.0, 1.0);
        }
        if (inside != nullptr && !(lane.heights.empty() && inside->heights.empty())) {
            addRibbon(
                materials::thin(materials::concrete()),
                [&](const CrossSection& cut) {
                    std::array kerb{onLane(cut, *inside, 1.0, 0.0), onLane(cut, lane, 0.0, 0.0)};
                    kerb[0].normal = kerb[1].normal = glm::vec3(cut.plan().left(), 0.0);
                    return kerb;
                },
                true);
        }
    }

    /// On the side of `sign`, unless another road lies there.
    void addVerge(double sign, const std::vector<RoadMark>& marks, const Ground& ground) {
        const auto at = [&](const CrossSection& cut, const glm::dvec2& profile) {
            const double t = sign > 0.0 ? cut.edges().most : cut.edges().least;
            Vertex vertex = onRoad(cut, t, cut.laneHeightAt(t) - profile.y, t);
            vertex.position += glm::vec3(sign * profile.x * cut.plan().left(), 0.0);
            vertex.onSurface.y += static_cast<float>(sign * profile.x);
            return vertex;
        };
        for (std::size_t part = 1; part < vergeProfile.size(); ++part) {
            const CrossSection& middle = cuts_[cuts_.size() / 2];
            const glm::dvec2 outward(vergeProfile[part - 1].x + 1.0, 0.0);
            if (ground.hasOtherRoadAt(glm::dvec3(at(middle, outward).position) + origin_, *stretch_.road)) {
                return;
            }
            addRibbon(
                part == 1 ? withMarks(materials::grass(), marks, middle.s() - 1e-6) : materials::grass(),
                [&](const CrossSection& cut) {
                    return std::array{at(cut, vergeProfile[part - 1]), at(cut, vergeProfile[part])};
                },
                sign > 0.0);
        }
    }

private:
    [[nodiscard]] Vertex onRoad(const CrossSection& cut, double t, double lift, double marked) const {
        return {cut.pointAt(t) + glm::dvec3(0.0, 0.0, lift) - origin_,
                cut.normalAt(t),
                {cut.s() - texturePeriod * std::floor(stretch_.along.least / texturePeriod), t},
                static_cast<float>(marked)};
    }

    /// Shares go from the lane's inner edge to its outer one.
    [[nodiscard]] Vertex onLane(const CrossSection& cut, const Lane& lane, double share, double marked) const {
        const LaneSpan& span = cut.spanOf(lane.id);
        const LaneHeight height = lane.heights.empty() ? LaneHeight{} : itemAt(lane.heights, cut.s());
        return onRoad(cut, std::lerp(span.inner, span.outer, share),
                      std::lerp(height.inner, height.outer, share), std::lerp(span.inner, span.outer, marked));
    }

    template <typename Edges>
    void addRibbon(const Material& material, const Edges& edgesAt, bool goesLeft) {
        Mesh& mesh = model_->of(material);
        const std::size_t right = goesLeft ? 0 : 1;
        std::array<Vertex, 2> before = edgesAt(cuts_.front());
        for (const CrossSection& cut : std::span(cuts_).subspan(1)) {
            const std::array<Vertex, 2> now = edgesAt(cut);
            if (now[0].position != now[1].position || before[0].position != before[1].position) {
                addFacet(mesh, {before[right], now[right], now[1 - right], before[1 - right]});
            }
            before = now;
        }
    }

    Modeller* model_;
    glm::dvec3 origin_;
    NetworkIndex::Stretch stretch_;
    std::vector<CrossSection> cuts_;
};

} // namespace

void addStretch(Modeller& model, const glm::dvec3& origin, const NetworkIndex::Stretch& stretch,
                const Ground& ground, const Network& network) {
    // The roads of a junction overlap. A millimetre or so between them keeps them from fighting for a pixel.
    const double lift = stretch.road->inJunction
                            ? 0.001 * static_cast<double>(1 + (stretch.road - network.roads.data()) % 12)
                            : 0.0;
    Paver paver(model, origin - glm::dvec3(0.0, 0.0, lift), stretch);
    for (const auto& [side, sign] : {std::pair(&stretch.section->left, 1.0), {&stretch.section->right, -1.0}}) {
        const Lane* inside = nullptr;
        for (const Lane& lane : *side) {
            paver.addLane(lane, inside ? inside->marks : stretch.section->centreMarks, inside);
            inside = &lane;
        }
        paver.addVerge(sign, inside ? inside->marks : stretch.section->centreMarks, ground);
    }
}

void addLand(Modeller& model, const glm::dvec3& origin, const Ground& ground) {
    constexpr auto steps = static_cast<std::size_t>(Plot::side / Ground::landStep);
    const glm::dvec2 onTexture =
        glm::dvec2(origin) - texturePeriod * glm::floor(glm::dvec2(origin) / texturePeriod);
    std::array<std::array<glm::vec3, steps + 1>, steps + 1> points{};
    bool isLevel = true;
    for (std::size_t x = 0; x <= steps; ++x) {
        for (std::size_t y = 0; y <= steps; ++y) {
            const glm::dvec2 place = Ground::landStep * glm::dvec2(x, y);
            points[x][y] = {place, ground.landAt(glm::dvec2(origin) + place) - origin.z};
            isLevel = isLevel && std::abs(points[x][y].z - points[0][0].z) < 0.003F;
        }
    }
    const auto vertex = [&](std::size_t x, std::size_t y) {
        const glm::vec3 along = points[std::min(x + 1, steps)][y] - points[std::max<std::size_t>(x, 1) - 1][y];
        const glm::vec3 across = points[x][std::min(y + 1, steps)] - points[x][std::max<std::size_t>(y, 1) - 1];
        return Vertex{points[x][y],
                      isLevel ? glm::vec3(0.0F, 0.0F, 1.0F) : glm::normalize(glm::cross(along, across)),
                      glm::vec2(onTexture) + glm::vec2(points[x][y])};
    };
    const std::size_t stride = isLevel ? steps : 1;
    for (std::size_t x = 0; x < steps; x += stride) {
        for (std::size_t y = 0; y < steps; y += stride) {
            addFacet(model.of(materials::grass()), {vertex(x, y), vertex(x + stride, y),
                                                    vertex(x + stride, y + stride), vertex(x, y + stride)});
        }
    }
}

} // namespace beamwright
