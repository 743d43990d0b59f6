#pragma once

#include "core/base/units.h"
#include "core/base/warn.h"
#include "core/files/text_file.h"
#include "core/road/profile.h"

#include <pugixml.hpp>

#include <map>
#include <stdexcept>

/// The parts of the OpenDRIVE reader.
namespace beamwright::opendrive {

inline constexpr Bounds coordinateBounds{-1e8, 1e8};
inline constexpr Bounds alongBounds{-1.0, 1e6};
inline constexpr Bounds asideBounds{-1e4, 1e4};
inline constexpr Bounds sizeBounds{0.0, 1e4};
inline constexpr Bounds factorBounds{-1e12, 1e12};

/// Ends the reading. `readOpenDrive` turns it into a Result.
struct Refusal : std::runtime_error {
    Refusal(std::size_t itsLine, const std::string& cause) : std::runtime_error(cause), line(itsLine) {}
    std::size_t line;
};

/// The file that is being read, and what there is to say about it.
class Reading {
public:
    explicit Reading(const TextFile& file) : file_(&file) {}

    [[nodiscard]] std::size_t lineOf(pugi::xml_node node) const;

    /// Each cause is reported once, at its first line, with how often it came up.
    void note(pugi::xml_node node, const std::string& cause);
    void report(const Warn& warn) const;

    /// Refuses more things than can be drawn.
    void countThings(pugi::xml_node node, double count);

private:
    struct Note {
        pugi::xml_node first;
        std::size_t count = 0;
    };

    const TextFile* file_;
    std::map<std::string, Note> notes_;
    double things_ = 0.0;
};

/// An XML element. Asking it for what it lacks ends the reading with an error at its line. A child that is
/// absent has no children and no attributes.
class Element {
public:
    Element(pugi::xml_node node, Reading& reading) : node_(node), reading_(&reading) {}

    [[nodiscard]] bool exists() const { return !node_.empty(); }
    [[nodiscard]] Element operator[](const char* child) const { return {node_.child(child), *reading_}; }
    [[nodiscard]] std::vector<Element> all(const char* children) const;

    [[nodiscard]] bool has(const char* attribute) const { return !text(attribute).empty(); }
    /// Empty if it is absent.
    [[nodiscard]] std::string text(const char* attribute) const;
    [[nodiscard]] std::string requiredText(const char* attribute) const;
    /// In lower case, since writers differ.
    [[nodiscard]] std::string word(const char* attribute) const;

    [[nodiscard]] double number(const char* attribute, Bounds bounds) const;
    [[nodiscard]] double number(const char* attribute, Bounds bounds, double absent) const;
    [[nodiscard]] int laneId(const char* attribute) const;

    /// From its attributes a to d, each with `suffix`.
    [[nodiscard]] Cubic cubic(double start, const std::string& suffix = {}) const;
    /// Of those children. Each starts at `origin` plus the attribute called `start`.
    [[nodiscard]] Profile profile(const char* children, const char* start, double origin = 0.0) const;

    [[noreturn]] void refuse(const std::string& cause) const;
    void note(const std::string& cause) const { reading_->note(node_, cause); }
    /// Notes every child but the known ones, and those that only carry data of their writer's own.
    void noteOthers(std::initializer_list<std::string_view> known) const;
    void countThings(double count) const { reading_->countThings(node_, count); }

private:
    pugi::xml_node node_;
    Reading* reading_;
};

/// Files list them in order, but for rounding and the odd slip.
template <typename Item>
void sortByStart(std::vector<Item>& items) {
    std::ranges::stable_sort(items, {}, &Item::start);
}

} // namespace beamwright::opendrive
