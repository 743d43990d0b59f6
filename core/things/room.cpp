#include "core/things/room.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

namespace beamwright {
namespace {

/// `paint` takes a place from 0 to 1 across and up, and gives a linear colour and its opacity.
Decal painted(PixelSize size, const std::function<glm::dvec4(const glm::dvec2&)>& paint) {
    Decal decal{size, {}};
    for (int row = 0; row < size.height; ++row) {
        for (int column = 0; column < size.width; ++column) {
            const glm::dvec4 colour = glm::clamp(paint(pixelCentre({}, size, column, row)), 0.0, 1.0);
            for (const double part : {std::pow(colour.r, 1.0 / 2.2), std::pow(colour.g, 1.0 / 2.2),
                                      std::pow(colour.b, 1.0 / 2.2), colour.a}) {
                decal.texels.push_back(static_cast<std::uint8_t>(std::lround(255.0 * part)));
            }
        }
    }
    return decal;
}

/// A rectangle of one colour, with round corners.
struct Piece {
    Area area;
    glm::dvec3 colour{0.0};
    double rounding = 0.0;

    [[nodiscard]] bool holds(const glm::dvec2& point) const {
        const glm::dvec2 core = glm::clamp(point, glm::dvec2(area.left, area.bottom) + rounding,
                                           glm::dvec2(area.right, area.top) - rounding);
        return glm::distance(core, point) <= rounding;
    }
};

/// Later pieces lie over earlier ones.
glm::dvec4 colourAmong(const std::vector<Piece>& pieces, const glm::dvec2& point, glm::dvec4 colour) {
    for (const Piece& piece : pieces) {
        colour = piece.holds(point) ? glm::dvec4(piece.colour, 1.0) : colour;
    }
    return colour;
}

constexpr glm::dvec3 timber(0.16, 0.08, 0.035);
constexpr glm::dvec3 darkTimber(0.04, 0.025, 0.015);
constexpr glm::dvec3 gloss(0.8, 0.8, 0.76);

std::vector<Piece> bookcase() {
    constexpr std::array<glm::dvec3, 5> spines{
        {{0.3, 0.04, 0.03}, {0.5, 0.42, 0.25}, {0.04, 0.1, 0.22}, {0.6, 0.6, 0.55}, {0.06, 0.17, 0.08}}};
    std::vector<Piece> pieces{{{0.3, 0.8, 0.0, 0.76}, timber}};
    for (int shelf = 0; shelf < 5; ++shelf) {
        const double level = 0.04 + 0.144 * shelf;
        pieces.push_back({{0.32, 0.78, level, level + 0.124}, darkTimber});
        for (int book = 0; book < 11 + shelf * 3 % 5; ++book) {
            const double left = 0.325 + 0.03 * book;
            pieces.push_back({{left, left + 0.025, level, level + 0.08 + 0.01 * ((book * 7 + shelf) % 4)},
                              spines.at((book * book + 3 * shelf) % spines.size())});
        }
    }
    return pieces;
}

/// By face.
std::array<std::vector<Piece>, 6> roomFittings() {
    const Piece skirting{{0.0, 1.0, 0.0, 0.035}, gloss};
    const std::vector<Piece> door{skirting,
                                  {{0.12, 0.42, 0.0, 0.74}, gloss},
                                  {{0.14, 0.4, 0.0, 0.72}, timber * 1.6},
                                  {{0.36, 0.385, 0.35, 0.365}, gloss},
                                  {{0.54, 0.88, 0.46, 0.72}, darkTimber},
                                  {{0.555, 0.865, 0.475, 0.705}, {0.25, 0.42, 0.62}},
                                  {{0.555, 0.865, 0.475, 0.56}, {0.12, 0.25, 0.07}},
                                  {{0.76, 0.82, 0.61, 0.67}, {0.9, 0.7, 0.2}, 0.029}};
    const std::vector<Piece> sideboard{skirting,
                                       {{0.2, 0.8, 0.04, 0.3}, timber},
                                       {{0.495, 0.505, 0.04, 0.28}, darkTimber},
                                       {{0.27, 0.46, 0.48, 0.76}, darkTimber},
                                       {{0.285, 0.445, 0.495, 0.745}, {0.55, 0.16, 0.08}},
                                       {{0.54, 0.73, 0.52, 0.7}, darkTimber},
                                       {{0.555, 0.715, 0.535, 0.685}, gloss},
                                       {{0.66, 0.71, 0.3, 0.41}, {0.05, 0.14, 0.25}, 0.02}};
    return {bookcase(),
            sideboard,
            {{{0.42, 0.58, 0.42, 0.58}, glm::dvec3(9.0), 0.079}},
            {{{0.2, 0.8, 0.25, 0.75}, {0.25, 0.07, 0.05}, 0.02}},
            door,
            door};
}

/// In room heights, from 0 to 1.25 across.
std::array<std::vector<Piece>, 4> furnishings() {
    constexpr glm::dvec3 cloth(0.035, 0.06, 0.1);
    constexpr glm::dvec3 leaf(0.02, 0.07, 0.02);
    constexpr glm::dvec3 shade(1.0, 0.85, 0.55);
    const std::vector<Piece> lounge{{{0.15, 0.85, 0.03, 0.34}, cloth, 0.05},
                                    {{0.1, 0.22, 0.03, 0.25}, cloth * 0.6, 0.04},
                                    {{0.78, 0.9, 0.03, 0.25}, cloth * 0.6, 0.04},
                                    {{1.04, 1.055, 0.0, 0.55}, darkTimber},
                                    {{0.97, 1.125, 0.52, 0.65}, shade, 0.02}};
    const std::vector<Piece> dining{
        {{0.3, 0.95, 0.26, 0.285}, timber},      {{0.34, 0.365, 0.0, 0.26}, timber},
        {{0.885, 0.91, 0.0, 0.26}, timber},      {{0.16, 0.185, 0.0, 0.4}, darkTimber},
        {{0.16, 0.32, 0.15, 0.175}, darkTimber}, {{1.06, 1.085, 0.0, 0.4}, darkTimber},
        {{0.93, 1.08, 0.15, 0.175}, darkTimber}, {{0.62, 0.63, 0.66, 1.0}, darkTimber},
        {{0.54, 0.71, 0.6, 0.68}, shade, 0.035}, {{0.6, 0.65, 0.285, 0.38}, gloss * 0.3, 0.02}};
    const std::vector<Piece> study{
        {{0.2, 0.8, 0.26, 0.285}, darkTimber},   {{0.2, 0.38, 0.0, 0.26}, darkTimber},
        {{0.77, 0.8, 0.0, 0.26}, darkTimber},    {{0.49, 0.51, 0.28, 0.36}, darkTimber},
        {{0.37, 0.63, 0.33, 0.49}, darkTimber},  {{0.38, 0.62, 0.34, 0.48}, {0.25, 0.5, 0.9}},
        {{0.97, 1.09, 0.0, 0.16}, timber, 0.02}, {{1.022, 1.038, 0.16, 0.45}, darkTimber},
        {{0.9, 1.06, 0.36, 0.5}, leaf, 0.065},   {{1.0, 1.17, 0.43, 0.58}, leaf * 1.5, 0.07},
        {{0.94, 1.08, 0.52, 0.66}, leaf, 0.065}};
    const std::vector<Piece> company{{{0.42, 0.58, 0.3, 0.535}, cloth, 0.05},
                                     {{0.44, 0.495, 0.0, 0.34}, darkTimber, 0.02},
                                     {{0.505, 0.56, 0.0, 0.34}, darkTimber, 0.02},
                                     {{0.462, 0.538, 0.535, 0.63}, timber * 0.6, 0.037},
                                     {{0.75, 1.15, 0.0, 0.32}, timber},
                                     {{0.94, 0.96, 0.32, 0.42}, darkTimber},
                                     {{0.89, 1.01, 0.4, 0.5}, shade, 0.02}};
    return {lounge, dining, study, company};
}

} // namespace

std::array<Decal, 6> roomFaces() {
    const std::array<std::vector<Piece>, 6> fittings = roomFittings();
    std::array<Decal, 6> faces;
    for (std::size_t face = 0; face < faces.size(); ++face) {
        const bool isLevel = face == 2 || face == 3;
        const glm::dvec3 bare = face == 3 ? timber * 1.5 : glm::dvec3(0.72, 0.68, 0.6);
        faces.at(face) = painted({192, 192}, [&](const glm::dvec2& point) {
            // Lit by the lamp in the middle of the ceiling, and darker toward the corners.
            const glm::dvec2 fromLamp = point - glm::dvec2(0.5, isLevel ? 0.5 : 0.72);
            const glm::dvec2 fromEdge = glm::smoothstep(-0.2, 0.12, glm::min(point, 1.0 - point));
            const double light =
                fromEdge.x * fromEdge.y *
                (0.16 + 0.84 / (1.0 + (face == 2 ? 22.0 : 7.0) * glm::dot(fromLamp, fromLamp)));
            return colourAmong(fittings.at(face), point, {bare, 1.0}) * glm::dvec4(light, light, light, 1.0);
        });
    }
    return faces;
}

Decal furniturePlane() {
    const std::array<std::vector<Piece>, 4> rooms = furnishings();
    return painted({1024, 256}, [&](const glm::dvec2& point) {
        double room = 0.0;
        const double across = std::modf(4.0 * point.x, &room);
        return colourAmong(rooms.at(static_cast<std::size_t>(room)), {1.25 * across, point.y},
                           {darkTimber, 0.0});
    });
}

double curtainFunction(double x) {
    return std::cos(2.0 * (std::sin(5.0 * x) + std::sin(2.0 * x)));
}

std::vector<glm::vec2> wallsAround(int count) {
    constexpr double period = 2.0 * std::numbers::pi;
    constexpr int steps = 8192;
    constexpr double step = period / steps;
    std::vector<double> walls;
    for (int i = -steps / 2; i < 3 * steps / 2; ++i) {
        const double value = curtainFunction(i * step);
        if (value < curtainThreshold - 0.2 && value < curtainFunction((i - 1) * step) &&
            value <= curtainFunction((i + 1) * step)) {
            walls.push_back(i * step);
        }
    }
    std::vector<glm::vec2> around;
    for (int part = 0; part < count; ++part) {
        const auto after = std::ranges::upper_bound(walls, period * (part + 0.5) / count);
        around.emplace_back(*std::prev(after), *after);
    }
    return around;
}

} // namespace beamwright
