#pragma once

#include <map>
#include <memory>

namespace beamwright {

/// What the device holds of an immutable, shared value, kept for as long as that value lives.
template <typename Value, typename Upload>
class UploadCache {
public:
    /// Calls `make` unless `value` is known. The result holds until the value has ended.
    template <typename Make>
    const Upload& of(const std::shared_ptr<const Value>& value, Make make) {
        if (const auto known = uploads_.find(value); known != uploads_.end()) {
            return known->second;
        }
        std::erase_if(uploads_, [](const auto& entry) { return entry.first.expired(); });
        return uploads_.emplace(value, make()).first->second;
    }

private:
    std::map<std::weak_ptr<const Value>, Upload, std::owner_less<>> uploads_;
};

} // namespace beamwright
