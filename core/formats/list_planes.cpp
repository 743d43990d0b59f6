#include "core/formats/list_planes.h"

#include "core/formats/list_writer.h"
#include "core/formats/png_file.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace beamwright {

std::string ListPlane::name() const {
    return fmt::format("{}-{}", sideNames.of(side), run.index + 1);
}

void ListPlane::encode(std::span<const float> levels, std::span<std::uint16_t> codes) const {
    const double highest = highestCodeOf(bits);
    std::ranges::transform(levels, codes.begin(), [=](float level) {
        return static_cast<std::uint16_t>(static_cast<int>((level + 1e-7) * highest));
    });
}

Result<std::string> ListPlane::imageOf(const Levels& levels) const {
    std::vector<std::uint16_t> codes(run.count);
    levels.visitRun(run.first, run.count, [&](std::size_t offset, std::span<const float> part) {
        encode(part, std::span(codes).subspan(offset));
    });
    return encodePng(size, bits, codes);
}

std::vector<ListPlane> listPlanes(const Design& design, int bits) {
    std::vector<ListPlane> planes;
    for (const Side side : bothSides) {
        for (const ModuleRun& run : runsOf(design.lamps[side])) {
            const std::optional<Pixels>& pixels = run.module->pixels;
            const std::size_t rows = pixels ? pixels->optics.raster.rows : 1;
            const int own = run.module->bits > 0 ? run.module->bits : mostBits;
            if (run.count > 0) {
                planes.push_back({side,
                                  run,
                                  {static_cast<int>(run.count / rows), static_cast<int>(rows)},
                                  bits > 0 ? bits : own});
            }
        }
    }
    return planes;
}

nlohmann::ordered_json describePlanes(const ListSubject& subject) {
    nlohmann::ordered_json json{{"design", subject.design},
                                {"synthetic", subject.synthetic},
                                {"sequence", subject.sequence},
                                {"tick_s", tickSeconds},
                                {"ticks", subject.ticks}};
    for (const ListPlane& plane : subject.planes) {
        nlohmann::ordered_json module{{"id", plane.name()},
                                      {"lamp", sideNames.of(plane.side)},
                                      {"name", plane.run.module->name},
                                      {"first_source", plane.run.first + 1},
                                      {"columns", plane.size.width},
                                      {"rows", plane.size.height},
                                      {"bits", plane.bits}};
        if (const std::optional<Pixels>& pixels = plane.run.module->pixels) {
            const auto [h, v] = pixels->optics.raster.field;
            module["field_deg"] = {h.least, h.most, v.least, v.most};
        }
        json["modules"].push_back(std::move(module));
    }
    return json;
}

} // namespace beamwright
