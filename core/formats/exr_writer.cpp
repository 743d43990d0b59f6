#include "core/formats/exr_writer.h"

#include <tinyexr.h>

#include <cstdlib>
#include <memory>

namespace beamwright {

Result<std::string> writeExr(const std::map<std::string, Field>& channels) {
    // The map's order is the alphabetical one that OpenEXR asks for.
    std::vector<EXRChannelInfo> infos;
    std::vector<unsigned char*> planes;
    for (const auto& [name, field] : channels) {
        EXRChannelInfo& info = infos.emplace_back();
        name.copy(static_cast<char*>(info.name), sizeof(info.name) - 1);
        // tinyexr only reads the planes, though it does not declare them const.
        planes.push_back(reinterpret_cast<unsigned char*>(const_cast<float*>(field.values.data())));
    }
    std::vector<int> types(channels.size(), TINYEXR_PIXELTYPE_FLOAT);

    EXRHeader header;
    InitEXRHeader(&header);
    header.num_channels = static_cast<int>(channels.size());
    header.channels = infos.data();
    header.pixel_types = types.data();
    header.requested_pixel_types = types.data();
    header.compression_type = TINYEXR_COMPRESSIONTYPE_ZIP;

    EXRImage image;
    InitEXRImage(&image);
    image.num_channels = header.num_channels;
    image.images = planes.data();
    image.width = channels.begin()->second.size.width;
    image.height = channels.begin()->second.size.height;

    unsigned char* memory = nullptr;
    const char* error = nullptr;
    const std::size_t size = SaveEXRImageToMemory(&image, &header, &memory, &error);
    const std::unique_ptr<unsigned char, void (*)(void*)> owned(memory, std::free);
    if (size == 0) {
        const std::string cause = error ? error : "unknown error";
        FreeEXRErrorMessage(error);
        return fail("the EXR image could not be encoded: " + cause);
    }
    return std::string(reinterpret_cast<const char*>(memory), size);
}

} // namespace beamwright
