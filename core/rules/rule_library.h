#pragma once

#include "core/files/file_system.h"
#include "core/rules/rule.h"

#include <memory>
#include <span>

namespace beamwright {

/// A user's rule file. A project keeps its text, so that the verdict can be had again without the file.
struct RuleFile {
    std::string name;
    std::string text;
    std::vector<Rule> rules;
};
using SharedRuleFile = std::shared_ptr<const RuleFile>;

[[nodiscard]] Result<SharedRuleFile> parseRuleFile(std::string name, std::string text);
[[nodiscard]] Result<SharedRuleFile> readRuleFile(const Path& path);

/// Replaces the files that have one of its ids. Fails if it has the id of a built-in rule.
[[nodiscard]] Status addRuleFile(std::vector<SharedRuleFile>& files, SharedRuleFile file);

[[nodiscard]] std::span<const Rule> builtInRules();
/// The built-in rules, then those of `files`, which own them.
[[nodiscard]] std::vector<const Rule*> allRules(std::span<const SharedRuleFile> files);
/// Null for an unknown id.
[[nodiscard]] const Rule* findRule(std::string_view id, std::span<const SharedRuleFile> files = {});

/// An id, the path of a file for its first rule, or `path#id` for another.
[[nodiscard]] Result<Rule> loadRule(const std::string& name, std::span<const SharedRuleFile> files = {});

} // namespace beamwright
