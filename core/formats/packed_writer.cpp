#include "core/files/json_writer.h"
#include "core/formats/list_writer.h"

#include <nlohmann/json.hpp>

#include <bit>

namespace beamwright {
namespace {

constexpr std::uint32_t packedVersion = 1;

/// A run costs 8 bytes, so it goes on over fewer unchanged codes than this.
constexpr std::size_t shortestGap = 8;

void appendWord(std::string& bytes, std::size_t word) {
    for (unsigned shift = 0; shift < 32; shift += 8) {
        bytes.push_back(static_cast<char>(word >> shift));
    }
}

/// The codes of one plane at the last tick, and how the next differ from them.
class PlaneChanges {
public:
    explicit PlaneChanges(const ListPlane& plane) : plane_(&plane), codes_(plane.run.count) {}

    /// Appends the number of runs, and the runs.
    void append(const Levels& levels, std::string& bytes) {
        runs_.clear();
        std::array<std::uint16_t, Levels::pageSize> fresh{};
        levels.visitRun(plane_->run.first, plane_->run.count,
                        [&](std::size_t offset, std::span<const float> part) {
                            if (!levels.sharesPage(levels_, (plane_->run.first + offset) / Levels::pageSize)) {
                                plane_->encode(part, fresh);
                                take(offset, std::span(fresh).first(part.size()));
                            }
                        });
        levels_ = levels;
        appendWord(bytes, runs_.size());
        for (const auto& [first, end] : runs_) {
            appendWord(bytes, first);
            appendWord(bytes, end - first);
            for (const std::uint16_t code : std::span(codes_).subspan(first, end - first)) {
                bytes.push_back(static_cast<char>(code));
                if (plane_->bits > 8) {
                    bytes.push_back(static_cast<char>(code >> 8U));
                }
            }
        }
    }

private:
    void take(std::size_t offset, std::span<const std::uint16_t> fresh) {
        for (std::size_t index = offset; const std::uint16_t code : fresh) {
            if (std::exchange(codes_[index], code) != code) {
                if (runs_.empty() || index >= runs_.back().second + shortestGap) {
                    runs_.emplace_back(index, index);
                }
                runs_.back().second = index + 1;
            }
            ++index;
        }
    }

    const ListPlane* plane_;
    Levels levels_;
    std::vector<std::uint16_t> codes_;
    std::vector<std::pair<std::size_t, std::size_t>> runs_;
};

} // namespace

ListWriter packedListWriter(const ListSubject& subject) {
    const auto head = [&] {
        const std::string description = writeJson(describePlanes(subject));
        std::string bytes = "BWPS";
        appendWord(bytes, packedVersion);
        appendWord(bytes, description.size());
        return bytes + description;
    };
    const auto row = [planes = std::vector<PlaneChanges>(subject.planes.begin(), subject.planes.end()),
                      &subject](const Moment& moment) mutable {
        std::string bytes;
        appendWord(bytes, moment.situation.tick);
        appendWord(bytes, std::bit_cast<std::uint32_t>(static_cast<float>(moment.levelling.value + 0.0)));
        for (std::size_t i = 0; i < planes.size(); ++i) {
            planes[i].append(moment.levels[subject.planes[i].side], bytes);
        }
        return bytes;
    };
    return {head, row, [](const Tally& /*tally*/) { return std::string(); }};
}

} // namespace beamwright
