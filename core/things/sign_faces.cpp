#include "core/things/sign_faces.h"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>

namespace beamwright {
namespace {

using Stroke = std::vector<glm::vec2>;

// In sRGB. Against the white, their luminances are those that EN 12899 asks of their sheeting.
constexpr glm::vec3 white{255.0F};
constexpr glm::vec3 red{225.0F, 30.0F, 30.0F};
constexpr glm::vec3 blue{10.0F, 75.0F, 185.0F};
constexpr glm::vec3 yellow{255.0F, 205.0F, 20.0F};
constexpr glm::vec3 black{8.0F};

Stroke regularPolygon(int corners, double firstDegrees, float radius, float rise = 0.0F) {
    Stroke points;
    for (int i = 0; i < corners; ++i) {
        const double angle = toRadians(Degrees{firstDegrees + 360.0 * i / corners});
        points.push_back(radius * glm::vec2(std::cos(angle), std::sin(angle)) + glm::vec2(0.0F, rise));
    }
    return points;
}

/// A stroke, as pairs of digits: x from 0 to 4 and y from 0 to 8.
std::string_view glyphOf(char character) {
    static const std::map<char, std::string_view> glyphs{{'0', "103042463818060210"},
                                                         {'O', "103042463818060210"},
                                                         {'1', "163830"},
                                                         {'2', "07183847450040"},
                                                         {'3', "07183847453424344341301001"},
                                                         {'4', "30380242"},
                                                         {'5', "480804354441301001"},
                                                         {'6', "38180601103041433403"},
                                                         {'7', "084810"},
                                                         {'8', "14050718384745341403011030414334"},
                                                         {'9', "10304247381807051445"},
                                                         {'S', "473818070514344341301001"},
                                                         {'T', "08482820"},
                                                         {'P', "00083847453404"}};
    return glyphs.at(character);
}

std::vector<Stroke> lettering(std::string_view text, float height) {
    std::vector<Stroke> strokes;
    const float unit = height / 8.0F;
    float left = -(6.0F * static_cast<float>(text.size()) - 2.0F) / 2.0F;
    for (const char character : text) {
        const std::string_view glyph = glyphOf(character);
        Stroke& stroke = strokes.emplace_back();
        for (std::size_t i = 0; i + 1 < glyph.size(); i += 2) {
            stroke.push_back(unit * glm::vec2(left + static_cast<float>(glyph[i] - '0'), glyph[i + 1] - '4'));
        }
        left += 6.0F;
    }
    return strokes;
}

float distanceTo(const Stroke& stroke, const glm::vec2& point) {
    float nearest = 10.0F;
    for (std::size_t i = 1; i < stroke.size(); ++i) {
        const glm::vec2 along = stroke[i] - stroke[i - 1];
        const float share =
            std::clamp(glm::dot(point - stroke[i - 1], along) / glm::dot(along, along), 0.0F, 1.0F);
        nearest = std::min(nearest, glm::distance(point, stroke[i - 1] + share * along));
    }
    return nearest;
}

struct Print {
    glm::vec3 ground = white;
    glm::vec3 rim = red;
    float rimWidth = 0.0F;
    std::vector<Stroke> strokes;
    glm::vec3 ink = black;
    float pen = 0.06F; ///< Half a stroke's width.
};

Print designOf(SignFace face) {
    const float way = face.kind == SignKind::BendLeft ? -1.0F : 1.0F;
    switch (face.kind) {
    case SignKind::SpeedLimit:
        return {
            white, red, 0.22F,
            lettering(face.number > 0 ? std::to_string(face.number) : "", face.number > 99 ? 0.58F : 0.76F)};
    case SignKind::Warning:
        return {white, red,  0.17F, {{{0.0F, 0.15F}, {0.0F, -0.28F}}, {{0.0F, -0.52F}, {0.0F, -0.53F}}},
                black, 0.07F};
    case SignKind::GiveWay:
        return {white, red, 0.19F};
    case SignKind::Stop:
        return {red, white, 0.06F, lettering("STOP", 0.54F), white, 0.045F};
    case SignKind::Priority:
        return {yellow, white, 0.24F};
    case SignKind::Mandatory:
        return {blue,  white,
                0.04F, {{{0.0F, -0.6F}, {0.0F, 0.55F}}, {{-0.35F, 0.2F}, {0.0F, 0.6F}, {0.35F, 0.2F}}},
                white, 0.1F};
    case SignKind::Direction:
        return {blue,
                white,
                0.04F,
                {{{-0.4F, -0.7F}, {-0.4F, 0.65F}},
                 {{-0.6F, 0.35F}, {-0.4F, 0.7F}, {-0.2F, 0.35F}},
                 {{-0.4F, -0.5F}, {0.45F, 0.2F}},
                 {{0.15F, 0.24F}, {0.5F, 0.24F}, {0.46F, -0.15F}}},
                white};
    case SignKind::BendLeft:
    case SignKind::BendRight:
        return {white, white, 0.0F, {{{-0.6F * way, 1.2F}, {0.4F * way, 0.0F}, {-0.6F * way, -1.2F}}},
                red,   0.3F};
    case SignKind::Plain:
        break;
    }
    return {white, black, 0.06F};
}

Decal drawn(SignFace face) {
    constexpr int side = 128;
    const Print print = designOf(face);
    Stroke edge = plateOutline(face.kind);
    edge.push_back(edge.front());
    Decal decal{{side, side}, {}};
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            const glm::vec2 point =
                glm::vec2(2 * column + 1 - side, side - 2 * row - 1) / static_cast<float>(side);
            const auto cover = [&](const Stroke& stroke, float reach) {
                return std::clamp((reach - distanceTo(stroke, point)) * side / 2.0F + 0.5F, 0.0F, 1.0F);
            };
            glm::vec3 colour = glm::mix(print.ground, print.rim, cover(edge, print.rimWidth));
            for (const Stroke& stroke : print.strokes) {
                colour = glm::mix(colour, print.ink, cover(stroke, print.pen));
            }
            const glm::vec<3, std::uint8_t> bytes(colour);
            decal.texels.insert(decal.texels.end(), {bytes.r, bytes.g, bytes.b, 255});
        }
    }
    return decal;
}

} // namespace

std::vector<glm::vec2> plateOutline(SignKind kind) {
    switch (kind) {
    case SignKind::SpeedLimit:
    case SignKind::Mandatory:
        return regularPolygon(24, 0.0, 1.0F);
    case SignKind::Warning:
        return regularPolygon(3, 90.0, 1.15F, -0.3F);
    case SignKind::GiveWay:
        return regularPolygon(3, 30.0, 1.15F, 0.3F);
    case SignKind::Stop:
        return regularPolygon(8, 22.5, 1.08F);
    case SignKind::Priority:
        return regularPolygon(4, 0.0, 1.0F);
    default:
        return regularPolygon(4, 45.0, std::numbers::sqrt2_v<float>);
    }
}

std::shared_ptr<const Decal> printOf(SignFace face) {
    static std::mutex mutex;
    static std::map<SignFace, std::shared_ptr<const Decal>> prints;
    const std::scoped_lock lock(mutex);
    std::shared_ptr<const Decal>& print = prints[face];
    if (!print) {
        print = std::make_shared<const Decal>(drawn(face));
    }
    return print;
}

} // namespace beamwright
