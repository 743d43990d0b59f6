#include "core/project/scenery_store.h"

#include "core/base/first_error.h"
#include "core/base/limits.h"
#include "core/formats/decal_reader.h"
#include "core/opendrive/opendrive_reader.h"
#include "core/project/json_values.h"
#include "core/project/stored_entries.h"
#include "core/road/built_in_roads.h"

#include <nlohmann/json.hpp>

namespace beamwright {
namespace {

constexpr std::size_t floatsPerVertex = 9;
static_assert(sizeof(Vertex) == floatsPerVertex * sizeof(float));

using Decals = std::vector<std::shared_ptr<const Decal>>;

std::string roadEntry(std::size_t road) {
    return fmt::format("roads/{}.xodr", road);
}

std::string meshEntry(std::size_t model, std::size_t mesh) {
    return fmt::format("models/{}-mesh-{}.f32", model, mesh);
}

std::string decalEntry(std::size_t model, std::size_t decal) {
    return fmt::format("models/{}-texture-{}.rgba", model, decal);
}

Decals decalsOf(const Shape& shape) {
    Decals decals;
    for (const Mesh& mesh : shape.meshes) {
        if (mesh.material.decal && std::ranges::find(decals, mesh.material.decal) == decals.end()) {
            decals.push_back(mesh.material.decal);
        }
    }
    return decals;
}

Json modelJson(const UserModel& model, std::size_t number) {
    Json json = {{"name", model.name},
                 {"unit_m", model.metresPerUnit},
                 {"up", upAxisNames.of(model.up)},
                 {"lit_windows", model.hasWindows},
                 {"meshes", Json::array()},
                 {"textures", Json::array()}};
    const Decals decals = decalsOf(*model.shape);
    for (const auto& [material, vertices] : model.shape->meshes) {
        const glm::vec3& colour = material.reflectance;
        Json mesh = {
            {"entry", meshEntry(number, json["meshes"].size())},
            {"triangles", vertices.size() / 3},
            {"reflectance", {shortestDouble(colour.r), shortestDouble(colour.g), shortestDouble(colour.b)}}};
        if (material.decal) {
            mesh["texture"] = std::ranges::find(decals, material.decal) - decals.begin();
        }
        json["meshes"].push_back(std::move(mesh));
    }
    for (const auto& decal : decals) {
        json["textures"].push_back({{"entry", decalEntry(number, json["textures"].size())},
                                    {"size", {decal->size.width, decal->size.height}}});
    }
    return json;
}

Result<SharedNetwork> readStoredRoad(const JsonNode& node, const ZipReader& archive) {
    if (builtInRoadNames.find(node["name"].text())) {
        node["name"].expected("a name that no built-in road has");
    }
    return archive.read(node["entry"].text(), limits::xmlBytes).and_then([&](std::string&& text) {
        // What it leaves out was said when it was imported.
        return readOpenDrive({archive.name() + "/" + node["entry"].text(), std::move(text)},
                             [](const Message&) {});
    });
}

Result<std::shared_ptr<const Decal>> readStoredDecal(const JsonNode& node, const ZipReader& archive) {
    const auto sides = node["size"].items(2);
    const PixelSize size{static_cast<int>(sides[0].wholeNumber(longestDecalSide)),
                         static_cast<int>(sides[1].wholeNumber(longestDecalSide))};
    if (size.count() == 0) {
        node["size"].expected("at least one texel");
    }
    return readNumbers<std::uint8_t>(archive, node["entry"], 4 * size.count(), {0.0, 255.0})
        .map([&](std::vector<std::uint8_t>&& texels) {
            return std::make_shared<const Decal>(Decal{size, std::move(texels)});
        });
}

Result<Mesh> readStoredMesh(const JsonNode& node, const Decals& decals, const ZipReader& archive) {
    const std::size_t corners = 3 * node["triangles"].wholeNumber(limits::trianglesPerModel);
    const auto decal = node.find("texture");
    const Material material{.reflectance = readVector(node["reflectance"], {0.0, 1.0}),
                            .twoSided = true,
                            .decal = decal ? decals[decal->indexInto(decals.size(), "textures")] : nullptr};
    return readNumbers<float>(archive, node["entry"], corners * floatsPerVertex, {-1e13, 1e13})
        .map([&](const std::vector<float>& numbers) {
            Mesh mesh{material, std::vector<Vertex>(corners)};
            std::ranges::copy(std::as_bytes(std::span(numbers)),
                              std::as_writable_bytes(std::span(mesh.vertices)).begin());
            return mesh;
        });
}

UserModel readStoredModel(const JsonNode& node, const ZipReader& archive, FirstError& steps) {
    Decals decals;
    for (const JsonNode& decal : node.itemsOf("textures")) {
        steps.take(readStoredDecal(decal, archive), decals.emplace_back());
    }
    std::vector<Mesh> meshes;
    for (const JsonNode& mesh : node["meshes"].items()) {
        steps.take(readStoredMesh(mesh, decals, archive), meshes.emplace_back());
    }
    const std::optional<JsonNode> windows = node.find("lit_windows");
    return {{},
            makeShape(std::move(meshes)),
            node["unit_m"].number(unitBounds),
            node["up"].choice(upAxisNames),
            windows && windows->flag()};
}

} // namespace

void StoredScenery::describe(Json& root) const {
    root["roads"] = Json::array();
    for (const NamedRoad& road : roads) {
        root["roads"].push_back({{"name", road.name}, {"entry", roadEntry(root["roads"].size())}});
    }
    root["models"] = Json::array();
    for (const UserModel& model : models) {
        root["models"].push_back(modelJson(model, root["models"].size()));
    }
}

std::vector<ZipEntry> StoredScenery::entries() const {
    std::vector<ZipEntry> all;
    all.reserve(roads.size());
    for (std::size_t i = 0; i < roads.size(); ++i) {
        all.push_back({roadEntry(i), std::as_bytes(std::span(roads[i].network->source)), true});
    }
    for (std::size_t i = 0; i < models.size(); ++i) {
        const Shape& shape = *models[i].shape;
        for (std::size_t mesh = 0; mesh < shape.meshes.size(); ++mesh) {
            all.push_back({meshEntry(i, mesh), std::as_bytes(std::span(shape.meshes[mesh].vertices)), true});
        }
        const Decals decals = decalsOf(shape);
        for (std::size_t decal = 0; decal < decals.size(); ++decal) {
            all.push_back({decalEntry(i, decal), std::as_bytes(std::span(decals[decal]->texels)), true});
        }
    }
    return all;
}

Result<StoredScenery> readScenery(const JsonNode& root, const ZipReader& archive) {
    std::vector<JsonNode> withEntries = root.itemsOf("roads");
    for (const JsonNode& model : root.itemsOf("models")) {
        std::ranges::copy(model.itemsOf("meshes"), std::back_inserter(withEntries));
        std::ranges::copy(model.itemsOf("textures"), std::back_inserter(withEntries));
    }
    requireOwnEntries(withEntries, {"entry"});
    FirstError steps;
    StoredScenery scenery;
    scenery.roads = readNamed(root.itemsOf("roads"), [&](const JsonNode& node) {
        NamedRoad road;
        steps.take(readStoredRoad(node, archive), road.network);
        return road;
    });
    scenery.models = readNamed(root.itemsOf("models"),
                               [&](const JsonNode& node) { return readStoredModel(node, archive, steps); });
    return steps.status().map([&] { return std::move(scenery); });
}

} // namespace beamwright
