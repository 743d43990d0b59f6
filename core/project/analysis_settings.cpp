#include "core/project/analysis_settings.h"

#include "core/base/text.h"

namespace beamwright {

const Rule& ruleFor(const RuleSettings& settings, const std::string& function) {
    if (const auto chosen = settings.chosen.find(function); chosen != settings.chosen.end()) {
        if (const Rule* rule = findRule(chosen->second, settings.files)) {
            return *rule;
        }
    }
    const std::string name = lowerCase(function);
    std::string id = name.find("high") == std::string::npos ? "r112-b-low" : "r112-b-high";
    id += name.ends_with(mirroredSuffix) ? mirroredSuffix : "";
    return *findRule(id);
}

} // namespace beamwright
