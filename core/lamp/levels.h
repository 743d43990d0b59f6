#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace beamwright {

/// One dimming value per source of a lamp: its share of full flux, 0 to 1.
///
/// Copies share their storage page by page, so a snapshot after an edit holds only the pages that changed,
/// also with a million sources.
class Levels {
public:
    static constexpr std::size_t pageSize = 1024;

    Levels() = default;
    Levels(std::size_t count, float level);
    explicit Levels(std::span<const float> values);

    [[nodiscard]] std::size_t size() const { return size_; }

    [[nodiscard]] float operator[](std::size_t source) const {
        return (*pages_[source / pageSize])[source % pageSize];
    }

    /// Holds `level` to 0..1. Throws std::out_of_range for a source that does not exist.
    void set(std::size_t source, float level);

    [[nodiscard]] std::vector<float> values() const;

    /// Calls `visit(offset, levels)` with the parts of a run that lie on one page each, in order. The offset
    /// counts from `first`.
    template <typename Visit>
    void visitRun(std::size_t first, std::size_t count, const Visit& visit) const {
        for (std::size_t done = 0; done < count;) {
            const auto rest = page((first + done) / pageSize).subspan((first + done) % pageSize);
            const auto part = rest.first(std::min(rest.size(), count - done));
            visit(done, part);
            done += part.size();
        }
    }

    void read(std::size_t first, std::span<float> into) const;
    /// The values must be from 0 to 1. A page that they leave as it is stays shared.
    void write(std::size_t first, std::span<const float> values);

    /// Whether both have the same levels in a run.
    [[nodiscard]] bool agreesWith(const Levels& other, std::size_t first, std::size_t count) const;

    [[nodiscard]] std::size_t pageCount() const { return pages_.size(); }
    [[nodiscard]] std::span<const float> page(std::size_t index) const { return *pages_[index]; }
    [[nodiscard]] bool sharesPage(const Levels& other, std::size_t index) const {
        return index < other.pages_.size() && pages_[index] == other.pages_[index];
    }
    /// Replaces a page, by that of one of `likely` if it has these values. Threads may set different pages at
    /// once.
    void setPage(std::size_t index, std::span<const float> values, std::initializer_list<const Levels*> likely);

    /// The bytes of storage that this does not share with `other`.
    [[nodiscard]] std::size_t bytesApartFrom(const Levels& other) const;

    bool operator==(const Levels& other) const;

private:
    using Page = std::vector<float>;

    std::vector<std::shared_ptr<Page>> pages_;
    std::size_t size_ = 0;
};

inline constexpr int mostBits = 16;

/// 2^bits - 1, which is 0 when unquantised.
[[nodiscard]] inline float highestCodeOf(int bits) {
    return static_cast<float>((1 << bits) - 1);
}

/// The nearest level that `bits` bits can express: a multiple of 1 / (2^bits - 1). 0 bits leave it as it is.
[[nodiscard]] float quantised(float level, int bits);

/// The highest such level that is not above `level`, but for the rounding of a float.
[[nodiscard]] float quantisedDown(double level, int bits);

/// The distance between neighbouring levels at `bits` bits; 0 when unquantised.
[[nodiscard]] double levelStep(int bits);

} // namespace beamwright
