#pragma once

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

    /// The bytes of storage that this does not share with `other`.
    [[nodiscard]] std::size_t bytesApartFrom(const Levels& other) const;

    bool operator==(const Levels& other) const;

private:
    static constexpr std::size_t pageSize = 1024;
    using Page = std::vector<float>;

    std::vector<std::shared_ptr<Page>> pages_;
    std::size_t size_ = 0;
};

inline constexpr int mostBits = 16;

/// The nearest level that `bits` bits can express: a multiple of 1 / (2^bits - 1). 0 bits leave it as it is.
[[nodiscard]] float quantised(float level, int bits);

/// The highest such level that is not above `level`, but for the rounding of a float.
[[nodiscard]] float quantisedDown(double level, int bits);

/// The distance between neighbouring levels at `bits` bits; 0 when unquantised.
[[nodiscard]] double levelStep(int bits);

} // namespace beamwright
