#include "core/project/project.h"

#include "core/base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {

std::string freeProbeName(const Project& project) {
    int number = 1;
    while (indexOf(project.probes, fmt::format("P{}", number))) {
        ++number;
    }
    return fmt::format("P{}", number);
}

Status checkName(std::string_view name) {
    if (trimmed(name).empty()) {
        return fail("a name cannot be empty.");
    }
    if (!isUtf8(name) ||
        std::ranges::any_of(name, [](char c) { return static_cast<unsigned char>(c) < 0x20; })) {
        return fail("a name must be one line of UTF-8 text.");
    }
    return {};
}

std::string describeBeam(const Design& design, std::string_view function, LampChoice lamps) {
    return fmt::format("{}{}, {}, {} {}", design.name, isSynthetic(design) ? " (synthetic)" : "", function,
                       lampChoiceNames.of(lamps), lamps == LampChoice::Both ? "lamps" : "lamp");
}

std::string describeMoment(const Sequence& sequence, std::size_t tick) {
    return fmt::format("{} at {:.2f} s", sequence.name, timeOfTick(tick));
}

} // namespace beamwright
