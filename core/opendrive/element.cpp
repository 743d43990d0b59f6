#include "core/opendrive/element.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <fmt/core.h>

#include <cmath>

namespace beamwright::opendrive {

std::size_t Reading::lineOf(pugi::xml_node node) const {
    const auto offset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
    return static_cast<std::size_t>(std::ranges::count(std::string_view(file_->text).substr(0, offset), '\n')) +
           1;
}

void Reading::note(pugi::xml_node node, const std::string& cause) {
    constexpr std::size_t mostCauses = 100;
    if (notes_.size() < mostCauses || notes_.contains(cause)) {
        ++notes_.try_emplace(cause, Note{node}).first->second.count;
    }
}

void Reading::report(const Warn& warn) const {
    std::vector<Message> messages;
    messages.reserve(notes_.size());
    for (const auto& [cause, note] : notes_) {
        messages.push_back({file_->name, lineOf(note.first),
                            cause + (note.count > 1 ? fmt::format(" ({} times).", note.count) : ".")});
    }
    std::ranges::stable_sort(messages, {}, &Message::line);
    std::ranges::for_each(messages, warn);
}

void Reading::countThings(pugi::xml_node node, double count) {
    things_ += count;
    if (things_ > limits::thingsPerNetwork) {
        throw Refusal(lineOf(node), fmt::format("expected at most {} objects, with their repeats and the lane "
                                                "records that one-sided sections repeat.",
                                                limits::thingsPerNetwork));
    }
}

std::vector<Element> Element::all(const char* children) const {
    std::vector<Element> elements;
    for (const pugi::xml_node child : node_.children(children)) {
        elements.emplace_back(child, *reading_);
    }
    return elements;
}

std::string Element::text(const char* attribute) const {
    return std::string(trimmed(node_.attribute(attribute).value()));
}

std::string Element::requiredText(const char* attribute) const {
    if (!has(attribute)) {
        refuse(fmt::format("expected the attribute \"{}\"", attribute));
    }
    return text(attribute);
}

std::string Element::word(const char* attribute) const {
    return lowerCase(text(attribute));
}

double Element::number(const char* attribute, Bounds bounds) const {
    const std::string written = requiredText(attribute);
    std::string pointed = written;
    std::ranges::replace(pointed, ',', '.'); // As a writer under a German locale leaves it.
    const std::optional<double> value = parseNumber(pointed);
    if (!value || !bounds.contains(*value)) {
        refuse(fmt::format("expected a number from {:g} to {:g} as \"{}\", but found {}", bounds.least,
                           bounds.most, attribute, inQuotes(written)));
    }
    return *value;
}

double Element::number(const char* attribute, Bounds bounds, double absent) const {
    return has(attribute) ? number(attribute, bounds) : absent;
}

int Element::laneId(const char* attribute) const {
    const double id = number(attribute, {-1000.0, 1000.0});
    if (id != std::round(id)) {
        refuse(fmt::format("expected a whole number as \"{}\", but found {}", attribute,
                           inQuotes(text(attribute))));
    }
    return static_cast<int>(id);
}

Cubic Element::cubic(double start, const std::string& suffix) const {
    const auto factor = [&](const char* letter) {
        return number((letter + suffix).c_str(), factorBounds, 0.0);
    };
    return {start, number(("a" + suffix).c_str(), factorBounds), factor("b"), factor("c"), factor("d")};
}

Profile Element::profile(const char* children, const char* start, double origin) const {
    Profile cubics;
    for (const Element& child : all(children)) {
        cubics.push_back(child.cubic(origin + child.number(start, alongBounds, 0.0)));
    }
    sortByStart(cubics);
    return cubics;
}

void Element::refuse(const std::string& cause) const {
    throw Refusal(reading_->lineOf(node_), fmt::format("<{}>: {}.", node_.name(), cause));
}

void Element::noteOthers(std::initializer_list<std::string_view> known) const {
    for (const pugi::xml_node child : node_.children()) {
        const std::string_view name = child.name();
        const bool isEmpty = child.first_child().empty() && child.first_attribute().empty();
        if (child.type() == pugi::node_element && !isEmpty && name != "userData" && name != "dataQuality" &&
            std::ranges::find(known, name) == known.end()) {
            reading_->note(child, fmt::format("{} in <{}> is not supported, and is left out", inQuotes(name),
                                              node_.name()));
        }
    }
}

} // namespace beamwright::opendrive
