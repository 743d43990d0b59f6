#include "core/formats/exr_writer.h"

#include "core/formats/grid_writer.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>
#include <ImfStringAttribute.h>
#include <fmt/format.h>

namespace beamwright {

Result<std::string> writeExr(const std::map<std::string, Field>& channels,
                             const std::map<std::string, std::string>& attributes) try {
    const PixelSize size = channels.begin()->second.size;
    Imf::Header header(size.width, size.height);
    Imf::FrameBuffer planes;
    for (const auto& [name, field] : channels) {
        header.channels().insert(name, Imf::Channel(Imf::FLOAT));
        planes.insert(name, Imf::Slice::Make(Imf::FLOAT, field.values.data(), header.dataWindow()));
    }
    for (const auto& [name, text] : attributes) {
        header.insert(name, Imf::StringAttribute(text));
    }
    Imf::StdOSStream stream;
    {
        Imf::OutputFile file(stream, header); // It is complete once it is closed.
        file.setFrameBuffer(planes);
        file.writePixels(size.height);
    }
    return stream.str();
} catch (const std::exception& error) {
    return fail(fmt::format("the EXR image could not be encoded: {}", error.what()));
}

Result<std::string> writeCandelaExr(const Field& candela, std::span<const double> across,
                                    std::span<const double> down, std::string_view title) {
    return writeExr({{"Y", candela}}, {{exrColumnsAttribute, fmt::to_string(fmt::join(across, " "))},
                                       {exrRowsAttribute, fmt::to_string(fmt::join(down, " "))},
                                       {"comments", fmt::format("Luminous intensity in cd. {}", title)}});
}

Result<std::string> writeCandelaExr(const Distribution& distribution, std::string_view title) {
    const Grid& grid = distribution.grid();
    const std::vector<double> down(grid.v.degrees().rbegin(), grid.v.degrees().rend());
    return writeCandelaExr(fieldOf(distribution), grid.h.degrees(), down, title);
}

} // namespace beamwright
