#include "core/lamp/levels.h"

#include <algorithm>
#include <cmath>

namespace beamwright {

Levels::Levels(std::size_t count, float level) : Levels(std::vector<float>(count, level)) {}

Levels::Levels(std::span<const float> values) : size_(values.size()) {
    for (std::size_t start = 0; start < size_; start += pageSize) {
        const auto part = values.subspan(start, std::min(pageSize, size_ - start));
        pages_.push_back(std::make_shared<Page>(part.begin(), part.end()));
    }
}

void Levels::set(std::size_t source, float level) {
    std::shared_ptr<Page>& page = pages_.at(source / pageSize);
    const float held = std::clamp(level, 0.0F, 1.0F);
    if (page->at(source % pageSize) == held) {
        return;
    }
    if (page.use_count() > 1) {
        page = std::make_shared<Page>(*page);
    }
    (*page)[source % pageSize] = held;
}

std::vector<float> Levels::values() const {
    std::vector<float> all;
    all.reserve(size_);
    for (const auto& page : pages_) {
        all.insert(all.end(), page->begin(), page->end());
    }
    return all;
}

std::size_t Levels::bytesApartFrom(const Levels& other) const {
    std::size_t bytes = 0;
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        if (i >= other.pages_.size() || pages_[i] != other.pages_[i]) {
            bytes += pages_[i]->size() * sizeof(float);
        }
    }
    return bytes;
}

bool Levels::operator==(const Levels& other) const {
    return std::ranges::equal(pages_, other.pages_, [](const auto& ours, const auto& theirs) {
        return ours == theirs || *ours == *theirs;
    });
}

float quantised(float level, int bits) {
    if (bits <= 0) {
        return level;
    }
    // In float, so that a level given in decimal as a tie, such as 0.7 x 15, rounds up as it does on paper.
    const auto highestCode = static_cast<float>((1 << bits) - 1);
    return std::round(level * highestCode) / highestCode;
}

float quantisedDown(double level, int bits) {
    if (bits <= 0) {
        return static_cast<float>(level);
    }
    const auto highestCode = static_cast<float>((1 << bits) - 1);
    return static_cast<float>(std::floor((level + 1e-7) * highestCode)) / highestCode;
}

double levelStep(int bits) {
    return bits <= 0 ? 0.0 : 1.0 / ((1 << bits) - 1);
}

} // namespace beamwright
