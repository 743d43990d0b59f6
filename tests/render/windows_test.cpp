#include "core/scene/shapes.h"
#include "core/things/facades.h"
#include "tests/render/night_fixture.h"

#include <numeric>

namespace beamwright::test {
namespace {

class Windows : public NightFrame {
protected:
    /// A wall at x = 0 that faces us, with so many bays and storeys of 1 m, from its lower left corner at the
    /// origin.
    static Scene wallOf(float bays, const WindowLight& light, const glm::vec4& opening = Facade().opening) {
        Mesh wall{{.facade = Facade{opening}}, {}};
        const auto corner = [](float across, float up) {
            return Vertex{{0, -across, up}, {-1, 0, 0}, {across, up}};
        };
        addFacet(wall, {corner(0, 0), corner(bays, 0), corner(bays, bays), corner(0, bays)});
        return {.placed = {{makeShape({wall})}}, .windows = light};
    }

    /// Of 60 x 60 windows, row by row.
    std::vector<bool> litAt(double share, int seed) {
        look(wallOf(60, {share, seed, false}), {-100, -30, 30}, {1, 0, 0}, 0.3, {600, 600});
        const Field field = luminances();
        std::vector<bool> lit(3600);
        for (int i = 0; i < 3600; ++i) {
            lit[i] = field.at(i % 60 * 10 + 3, i / 60 * 10 + 5) > 0.0F;
        }
        return lit;
    }

    [[nodiscard]] double meanLuminance() const {
        const Field field = luminances();
        return std::accumulate(field.values.begin(), field.values.end(), 0.0) /
               static_cast<double>(field.size.count());
    }
};

TEST_F(Windows, TheShareThatIsLitIsTheSettingAndNoneGoesDarkAsItRises) {
    for (const int seed : {1, 77}) {
        std::vector<bool> before(3600);
        for (const double share : {0.0, 0.2, 0.5, 0.8, 1.0}) {
            const std::vector<bool> lit = litAt(share, seed);
            EXPECT_NEAR(static_cast<double>(std::ranges::count(lit, true)) / 3600.0, share, 0.03);
            EXPECT_TRUE(std::ranges::equal(before, lit, std::less_equal<>()));
            before = lit;
        }
    }
    EXPECT_EQ(litAt(0.5, 1), litAt(0.5, 1));
    EXPECT_NE(litAt(0.5, 1), litAt(0.5, 2));
}

TEST_F(Windows, TheyDifferInColourAndBrightness) {
    look(wallOf(20, {1.0, 1, false}), {-100, -10, 10}, {1, 0, 0}, 0.1, {200, 200});
    const auto [red, green, blue] = valueOf(viewport.luminance());
    std::vector<float> brightness;
    std::vector<float> warmth;
    for (int i = 0; i < 400; ++i) {
        const auto [column, row] = std::pair(i % 20 * 10 + 3, i / 20 * 10 + 5);
        brightness.push_back(green.at(column, row));
        warmth.push_back(red.at(column, row) / blue.at(column, row));
    }
    EXPECT_GT(std::ranges::max(brightness), 4.0F * std::ranges::min(brightness));
    EXPECT_GT(std::ranges::max(warmth), 3.0F * std::ranges::min(warmth));
}

TEST_F(Windows, ACurtainHangsWhereThePapersFunctionIsLow) {
    for (const int storey : {0, 1, 2, 5}) {
        look(wallOf(8, {1.0, 1, false}, {0, 0, 1, 1}), {-10, -2.5, storey + 0.4}, {1, 0, 0}, 0.05, {200, 4});
        const Field field = luminances();
        const auto passing = [&](int column) {
            const double x = 0.3 * (2.0 + (column + 0.5) / 200.0) + storey;
            const double t =
                std::clamp((std::cos(2.0 * (std::sin(5.0 * x) + std::sin(2.0 * x))) + 0.5) / 0.2, 0.0, 1.0);
            return 0.4 + 0.6 * t * t * (3.0 - 2.0 * t);
        };
        for (int column = 5; column < 200; column += 10) {
            EXPECT_NEAR(field.at(column, 2) / field.at(1, 2), passing(column) / passing(1), 0.01)
                << storey << " " << column;
        }
    }
}

TEST_F(Windows, ARoomLiesBehindTheGlass) {
    // What one point of the glass shows, from two sides.
    const auto differences = [&](bool rooms) {
        int count = 0;
        for (int bay = 0; bay < 8; ++bay) {
            const glm::dvec3 point(0, -bay - 0.4, 0.5);
            std::vector<float> seen;
            for (const double side : {-2.0, 2.0}) {
                look(wallOf(8, {1.0, 1, rooms}), point + glm::dvec3(-3, side, 0), {3, -side, 0}, 0.005, {5, 5});
                seen.push_back(luminances().at(2, 2));
            }
            count += std::abs(seen[0] / seen[1] - 1.0F) > 0.05F ? 1 : 0;
        }
        return count;
    };
    EXPECT_EQ(differences(false), 0);
    EXPECT_GE(differences(true), 3);
}

TEST_F(Windows, FarAwayTheyKeepTheirLightAndDoNotShimmer) {
    const Scene wall = wallOf(100, {0.5, 1, true});
    look(wall, {-1000, -50, 50}, {1, 0, 0}, 0.04, {800, 800});
    const double near = meanLuminance();
    look(wall, {-1000, -50, 50}, {1, 0, 0}, 0.04, {37, 37});
    EXPECT_NEAR(meanLuminance() / near, 1.0, 0.05);
    // Three pixels to a window, and two windows to a pixel. A twentieth of a pixel aside, little may change.
    for (const int pixels : {240, 37}) {
        look(wall, {-1000, -50, 50}, {1, 0, 0}, 0.04, {pixels, pixels});
        const Field before = luminances();
        look(wall, {-1000, -50 + 4.0 / pixels, 50}, {1, 0, 0}, 0.04, {pixels, pixels});
        const float most = 0.08F * std::ranges::max(before.values);
        EXPECT_TRUE(std::ranges::equal(before.values, luminances().values,
                                       [&](float a, float b) { return std::abs(a - b) <= most; }));
    }
}

TEST_F(Windows, AnImportedModelGetsThemOnItsWallsOrInTheHolesOfItsTexture) {
    Mesh box{{.twoSided = true}, {}};
    addBox(box, {0, 0, 0}, {1200, 1200, 900});
    const auto lookAtModel = [&](const Mesh& mesh, const glm::dvec3& eye, const glm::dvec3& toward) {
        const UserModel model{"house", makeShape({mesh}), 0.01, UpAxis::Z, true};
        Placement placed = uprightOf(model);
        placed.shape = withWindows(model);
        look({.placed = {placed}, .windows = {1.0, 1, false}}, eye, toward, 0.1, {90, 90});
        const Field field = luminances();
        return static_cast<double>(
                   std::ranges::count_if(field.values, [](float luminance) { return luminance > 0.3F; })) /
               8100.0;
    };
    EXPECT_NEAR(lookAtModel(box, {-51, 0, 4.5}, {1, 0, 0}), 0.48 * 0.5, 0.04);
    EXPECT_EQ(lookAtModel(box, {0, 0, 54}, {0.001, 0, -1}), 0.0);
    // The left half of its texture is a hole.
    Decal half{{64, 1}, std::vector<std::uint8_t>(256, 255)};
    std::fill_n(half.texels.begin(), 128, 0);
    box.material.decal = std::make_shared<const Decal>(half);
    for (Vertex& vertex : box.vertices) {
        vertex.onSurface = glm::vec2(vertex.position.y, vertex.position.z) / 450.0F;
    }
    EXPECT_NEAR(lookAtModel(box, {-51, 0, 4.5}, {1, 0, 0}), 0.5, 0.06);
}

} // namespace
} // namespace beamwright::test
