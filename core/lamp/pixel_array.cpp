#include "core/lamp/pixel_array.h"

#include "core/base/parallel.h"
#include "core/lamp/image_blur.h"
#include "core/simd/row_kernels.h"

#include <glm/common.hpp>

#include <map>
#include <numeric>

namespace beamwright {
namespace {

/// Above this, a field gets fewer samples a pixel than its blur asks for.
constexpr std::size_t mostFineSamples = 4'200'000;

/// Waking another thread pays from about this many samples on.
constexpr std::size_t samplesPerThread = 60'000;

std::pair<std::size_t, std::size_t> samplesPerPixelOf(const PixelOptics& optics) {
    const Raster& raster = optics.raster;
    std::size_t across = PixelAxis::samplesWanted(raster.pitch().x, optics.blur.value);
    std::size_t up = PixelAxis::samplesWanted(raster.pitch().y, optics.blur.value);
    while (across * up > 1 && across * up * raster.size() > mostFineSamples) {
        // The axis that then has the finer step gives way.
        const glm::dvec2 steps = raster.pitch() / glm::max(glm::dvec2(across, up) - 1.0, 1e-9);
        --(steps.x < steps.y ? across : up);
    }
    return {across, up};
}

/// Row by row. All angles must lie within the distribution's.
std::vector<float> sampledAt(const Distribution& light, std::span<const double> h, std::span<const double> v) {
    std::vector<Axis::Position> columns(h.size());
    std::ranges::transform(h, columns.begin(), [&](double angle) {
        return light.grid().h.locate(angle).value_or(Axis::Position{});
    });
    std::vector<float> samples(h.size() * v.size());
    inParallel(v.size(), samplesPerThread / h.size() + 1, [&](std::size_t first, std::size_t end) {
        std::vector<double> line(light.grid().h.size());
        for (std::size_t row = first; row < end; ++row) {
            const auto [below, up] = light.grid().v.locate(v[row]).value_or(Axis::Position{});
            for (std::size_t i = 0; i < line.size(); ++i) {
                line[i] = light.sample(i, below) * (1.0 - up) + light.sample(i, below + 1) * up;
            }
            std::ranges::transform(columns, &samples[row * h.size()], [&](Axis::Position at) {
                return static_cast<float>(line[at.index] * (1.0 - at.fraction) +
                                          line[at.index + 1] * at.fraction);
            });
        }
    });
    return samples;
}

/// By the full-on intensity at each pixel's centre, and its solid angle.
std::vector<float> fluxSharesOf(const PixelOptics& optics) {
    const Raster& raster = optics.raster;
    std::vector<double> h(raster.columns);
    std::vector<double> v(raster.rows);
    for (std::size_t column = 0; column < h.size(); ++column) {
        h[column] = raster.directionAt(raster.centreOf(column)).h.value;
    }
    for (std::size_t row = 0; row < v.size(); ++row) {
        v[row] = raster.directionAt(raster.centreOf(row * h.size())).v.value;
    }
    std::vector<float> shares = sampledAt(*optics.fullOn, h, v);
    for (std::size_t row = 0; row < v.size(); ++row) {
        const auto narrowing = static_cast<float>(std::cos(v[row] * radiansPerDegree));
        for (float& share : std::span(shares).subspan(row * h.size(), h.size())) {
            share *= narrowing;
        }
    }
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (float& share : shares) {
        share = static_cast<float>(sum > 0.0 ? share / sum : 1.0 / static_cast<double>(raster.size()));
    }
    return shares;
}

} // namespace

PixelArray::PixelArray(const PixelOptics& optics) : PixelArray(optics, samplesPerPixelOf(optics)) {}

PixelArray::PixelArray(const PixelOptics& optics, std::pair<std::size_t, std::size_t> samplesPerPixel)
    : optics_(optics), across_(optics.fullOn->grid().h, raster().field.h, raster().columns, optics.blur.value,
                               samplesPerPixel.first),
      up_(optics.fullOn->grid().v, raster().field.v, raster().rows, optics.blur.value, samplesPerPixel.second),
      fullOn_(
          std::make_shared<const Distribution>(makeGrid(Axis(across_.degrees()), Axis(up_.degrees())),
                                               sampledAt(*optics.fullOn, across_.degrees(), up_.degrees()))),
      flux_(fluxOf(*fullOn_)), shares_(fluxSharesOf(optics)) {}

double PixelArray::meanOnPage(const PixelImage& image, std::size_t page) const {
    const std::size_t start = page * Levels::pageSize;
    const std::size_t first = std::max(start, image.first);
    const std::size_t end = std::min(start + Levels::pageSize, image.first + shares_.size());
    return end <= first ? 0.0
                        : rows::dot(image.levels.page(page).subspan(first - start, end - first),
                                    &shares_[first - image.first]);
}

double PixelArray::meanOf(const PixelImage& image) const {
    double mean = 0.0;
    for (std::size_t page = 0; page < image.levels.pageCount(); ++page) {
        mean += meanOnPage(image, page);
    }
    return mean;
}

void PixelArray::shade(std::size_t row, std::size_t column, std::span<float> factors) const {
    const Window& lit = fullOn_->lit();
    const Window part = common(lit, {column, row, factors.size(), 1});
    const std::size_t before = part.size() > 0 ? part.column - column : factors.size();
    std::ranges::fill(factors.first(before), 0.0F);
    std::ranges::fill(factors.subspan(before + part.columns), 0.0F);
    if (part.size() > 0) {
        const auto within = factors.subspan(before, part.columns);
        std::ranges::transform(within, fullOn_->litRow(row - lit.row).subspan(part.column - lit.column),
                               within.begin(), std::multiplies<>());
    }
}

std::vector<float> PixelArray::lightOn(const Window& samples, const PixelImage& image, double mean,
                                       float gain) const {
    const Window direct = common(samples, directWindow());
    const auto ofImage = static_cast<float>(gain * (1.0 - 1.0 / optics_.contrast));
    const auto stray = static_cast<float>(gain * mean / optics_.contrast);
    std::vector<float> light(samples.size(), static_cast<float>(gain * mean));
    // Each band blurs the rows within reach of it anew.
    const std::size_t band = std::max(samplesPerThread / (samples.columns + 1), 4 * up_.tapCount());
    inParallel(samples.rows, band, [&](std::size_t first, std::size_t end) {
        ImageBlur blur(across_, up_, raster(), image, direct);
        for (std::size_t row = samples.row + first; row < samples.row + end; ++row) {
            const auto line = std::span(light).subspan((row - samples.row) * samples.columns, samples.columns);
            if (row - direct.row < direct.rows) {
                std::ranges::transform(blur.row(row), &line[direct.column - samples.column],
                                       [=](float level) { return ofImage * level + stray; });
            }
            shade(row, samples.column, line);
        }
    });
    return light;
}

std::vector<float> PixelArray::evenLightOn(const Window& samples, double direct, double mean) const {
    const Window within = common(samples, directWindow());
    const auto factor = static_cast<float>(direct + (mean - direct) / optics_.contrast);
    std::vector<float> light(samples.size(), static_cast<float>(mean));
    for (std::size_t row = samples.row; row < samples.row + samples.rows; ++row) {
        const auto line = std::span(light).subspan((row - samples.row) * samples.columns, samples.columns);
        if (row - within.row < within.rows) {
            std::ranges::fill(line.subspan(within.column - samples.column, within.columns), factor);
        }
        shade(row, samples.column, line);
    }
    return light;
}

std::vector<PixelArray::Part> PixelArray::partsAt(Direction direction) const {
    const auto h = fullOn_->grid().h.locate(direction.h.value);
    const auto v = fullOn_->grid().v.locate(direction.v.value);
    if (!h || !v) {
        return {};
    }
    std::map<std::size_t, double> byPixel;
    const auto addSample = [&](std::size_t column, std::size_t row, double candela) {
        const PixelAxis::Taps sideways = across_.tapsOf(column);
        const PixelAxis::Taps upward = up_.tapsOf(row);
        for (std::ptrdiff_t y = 0; y < std::ssize(upward.shares); ++y) {
            const std::size_t start = (raster().rows - 1 - up_.held(upward.first + y)) * raster().columns;
            for (std::ptrdiff_t x = 0; x < std::ssize(sideways.shares); ++x) {
                byPixel[start + across_.held(sideways.first + x)] +=
                    candela * upward.shares[y] * sideways.shares[x];
            }
        }
    };
    const Window cell = common({h->index, v->index, 2, 2}, directWindow());
    for (std::size_t row = cell.row; row < cell.row + cell.rows; ++row) {
        for (std::size_t column = cell.column; column < cell.column + cell.columns; ++column) {
            const double weight = (column == h->index ? 1.0 - h->fraction : h->fraction) *
                                  (row == v->index ? 1.0 - v->fraction : v->fraction);
            addSample(column, row, weight * (1.0 - 1.0 / optics_.contrast) * fullOn_->sample(column, row));
        }
    }
    std::vector<Part> parts;
    parts.reserve(byPixel.size());
    for (const auto& [pixel, candela] : byPixel) {
        parts.push_back({pixel, candela});
    }
    return parts;
}

double PixelArray::evenLightAt(Axis::Position h, Axis::Position v, double direct, double mean) const {
    const Window cell{h.index, v.index, 2, 2};
    return Distribution(fullOn_->sharedGrid(), cell, evenLightOn(cell, direct, mean)).interpolate(h, v);
}

Candela PixelArray::strayAt(Direction direction) const {
    const auto h = fullOn_->grid().h.locate(direction.h.value);
    const auto v = fullOn_->grid().v.locate(direction.v.value);
    return {h && v ? evenLightAt(*h, *v, 0.0, 1.0) : 0.0};
}

PixelArray::Core PixelArray::coreOf(const Window& samples, double leak) const {
    const Window direct = common(samples, directWindow());
    if (direct.size() == 0) {
        return {};
    }
    const PixelAxis::Core columns = across_.coreOf(direct.column, direct.columns, leak / 4.0);
    const PixelAxis::Core rows = up_.coreOf(direct.row, direct.rows, leak / 4.0);
    return {{columns.first, raster().rows - rows.first - rows.count, columns.count, rows.count},
            columns.leak + rows.leak};
}

} // namespace beamwright
