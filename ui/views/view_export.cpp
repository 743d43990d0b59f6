#include "ui/views/view_export.h"

#include "core/formats/exr_writer.h"
#include "core/formats/grid_writer.h"

#include <QBuffer>

namespace beamwright {
namespace {

/// The plane's x at each column, and its y at each row.
std::pair<std::vector<double>, std::vector<double>> centresOf(const Area& area, PixelSize size) {
    std::vector<double> xs(size.width);
    std::vector<double> ys(size.height);
    for (int column = 0; column < size.width; ++column) {
        xs[column] = tidyAngle(pixelCentre(area, size, column, 0).x);
    }
    for (int row = 0; row < size.height; ++row) {
        ys[row] = tidyAngle(pixelCentre(area, size, 0, row).y);
    }
    return {xs, ys};
}

/// Columns become rows.
Field transposed(const Field& field) {
    Field result{{field.size.height, field.size.width}, {}};
    result.values.reserve(field.values.size());
    for (int column = 0; column < field.size.width; ++column) {
        for (int row = 0; row < field.size.height; ++row) {
            result.values.push_back(field.at(column, row));
        }
    }
    return result;
}

Result<std::string> gridText(View& view, const Area& area, PixelSize size) {
    // The bird view's picture has x across, but its grid has y across, `size.width` values of it.
    const PixelSize drawn = view.kind() == ViewKind::Bird ? PixelSize{size.height, size.width} : size;
    const auto channels = view.values(area, drawn);
    if (!channels) {
        return fail(channels.error());
    }
    auto [xs, ys] = centresOf(area, drawn);
    if (view.kind() == ViewKind::Bird) {
        return writeGrid(birdGridCorner, ys, xs, transposed(channels->at("lux")));
    }
    if (view.kind() == ViewKind::Wall) {
        for (double& x : xs) {
            x = 0.0 - x; // The vehicle's y runs to the left.
        }
        return writeGrid(wallGridCorner, xs, ys, channels->at("lux"));
    }
    return writeGrid(candelaGridCorner, xs, ys, channels->at("Y"));
}

Result<std::string> exrBytes(View& view, const Area& area, PixelSize size) {
    return view.values(area, size).and_then([&](const std::map<std::string, Field>& channels) {
        const auto [xs, ys] = centresOf(area, size);
        return view.kind() == ViewKind::Plot ? writeCandelaExr(channels.at("Y"), xs, ys, "")
                                             : writeExr(channels);
    });
}

} // namespace

bool hasGridOfValues(ViewKind kind) {
    return kind == ViewKind::Plot || kind == ViewKind::Wall || kind == ViewKind::Bird;
}

Status checkViewExport(ViewKind kind, const Path& path) {
    const std::string extension = extensionOf(path);
    if (extension == ".png" || extension == ".exr" || (extension == ".csv" && hasGridOfValues(kind))) {
        return {};
    }
    return fail(displayName(path), 0,
                hasGridOfValues(kind)
                    ? "expected a name that ends in .png, .exr or .csv."
                    : "expected a name that ends in .png or .exr. Only the candela, wall and bird "
                      "views can be written as .csv.");
}

Status exportValues(View& view, const Area& area, PixelSize size, const Path& path) {
    const auto bytes = extensionOf(path) == ".csv" ? gridText(view, area, size) : exrBytes(view, area, size);
    return bytes.and_then([&](const std::string& content) { return writeFile(path, content); });
}

Status exportPicture(const QImage& picture, const Path& path) {
    QBuffer buffer;
    if (!picture.save(&buffer, "PNG")) {
        return fail(displayName(path), 0, "the picture could not be encoded.");
    }
    return writeFile(path, {buffer.data().constData(), static_cast<std::size_t>(buffer.data().size())});
}

} // namespace beamwright
