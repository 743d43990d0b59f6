#include "ui/compare/contrast_view.h"

#include "core/analysis/probe.h"
#include "core/report/design_listings.h"
#include "ui/views/view_table.h"
#include "ui/widgets/wording.h"

#include <QObject>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// 1, 2 or 5 times a power of ten that holds this share of the differences.
double spanOf(const Field& difference, double share) {
    std::vector<float> sizes;
    for (std::size_t i = 0; i < difference.values.size(); i += 7) {
        if (difference.values[i] != 0.0F) {
            sizes.push_back(std::abs(difference.values[i]));
        }
    }
    if (sizes.empty()) {
        return 1.0;
    }
    const auto chosen = sizes.begin() + std::lround(share * static_cast<double>(sizes.size() - 1));
    std::ranges::nth_element(sizes, chosen);
    const double size = std::max(static_cast<double>(*chosen), 1e-3);
    const double decade = std::pow(10.0, std::floor(std::log10(size)));
    constexpr std::array mantissas{1.0, 2.0, 5.0, 10.0};
    return decade * *std::lower_bound(mantissas.begin(), mantissas.end() - 1, size / decade);
}

} // namespace

ContrastView::ContrastView(ViewKind kind, Result<Renderer> renderer)
    : View(kind), renderer_(std::move(renderer)) {
    views_.push_back(makeView(kind, renderer_));
}

bool ContrastView::setBeams(std::span<const ShownBeam> beams, const ViewSettings& settings, CompareMode mode,
                            std::size_t other) {
    bool changed = std::tuple(mode_, other_, views_.size()) != std::tuple(mode, other, beams.size());
    mode_ = mode;
    other_ = other;
    views_.resize(beams.size());
    titles_.clear();
    ViewSettings measuring = settings;
    measuring.style(kind()).falseColour = true;
    for (std::size_t i = 0; i < beams.size(); ++i) {
        views_[i] = views_[i] ? std::move(views_[i]) : makeView(kind(), renderer_);
        changed = views_[i]->setInput(inputAmong(beams, i, measuring)) || changed;
        titles_ << beams[i].title;
    }
    return setInput(first().input()) || changed;
}

Legend ContrastView::legend() const {
    Legend legend = first().legend();
    if (mode_ == CompareMode::Difference) {
        return {legend.unit, {-span_, span_}, divergingColours(), true};
    }
    if (mode_ == CompareMode::Ratio) {
        return {"×", {0.1, 10.0}, divergingColours()};
    }
    if (mode_ == CompareMode::IsoLines) {
        legend.colours = colourTable(std::array<std::uint32_t, 2>{0x000000, 0x3E4148});
    }
    return legend;
}

QString ContrastView::caption() const {
    const QString other = toQt(letterOf(other_));
    if (isOfTwo()) {
        return QString("%1 %2 A.  %3").arg(other, mode_ == CompareMode::Ratio ? "÷" : "−", first().caption());
    }
    return QObject::tr("Over A.  %1").arg(first().caption());
}

std::vector<double> ContrastView::contourLevels() const {
    // With several beams on each, half of the levels are enough.
    std::vector<double> levels = first().contourLevels();
    std::erase_if(levels, [](double level) { return std::abs(std::remainder(std::log10(level), 1.0)) > 0.01; });
    return levels.size() < 2 ? first().contourLevels() : levels;
}

Result<Field> ContrastView::measured(const Area& area, PixelSize size) {
    Result<Field> field = views_.front()->measured(area, size);
    if (!field || !isOfTwo()) {
        return field;
    }
    // Below the colour scale, both beams count as equally dark.
    const auto dark = static_cast<float>(first().scale().lowest);
    return views_[other_]->measured(area, size).map([&](Field other) {
        std::ranges::transform(other.values, field->values, other.values.begin(), [&](float b, float a) {
            return mode_ == CompareMode::Ratio ? std::max(b, dark) / std::max(a, dark) : b - a;
        });
        return other;
    });
}

Result<std::map<std::string, Field>> ContrastView::values(const Area& area, PixelSize size) {
    return measured(area, size).map([&](Field field) {
        return std::map<std::string, Field>{{kind() == ViewKind::Plot ? "Y" : "lux", std::move(field)}};
    });
}

Rendering ContrastView::drawDifference(const Field& difference) {
    // Right in front of the lamps, lux differs a hundred times as much as on the road, which would be left
    // black.
    span_ = spanOf(difference, isOverAngles() || kind() == ViewKind::Wall ? 1.0 : 0.98);
    const ColourTable colours = divergingColours();
    Picture picture{difference.size, std::vector<std::uint32_t>(difference.values.size())};
    std::ranges::transform(difference.values, picture.pixels.begin(), [&](float value) {
        return colours.at(static_cast<std::size_t>(std::clamp(128.0 * (1.0 + value / span_), 0.0, 255.0)));
    });
    return {toImage(std::move(picture))};
}

Status ContrastView::addIsoLines(Rendering& rendering, const Area& area, PixelSize size) {
    for (std::size_t i = 0; i < views_.size(); ++i) {
        const Result<Field> field = views_[i]->measured(area, size);
        if (!field) {
            return fail(field.error());
        }
        for (Contour& contour : contoursOf(*field, area)) {
            contour.pen = penOfBeam(i);
            rendering.contours.push_back(std::move(contour));
        }
    }
    return {};
}

glm::dvec2 ContrastView::crossing() const {
    const Pose origin{.position = isOverAngles() ? glm::dvec3(0.0) : input().lampCentre()};
    return landing(origin, input().settings.cuts).value_or(glm::dvec2(0.0));
}

Status ContrastView::cutThrough(const Area& area, PixelSize size) {
    const glm::dvec2 at = crossing();
    const glm::dvec2 half = glm::dvec2(area.width() / size.width, area.height() / size.height) / 2.0;
    const Area row{area.left, area.right, at.y - half.y, at.y + half.y};
    const Area column{at.x - half.x, at.x + half.x, area.bottom, area.top};
    cuts_ = {.crossing = input().settings.cuts};
    for (std::size_t i = 0; i < views_.size(); ++i) {
        const Result<Field> across = views_[i]->measured(row, {size.width, 1});
        const Result<Field> up = across.and_then([&](const Field&) {
            return views_[i]->measured(column, {1, size.height});
        });
        if (!up) {
            return fail(up.error());
        }
        CutCurves& curves = cuts_.curves.emplace_back(CutCurves{.pen = penOfBeam(i)});
        for (int x = 0; x < size.width; ++x) {
            curves.horizontal.emplace_back(pixelCentre(area, size, x, 0).x, across->at(x, 0));
        }
        for (int y = size.height - 1; y >= 0; --y) {
            curves.vertical.emplace_back(pixelCentre(area, size, 0, y).y, up->at(0, y));
        }
    }
    return {};
}

Result<Rendering> ContrastView::draw(const Area& area, PixelSize size) {
    return measured(area, size).and_then([&](const Field& field) -> Result<Rendering> {
        if (mode_ == CompareMode::Difference) {
            return drawDifference(field);
        }
        const Legend key = legend();
        Rendering rendering{toImage({size, inFalseColour(field.values, key.scale, key.colours)})};
        if (mode_ == CompareMode::Ratio) {
            return rendering;
        }
        return (showsCuts() ? cutThrough(area, size) : addIsoLines(rendering, area, size)).map([&] {
            return rendering;
        });
    });
}

QString ContrastView::readingAt(const Spot& spot) const {
    QStringList readings;
    for (std::size_t i = 0; i < views_.size(); ++i) {
        if (!isOfTwo() || i == 0 || i == other_) {
            readings << toQt(letterOf(i)) + ' ' + views_[i]->readingAt(spot);
        }
    }
    return readings.join("   ");
}

void ContrastView::annotate(Canvas& canvas) const {
    if (showsCuts()) {
        canvas.verticalLine(crossing().x, QPen(Qt::white, 1.0, Qt::DashLine));
        canvas.horizontalLine(crossing().y, QPen(Qt::white, 1.0, Qt::DashLine));
    }
    constexpr std::array<const char*, mostComparedBeams> samples{"——  ", "– – –  ", "· · · ·  ", "– · –  "};
    QPointF corner = canvas.mapping().rect.topRight() + QPointF(-5, 5);
    for (std::size_t i = 0; i < views_.size(); ++i) {
        if (!isOfTwo() || i == 0 || i == other_) {
            const QString text = toQt(letterOf(i)) + "  " + titles_[static_cast<int>(i)];
            const QString shown = canvas.painter().fontMetrics().elidedText(
                (isOfTwo() ? "" : samples.at(i)) + text, Qt::ElideRight,
                static_cast<int>(canvas.mapping().rect.width() / 2));
            canvas.label(corner, shown, Qt::AlignTop | Qt::AlignRight,
                         isOfTwo() ? Qt::white : penOfBeam(i).color().lighter(125));
            corner.ry() += 18;
        }
    }
}

} // namespace beamwright
