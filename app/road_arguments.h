#pragma once

#include "app/options.h"
#include "core/project/project.h"

namespace beamwright {

/// The options that choose a road, and a route on it.
struct RoadArguments {
    Argument road;
    Argument from;
    Argument lane;
    std::vector<std::string> via;

    void declare(Options& options);
    void declareRoute(Options& options);

    [[nodiscard]] bool any() const { return road || from || lane || !via.empty(); }
    /// `file` names the network in an error.
    [[nodiscard]] Result<SharedRoute> routeIn(const SharedNetwork& network, const std::string& file) const;

    /// Replaces `route` if any option is given. A file's road is added to the project.
    [[nodiscard]] Status choose(Project& project, SharedRoute& route) const;
};

} // namespace beamwright
