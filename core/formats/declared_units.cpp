#include "core/formats/declared_units.h"

#include "core/base/text.h"
#include "core/formats/read_options.h"

#include <algorithm>

namespace beamwright {
namespace {

struct TitleWord {
    std::string text;
    bool afterBlank = false; ///< Nothing but blanks part it from the word before.
};

/// In lower case, with one spelling for each unit.
std::string respelt(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 11> spellings{
        {{" / ", "/"},
         {"²", "2"},
         {"x1000 cd", " kcd"},
         {"[1000 cd]", "[kcd]"},
         {"(1000 cd)", "(kcd)"},
         {"beleuchtungsstärke", "illuminance"},
         {"éclairement", "illuminance"},
         {"Éclairement", "illuminance"},
         {"照度", " illuminance "},
         {"abstand", " distance"},
         {"entfernung", " distance"}}};
    std::string lower = lowerCase(text);
    for (const auto& [from, to] : spellings) {
        replaceAll(lower, from, to);
    }
    return lower;
}

/// "I/cd" gives "i" and "cd", and "25m" "25" and "m". Whatever is not ASCII parts words.
std::vector<TitleWord> wordsOf(std::string_view text) {
    std::vector<TitleWord> words;
    const std::string lower = respelt(text);
    bool afterBlank = false;
    for (std::string_view rest = lower; !rest.empty();) {
        const bool number = rest.front() >= '0' && rest.front() <= '9';
        std::string_view word = rest.substr(
            0, rest.find_first_not_of(number ? "0123456789.," : "abcdefghijklmnopqrstuvwxyz0123456789/^%"));
        word = isUnitOfValues(word) ? word : word.substr(0, word.find('/'));
        if (!word.empty()) {
            words.push_back({std::string(word), afterBlank});
        }
        afterBlank = !word.empty() || (afterBlank && rest.front() == ' ');
        rest.remove_prefix(std::max<std::size_t>(word.size(), 1));
    }
    return words;
}

std::optional<double> numberWord(std::string word) {
    std::ranges::replace(word, ',', '.');
    return parseNumber(word.substr(0, word.find_last_not_of('.') + 1));
}

bool isOneOf(const std::string& word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// Of three words such as "at 25 m", "lx 25000 mm" or "distance m 25". A mounting height is none.
std::optional<double> distanceIn(const std::string& lead, const std::string& second, const std::string& third) {
    const bool unitFirst = lead == "distance" && isOneOf(second, {"m", "mm"});
    const std::string& unit = unitFirst ? second : third;
    const std::optional<double> number = numberWord(unitFirst ? third : second);
    const bool leadsToDistance = isOneOf(lead, {"at", "in", "bei", "distance", "of", "d", "r", "e"}) ||
                                 findUnit(illuminanceUnits, lead) != nullptr;
    if (!number || !isOneOf(unit, {"m", "mm"}) || !leadsToDistance) {
        return std::nullopt;
    }
    const double metres = unit == "m" ? *number : *number / 1000.0;
    return luxDistanceBounds.contains(metres) ? std::optional(metres) : std::nullopt;
}

} // namespace

bool isUnitOfValues(std::string_view word) {
    return findUnit(intensityUnits, word) != nullptr || findUnit(illuminanceUnits, word) != nullptr ||
           findUnit(otherUnits, word) != nullptr;
}

void DeclaredUnits::add(std::string_view text, bool isTitle) {
    const std::vector<TitleWord> words = wordsOf(text);
    const auto before = [&](std::size_t i, std::size_t steps) {
        return i >= steps ? words[i - steps].text : "";
    };
    const bool aboutLux = std::ranges::any_of(words, [](const TitleWord& word) {
        return findUnit(illuminanceUnits, word.text) || isOneOf(word.text, {"distance", "e"});
    });
    for (std::size_t i = 0; i < words.size(); ++i) {
        const auto& [word, afterBlank] = words[i];
        const auto isExtreme = [&](std::size_t steps) {
            return isOneOf(before(i, steps), {"peak", "max", "maximum", "emax", "imax"});
        };
        const bool isFigure = (afterBlank && numberWord(before(i, 1))) || isExtreme(1) ||
                              (isExtreme(2) && !numberWord(before(i, 1)));
        if (const auto distance = aboutLux ? distanceIn(before(i, 2), before(i, 1), word) : std::nullopt) {
            metres.push_back(*distance);
        } else if (isUnitOfValues(word) && (!isTitle || (!isFigure && word != "%"))) {
            units.push_back(word);
        } else {
            quotesLux = quotesLux || findUnit(illuminanceUnits, word) != nullptr;
        }
    }
    if (!isTitle && units.empty() && !words.empty() && words.front().text == "e") {
        units.emplace_back("lx");
    }
}

std::optional<std::string> DeclaredUnits::unit() const {
    const auto inLux =
        std::ranges::count_if(units, [](const std::string& each) { return findUnit(illuminanceUnits, each); });
    if (inLux > 0 && inLux < std::ssize(units)) {
        return std::nullopt;
    }
    const auto specific = std::ranges::find_if(units, [](const std::string& each) {
        return each.starts_with('k') || each.starts_with('m') || findUnit(otherUnits, each);
    });
    return specific != units.end() ? *specific : std::string(inLux > 0 ? "lx" : "cd");
}

} // namespace beamwright
