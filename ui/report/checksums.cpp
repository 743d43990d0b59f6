#include "ui/report/checksums.h"

#include "core/formats/levels_table.h"
#include "core/import/file_list.h"

#include <QCryptographicHash>

namespace beamwright {
namespace {

template <typename Item>
void addBytes(QCryptographicHash& hash, std::span<const Item> items) {
    hash.addData(QByteArrayView(std::as_bytes(items).data(), static_cast<qsizetype>(items.size_bytes())));
}

ListingCell hexOf(const QCryptographicHash& hash) {
    return {hash.result().toHex().toStdString()};
}

ListingCell checksumOf(std::string_view bytes) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    addBytes<char>(hash, bytes);
    return hexOf(hash);
}

ListingCell checksumOf(const Lamp& lamp) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    const auto add = [&](const Distribution& light) {
        const Window& lit = light.lit();
        addBytes<double>(hash, light.grid().h.degrees());
        addBytes<double>(hash, light.grid().v.degrees());
        addBytes<std::uint64_t>(hash, std::array<std::uint64_t, 4>{lit.column, lit.row, lit.columns, lit.rows});
        addBytes(hash, light.litSamples());
    };
    for (const Module& module : lamp.modules) {
        for (const Source& source : module.sources) {
            add(*source.distribution);
        }
        if (module.pixels) {
            const auto& [fullOn, raster, blur, contrast] = module.pixels->optics;
            const auto [h, v] = raster.field;
            add(*fullOn);
            addBytes<std::uint64_t>(hash, std::array<std::uint64_t, 2>{raster.columns, raster.rows});
            addBytes<double>(hash, std::array{h.least, h.most, v.least, v.most, blur.value, contrast});
        }
    }
    return hexOf(hash);
}

} // namespace

Result<Listing> checksumListing(const ReportRequest& request) {
    Listing listing{"checksums", {"Input", "SHA-256"}};
    for (const Path& input : request.inputs) {
        const auto files = expandFolders({&input, 1}, [](const Message& /*named by the import*/) {});
        if (!files) {
            return fail(files.error());
        }
        for (const Path& file : *files) {
            const Result<std::string> bytes = readFile(file);
            if (!bytes) {
                return fail(bytes.error());
            }
            listing.rows.push_back({{displayName(file.filename())}, checksumOf(*bytes)});
        }
    }
    for (const SharedRuleFile& file : request.project.rules.files) {
        listing.rows.push_back({{"Rules from " + file->name}, checksumOf(file->text)});
    }
    const Design& design = request.beam.design;
    listing.rows.push_back({{"Photometry, left lamp"}, checksumOf(design.lamps.left)});
    listing.rows.push_back({{"Photometry, right lamp"}, checksumOf(design.lamps.right)});
    listing.rows.push_back({{"Levels"}, checksumOf(writeLevels(design, request.beam.levels))});
    return listing;
}

} // namespace beamwright
