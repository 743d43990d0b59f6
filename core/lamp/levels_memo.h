#pragma once

#include "core/lamp/design.h"

#include <functional>

namespace beamwright {

/// A page of levels to work on.
class PageCopy {
public:
    PageCopy(const Levels& levels, std::size_t page);

    [[nodiscard]] std::span<float> levels() { return std::span(room_).first(size_); }

    /// Where on the page a module's sources begin, and how many it has there.
    [[nodiscard]] std::pair<std::size_t, std::size_t> partOf(const ModuleRun& run) const;

private:
    std::array<float, Levels::pageSize> room_{};
    std::size_t first_;
    std::size_t size_;
};

/// Forms levels from two others, source by source. It remembers them, and forms anew only the pages that are
/// not the very same as last time. So a million levels of which few change from tick to tick cost little.
class LevelsMemo {
public:
    /// Turns a page of the first levels into that of the result.
    using Rule = std::function<void(Side side, PageCopy& page, std::span<const float> other)>;

    /// The rule must be the same each time. It may be called on several threads.
    [[nodiscard]] const DesignLevels& of(const DesignLevels& first, const DesignLevels& second,
                                         const Rule& rule);

    [[nodiscard]] const DesignLevels& lowerOf(const DesignLevels& first, const DesignLevels& second);
    [[nodiscard]] const DesignLevels& higherOf(const DesignLevels& first, const DesignLevels& second);
    /// How far the first lie above the second, or 0.
    [[nodiscard]] const DesignLevels& excessOf(const DesignLevels& first, const DesignLevels& second);
    [[nodiscard]] const DesignLevels& quantisedOf(const Design& design, const DesignLevels& levels);

private:
    DesignLevels first_;
    DesignLevels second_;
    DesignLevels result_;
};

/// Adds up a number over the pages of some levels, and works it out again only for pages that have changed.
class SumMemo {
public:
    /// `onPage` must depend on nothing else that changes. It may be called on several threads.
    [[nodiscard]] double of(const Levels& levels, const std::function<double(std::size_t page)>& onPage);

private:
    Levels levels_;
    std::vector<double> parts_;
};

/// Calls `work` with each of the pages, on several threads if there are many.
void forPages(std::span<const std::size_t> pages, const std::function<void(std::size_t page)>& work);

} // namespace beamwright
