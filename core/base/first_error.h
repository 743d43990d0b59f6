#pragma once

#include "core/base/result.h"

namespace beamwright {

/// Stores parsed values one after another, and remembers the first that failed.
class FirstError {
public:
    template <typename Value, typename Target>
    void take(const Result<Value>& parsed, Target& target) {
        if (parsed) {
            target = *parsed;
        } else if (status_) {
            status_ = fail(parsed.error());
        }
    }

    [[nodiscard]] const Status& status() const { return status_; }

private:
    Status status_;
};

} // namespace beamwright
