#pragma once

#include "core/base/result.h"
#include "core/lamp/design.h"
#include "core/project/view_settings.h"

namespace beamwright {

/// A pinned measurement.
struct Probe {
    std::string name;
    Spot spot;

    bool operator==(const Probe&) const = default;
};

/// All that a project file holds. Photometry is immutable and shared, so a copy is cheap and safe to hand to
/// another thread.
struct Project {
    std::vector<Design> designs;
    std::vector<Probe> probes;
    ViewSettings views;

    /// Photometry compares by identity, not by value.
    bool operator==(const Project&) const = default;
};

/// The index of the design, function or probe of that name.
template <typename Item>
[[nodiscard]] std::optional<std::size_t> indexOf(const std::vector<Item>& items, std::string_view name) {
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (items[i].name == name) {
            return i;
        }
    }
    return std::nullopt;
}

template <typename Item>
[[nodiscard]] std::vector<std::string> namesOf(const std::vector<Item>& items) {
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const Item& item : items) {
        names.push_back(item.name);
    }
    return names;
}

/// `wanted` if it is free, and otherwise "wanted 2", "wanted 3"...
template <typename Item>
[[nodiscard]] std::string freeName(const std::vector<Item>& items, const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; indexOf(items, name); ++number) {
        name = wanted + " " + std::to_string(number);
    }
    return name;
}

/// The first of "P1", "P2"... that is free.
[[nodiscard]] std::string freeProbeName(const Project& project);

/// Says why `name` cannot name anything: it must be UTF-8 text on one line, and not blank.
[[nodiscard]] Status checkName(std::string_view name);

/// Design, function and lamps in words, for titles and file headers. It says so if the design is synthetic.
[[nodiscard]] std::string describeBeam(const Design& design, std::string_view function, LampChoice lamps);

} // namespace beamwright
