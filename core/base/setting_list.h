#pragma once

#include "core/base/named.h"
#include "core/base/result.h"
#include "core/base/units.h"

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

namespace beamwright {

/// One number, choice or switch. The project file, the command line and the window all go by this.
struct SettingSpec {
    std::string group; ///< A heading for people.
    std::string key;   ///< In the project file, and for `--set`.
    std::string label;
    std::string unit;
    Bounds bounds;
    int decimals = 0;
    std::vector<std::string_view> choices; ///< If there are any, the value is an index into them.
    bool isSwitch = false;                 ///< Its choices are "off" and "on".
    std::string atLeast;                   ///< What the least value means, if it is no amount.
};

template <typename Owner>
struct SettingOf : SettingSpec {
    std::function<double(const Owner&)> get;
    std::function<void(Owner&, double)> set;
};

/// Collects settings group by group. A `field` takes an Owner, const or not, and returns one of its members.
template <typename Owner>
class SettingList {
public:
    void group(std::string title) { group_ = std::move(title); }

    template <typename Field>
    void number(std::string key, std::string label, std::string unit, Bounds bounds, int decimals,
                Field field) {
        add<double>({group_, std::move(key), std::move(label), std::move(unit), bounds, decimals}, field);
    }

    template <typename Enum, std::size_t Count, typename Field>
    void choice(std::string key, std::string label, const Names<Enum, Count>& names, Field field) {
        add<Enum>({group_,
                   std::move(key),
                   std::move(label),
                   {},
                   {0.0, Count - 1},
                   0,
                   {names.spellings.begin(), names.spellings.end()}},
                  field);
    }

    template <typename Field>
    void flag(std::string key, std::string label, Field field) {
        add<bool>({group_, std::move(key), std::move(label), {}, {0.0, 1.0}, 0, {"off", "on"}, true}, field);
    }

    std::vector<SettingOf<Owner>> all;

private:
    template <typename Value, typename Field>
    void add(SettingSpec spec, Field field) {
        all.push_back(
            {std::move(spec),
             [=](const Owner& owner) { return static_cast<double>(std::invoke(field, owner)); },
             [=](Owner& owner, double value) { std::invoke(field, owner) = static_cast<Value>(value); }});
    }

    std::string group_;
};

/// From text, as the command line has it.
[[nodiscard]] Result<double> parseSetting(const SettingSpec& setting, std::string_view text);

/// `known` lists the keys that there are.
[[nodiscard]] Failure noSuchSetting(std::string_view key, const std::string& known);

/// Nothing if the table has no such key.
template <typename Owner>
[[nodiscard]] std::optional<Status> applyFrom(std::span<const SettingOf<Owner>> table, Owner& owner,
                                              std::string_view key, std::string_view text) {
    const auto setting = std::ranges::find(table, key, &SettingSpec::key);
    if (setting == table.end()) {
        return std::nullopt;
    }
    return parseSetting(*setting, text).map([&](double parsed) { setting->set(owner, parsed); });
}

/// With commas between them.
template <typename Owner>
[[nodiscard]] std::string keysOf(std::span<const SettingOf<Owner>> table) {
    std::string keys;
    for (const SettingSpec& setting : table) {
        keys += (keys.empty() ? "" : ", ") + setting.key;
    }
    return keys;
}

} // namespace beamwright
