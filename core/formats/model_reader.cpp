#include "core/formats/model_reader.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/model_textures.h"

#include <assimp/Importer.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace beamwright {
namespace {

constexpr float brightestSurface = 0.9F;

glm::vec3 vectorOf(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

bool isSound(const glm::vec3& vector) {
    return glm::all(glm::lessThan(glm::abs(vector), glm::vec3(1e12F)));
}

Material materialOf(const aiMaterial& source, bool hasPlaces, bool isGltf, ModelTextures& textures) {
    Material material{.twoSided = true};
    aiString name;
    if (hasPlaces && (source.GetTexture(aiTextureType_BASE_COLOR, 0, &name) == AI_SUCCESS ||
                      source.GetTexture(aiTextureType_DIFFUSE, 0, &name) == AI_SUCCESS)) {
        material.decal = textures.find(name.C_Str());
    }
    aiColor4D colour(0.5F, 0.5F, 0.5F, 1.0F);
    source.Get(AI_MATKEY_COLOR_DIFFUSE, colour);
    // Only glTF says that the colour multiplies the texture. Elsewhere it is often left black or grey beside
    // one.
    const glm::vec3 given =
        material.decal && !isGltf ? glm::vec3(1.0F) : glm::vec3(colour.r, colour.g, colour.b);
    material.reflectance = isSound(given) ? glm::clamp(given, 0.0F, brightestSurface) : material.reflectance;
    return material;
}

/// Nothing if a corner is no number.
std::optional<std::vector<Vertex>> trianglesOf(const aiMesh& mesh) {
    std::vector<Vertex> vertices;
    for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
        if (face.mNumIndices != 3) {
            continue;
        }
        const auto corner = [&](int which) { return vectorOf(mesh.mVertices[face.mIndices[which]]); };
        if (!isSound(corner(0)) || !isSound(corner(1)) || !isSound(corner(2))) {
            return std::nullopt;
        }
        const glm::dvec3 flat =
            glm::cross(glm::dvec3(corner(1) - corner(0)), glm::dvec3(corner(2) - corner(0)));
        for (int which = 0; which < 3 && flat != glm::dvec3(0.0); ++which) {
            const unsigned index = face.mIndices[which];
            const glm::vec3 given = mesh.HasNormals() ? vectorOf(mesh.mNormals[index]) : glm::vec3(0.0F);
            const glm::vec3 place =
                mesh.HasTextureCoords(0) ? vectorOf(mesh.mTextureCoords[0][index]) : glm::vec3(0.0F);
            vertices.push_back(
                {corner(which),
                 glm::normalize(isSound(given) && glm::length(given) > 1e-6F ? glm::dvec3(given) : flat),
                 isSound(place) ? glm::vec2(place.x, 1.0F - place.y) : glm::vec2(0.0F)});
        }
    }
    return vertices;
}

Result<SharedShape> shapeOf(const aiScene& scene, const Path& path, bool isGltf, const Warn& warn) {
    ModelTextures textures(scene, path, warn);
    std::vector<Mesh> meshes;
    std::size_t triangles = 0;
    for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
        triangles += mesh->mNumFaces;
        if (triangles > limits::trianglesPerModel) {
            return fail(displayName(path), 0,
                        fmt::format("expected at most {} triangles. Simplify the model first.",
                                    limits::trianglesPerModel));
        }
        std::optional<std::vector<Vertex>> vertices = trianglesOf(*mesh);
        if (!vertices) {
            return fail(displayName(path), 0,
                        "the model is damaged: a corner's coordinate is not a usable number.");
        }
        meshes.push_back(
            {materialOf(*scene.mMaterials[mesh->mMaterialIndex], mesh->HasTextureCoords(0), isGltf, textures),
             std::move(*vertices)});
    }
    SharedShape shape = makeShape(std::move(meshes));
    if (shape->meshes.empty()) {
        return fail(displayName(path), 0, "expected triangles in the model, but it has none.");
    }
    return shape;
}

/// FBX states its unit in cm, and its up axis by number.
void takeFbxSettings(const aiScene& scene, UserModel& model) {
    float centimetres = 1.0F;
    int up = 1;
    if (scene.mMetaData) {
        scene.mMetaData->Get("UnitScaleFactor", centimetres);
        scene.mMetaData->Get("UpAxis", up);
    }
    model.metresPerUnit = unitBounds.contains(centimetres / 100.0) ? shortestDouble(centimetres) / 100.0 : 0.01;
    model.up = static_cast<UpAxis>(std::clamp(up, 0, 2));
}

/// Things beside a road are mostly between a foot and a house in size.
void guessUnit(UserModel& model, const std::string& file, const Warn& warn) {
    const glm::dvec3 size = sizeOf(model);
    const double longest = std::max({size.x, size.y, size.z});
    constexpr std::array<std::tuple<double, double, const char*>, 3> units{
        {{30.0, 1.0, "m"}, {1000.0, 0.01, "cm"}, {1e300, 0.001, "mm"}}};
    const auto [most, metres, name] =
        *std::ranges::find_if(units, [&](const auto& unit) { return longest <= std::get<0>(unit); });
    model.metresPerUnit = metres;
    warn(
        {file, 0,
         fmt::format(
             "this format has no unit. The model is taken to be in {}, which makes it {:.3g} m at its longest.",
             name, longest * metres)});
}

} // namespace

bool isModelFile(const Path& path) {
    constexpr std::array extensions{".gltf", ".glb", ".obj", ".fbx", ".stl"};
    return std::ranges::find(extensions, extensionOf(path)) != extensions.end();
}

Result<UserModel> readModel(const Path& path, const Warn& warn) {
    const std::string file = displayName(path);
    if (!isModelFile(path)) {
        return fail(file, 0, "expected a model whose name ends in .gltf, .glb, .obj, .fbx or .stl.");
    }
    if (const Status readable = requireFile(path); !readable) {
        return fail(readable.error());
    }
    Assimp::Importer importer;
    const aiScene* scene =
        importer.ReadFile(path.string(), aiProcess_ValidateDataStructure | aiProcess_Triangulate |
                                             aiProcess_PreTransformVertices | aiProcess_TransformUVCoords);
    if (!scene) {
        return fail(file, 0,
                    fmt::format("the model is damaged, or is not what its name says: {}.",
                                inQuotes(toUtf8(importer.GetErrorString()), 200)));
    }
    const std::string extension = extensionOf(path);
    const bool isGltf = extension.starts_with(".gl");
    return shapeOf(*scene, path, isGltf, warn).map([&](const SharedShape& shape) {
        UserModel model{displayName(path.stem()), shape, 1.0, extension == ".stl" ? UpAxis::Z : UpAxis::Y};
        if (extension == ".fbx") {
            takeFbxSettings(*scene, model);
        } else if (!isGltf) {
            guessUnit(model, file, warn);
        }
        if (const glm::dvec3 size = sizeOf(model);
            (isGltf || extension == ".fbx") && std::max({size.x, size.y, size.z}) > 100.0) {
            warn({file, 0,
                  fmt::format("by its own unit the model is {:.0f} x {:.0f} x {:.0f} m, and may stand over the "
                              "whole road. Change its unit if that is wrong.",
                              size.x, size.y, size.z)});
        }
        return model;
    });
}

} // namespace beamwright
