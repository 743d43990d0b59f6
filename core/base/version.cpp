#include "core/base/version.h"

namespace beamwright {

std::string_view version() {
    return BEAMWRIGHT_VERSION;
}

} // namespace beamwright
