#include "core/formats/model_reader.h"
#include "core/project/project_drive.h"
#include "core/project/project_file.h"
#include "tests/support/roads.h"

#include <glm/geometric.hpp>

#include <set>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

std::size_t decalCount(const UserModel& model) {
    std::set<const Decal*> decals;
    for (const Mesh& mesh : model.shape->meshes) {
        decals.insert(mesh.material.decal.get());
    }
    return decals.size() - decals.count(nullptr);
}

TEST(Models, AnObjStandsUprightInItsLikelyUnitWithItsTexture) {
    const Scratch scratch;
    for (const auto& [size, unit] : {std::pair(0.9, "in m,"), {90.0, "in cm,"}, {900.0, "in mm,"}}) {
        std::vector<Message> warnings;
        const UserModel model = valueOf(readModel(writeWedge(scratch, size), into(warnings)));
        EXPECT_LT(glm::distance(sizeOf(model), {0.9, 0.9, 1.8}), 1e-6);
        EXPECT_THAT(linesOf(warnings), HasSubstr(unit));
        const Material& material = model.shape->meshes.at(0).material;
        ASSERT_TRUE(material.decal);
        EXPECT_THAT(std::vector(material.decal->texels.end() - 4, material.decal->texels.end()),
                    ::testing::ElementsAre(128, 128, 128, 255));
        EXPECT_EQ(material.reflectance, glm::vec3(0.9F));
        const Placement upright = uprightOf(model);
        EXPECT_LT(glm::distance(upright.position + upright.axes * glm::dvec3(0.0, 2.0 * size, 0.0),
                                {-0.45, -0.45, 1.8}),
                  1e-6);
    }
}

TEST(Models, AMissingTextureIsNamedAndTheModelStillComes) {
    const Scratch scratch;
    const Path file = writeWedge(scratch, 1.0);
    std::filesystem::remove(scratch / "skin.png");
    std::vector<Message> warnings;
    EXPECT_EQ(decalCount(valueOf(readModel(file, into(warnings)))), 0U);
    EXPECT_THAT(
        linesOf(warnings),
        HasSubstr("wedge.obj: the texture \"C:\\work\\SKIN.png\" is left out: it is not beside the model."));
}

TEST(Models, DamageIsNamed) {
    const Scratch scratch;
    const auto refusal = [&](const std::string& name, const std::string& content) {
        return errorOf(readModel(scratch.write(name, content), unexpectedWarning));
    };
    EXPECT_THAT(refusal("a.glb", "glTF and then nothing of the kind"),
                HasSubstr("a.glb: the model is damaged"));
    EXPECT_THAT(refusal("a.fbx", ""), HasSubstr("a.fbx: "));
    EXPECT_THAT(refusal("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n"),
                HasSubstr("a.obj: the model is damaged"));
    EXPECT_THAT(refusal("a.obj", "v 0 0 0\nv 1 0 0\nv nan 1 0\nf 1 2 3\n"), HasSubstr("not a usable number"));
    EXPECT_THAT(refusal("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nl 1 2 3\n"),
                HasSubstr("a.obj: expected triangles"));
    EXPECT_THAT(refusal("a.step", "x"), HasSubstr("a.step: expected a model whose name ends in"));
}

TEST(Models, ThePublicOnesComeBackFromAProjectWithTheirTextures) {
    const Path folder = publicFolder("models");
    if (folder.empty()) {
        GTEST_SKIP() << "../shared/models is absent";
    }
    // The spider's faces use four of its five pictures.
    const std::map<std::string, std::size_t> textures{{"spider/spider.obj", 4},
                                                      {"spider/spider.fbx", 4},
                                                      {"spider/spider.stl", 0},
                                                      {"textured-box/BoxTextured.glb", 1},
                                                      {"textured-box/BoxTextured.gltf", 1},
                                                      {"cubes_with_mirroring_and_pivot.fbx", 0},
                                                      {"3DSMaxExport.STL", 0}};
    Project project;
    for (const auto& [name, count] : textures) {
        addModel(project, valueOf(readModel(folder / name, [](const Message&) {})), 20.0);
    }
    std::vector<Message> warnings;
    valueOf(readModel(folder / "spider/spider.fbx", into(warnings)));
    EXPECT_THAT(linesOf(warnings), ::testing::HasSubstr("may stand over the whole road"));
    const Scratch scratch;
    valueOf(saveProject(project, scratch / "a.beam"));
    const Project again = valueOf(loadProject(scratch / "a.beam"));
    EXPECT_TRUE(again.drive == project.drive);
    std::size_t index = 0;
    for (const auto& [name, count] : textures) {
        EXPECT_EQ(decalCount(again.models.at(index)), count) << name;
        EXPECT_EQ(sizeOf(again.models[index]), sizeOf(project.models[index])) << name;
        ++index;
    }
    EXPECT_LT(glm::distance(sizeOf(again.models.back()), glm::dvec3(1.0)), 1e-6);
}

} // namespace
} // namespace beamwright::test
