#include "core/rules/rule_library.h"

#include "core/base/text.h"
#include "core/files/text_file.h"
#include "core/rules/rule_reader.h"
#include "core/rules/rule_sources.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace beamwright {
namespace {

bool hasRule(const RuleFile& file, std::string_view id) {
    return std::ranges::find(file.rules, id, &Rule::id) != file.rules.end();
}

std::vector<Rule> readBuiltInRules() {
    std::vector<Rule> all;
    for (const auto& [name, text] : ruleSources()) {
        const auto rules = readRules(std::string(name), text);
        if (!rules) {
            throw std::logic_error(describe(rules.error()));
        }
        all.insert(all.end(), rules->begin(), rules->end());
    }
    return all;
}

} // namespace

Result<SharedRuleFile> parseRuleFile(std::string name, std::string text) {
    return readRules(name, text).map([&](std::vector<Rule> rules) {
        return std::make_shared<const RuleFile>(RuleFile{std::move(name), std::move(text), std::move(rules)});
    });
}

Result<SharedRuleFile> readRuleFile(const Path& path) {
    return readTextFile(path).and_then([&](const TextFile& file) {
        return parseRuleFile(displayName(path.filename()), file.text).map_error([&](Message error) {
            error.file = file.name;
            return error;
        });
    });
}

Status addRuleFile(std::vector<SharedRuleFile>& files, SharedRuleFile file) {
    for (const Rule& rule : file->rules) {
        if (findRule(rule.id) != nullptr) {
            return fail(
                file->name, 0,
                fmt::format("the id {} is that of a built-in rule. Give yours another.", inQuotes(rule.id)));
        }
    }
    std::erase_if(files, [&](const SharedRuleFile& known) {
        return std::ranges::any_of(file->rules, [&](const Rule& rule) { return hasRule(*known, rule.id); });
    });
    files.push_back(std::move(file));
    return {};
}

std::span<const Rule> builtInRules() {
    static const std::vector<Rule> rules = readBuiltInRules();
    return rules;
}

std::vector<const Rule*> allRules(std::span<const SharedRuleFile> files) {
    std::vector<const Rule*> all;
    const auto add = [&](const Rule& rule) { all.push_back(&rule); };
    std::ranges::for_each(builtInRules(), add);
    for (const SharedRuleFile& file : files) {
        std::ranges::for_each(file->rules, add);
    }
    return all;
}

const Rule* findRule(std::string_view id, std::span<const SharedRuleFile> files) {
    const std::vector<const Rule*> all = allRules(files);
    const auto found = std::ranges::find(all, id, &Rule::id);
    return found == all.end() ? nullptr : *found;
}

Result<Rule> loadRule(const std::string& name, std::span<const SharedRuleFile> files) {
    if (const Rule* known = findRule(name, files)) {
        return *known;
    }
    const std::size_t mark = requireFile(name) ? std::string::npos : name.rfind('#');
    const Path path = name.substr(0, mark);
    if (!requireFile(path) && !path.has_extension() && !path.has_parent_path()) {
        return fail(
            fmt::format("there is no rule or rule file {}. `check --list` names the rules.", inQuotes(name)));
    }
    return readRuleFile(path).and_then([&](const SharedRuleFile& file) -> Result<Rule> {
        const std::string id = mark == std::string::npos ? file->rules.front().id : name.substr(mark + 1);
        if (!hasRule(*file, id)) {
            return fail(displayName(path), 0, fmt::format("there is no rule {} in it.", inQuotes(id)));
        }
        return *std::ranges::find(file->rules, id, &Rule::id);
    });
}

} // namespace beamwright
