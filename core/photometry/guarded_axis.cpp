#include "core/photometry/guarded_axis.h"

#include "core/base/units.h"

#include <algorithm>

namespace beamwright {

Axis guardedAxis(std::vector<double> angles, const std::vector<double>& guards) {
    const auto [least, most] = std::ranges::minmax(angles);
    std::ranges::copy_if(guards, std::back_inserter(angles),
                         [ends = Bounds{least, most}](double angle) { return ends.contains(angle); });
    return axisThrough(std::move(angles));
}

} // namespace beamwright
