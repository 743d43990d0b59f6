#include "core/lamp/levels.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <stdexcept>

namespace beamwright {
namespace {

bool areSame(std::span<const float> first, std::span<const float> second) {
    return first.size() == second.size() && std::memcmp(first.data(), second.data(), first.size_bytes()) == 0;
}

} // namespace

Levels::Levels(std::size_t count, float level) : size_(count) {
    if (count >= pageSize) {
        pages_.assign(count / pageSize, std::make_shared<Page>(pageSize, level));
    }
    if (count % pageSize > 0) {
        pages_.push_back(std::make_shared<Page>(count % pageSize, level));
    }
}

Levels::Levels(std::span<const float> values) : size_(values.size()) {
    for (std::size_t start = 0; start < size_; start += pageSize) {
        const auto part = values.subspan(start, std::min(pageSize, size_ - start));
        const bool repeats = !pages_.empty() && areSame(*pages_.back(), part);
        pages_.push_back(repeats ? pages_.back() : std::make_shared<Page>(part.begin(), part.end()));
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

void Levels::read(std::size_t first, std::span<float> into) const {
    visitRun(first, into.size(),
             [&](std::size_t offset, std::span<const float> part) { std::ranges::copy(part, &into[offset]); });
}

void Levels::write(std::size_t first, std::span<const float> values) {
    if (first + values.size() > size_) {
        throw std::out_of_range("the lamp has no such source");
    }
    while (!values.empty()) {
        std::shared_ptr<Page>& own = pages_[first / pageSize];
        const auto part = values.first(std::min(values.size(), own->size() - first % pageSize));
        if (!areSame(std::span(*own).subspan(first % pageSize, part.size()), part)) {
            if (own.use_count() > 1) {
                own = std::make_shared<Page>(*own);
            }
            std::ranges::copy(part, &(*own)[first % pageSize]);
        }
        first += part.size();
        values = values.subspan(part.size());
    }
}

bool Levels::agreesWith(const Levels& other, std::size_t first, std::size_t count) const {
    bool agrees = first + count <= std::min(size_, other.size_);
    visitRun(first, agrees ? count : 0, [&](std::size_t offset, std::span<const float> part) {
        const std::size_t index = (first + offset) / pageSize;
        agrees = agrees && (sharesPage(other, index) ||
                            areSame(part, other.page(index).subspan((first + offset) % pageSize, part.size())));
    });
    return agrees;
}

void Levels::setPage(std::size_t index, std::span<const float> values,
                     std::initializer_list<const Levels*> likely) {
    for (const Levels* other : likely) {
        if (index < other->pageCount() && areSame(other->page(index), values)) {
            pages_[index] = other->pages_[index];
            return;
        }
    }
    pages_[index] = std::make_shared<Page>(values.begin(), values.end());
}

std::size_t Levels::bytesApartFrom(const Levels& other) const {
    std::size_t bytes = 0;
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        if (!sharesPage(other, i)) {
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
    const float highestCode = highestCodeOf(bits);
    return std::round(level * highestCode) / highestCode;
}

float quantisedDown(double level, int bits) {
    if (bits <= 0) {
        return static_cast<float>(level);
    }
    const float highestCode = highestCodeOf(bits);
    return static_cast<float>(std::floor((level + 1e-7) * highestCode)) / highestCode;
}

double levelStep(int bits) {
    return bits <= 0 ? 0.0 : 1.0 / ((1 << bits) - 1);
}

} // namespace beamwright
