#pragma once

#include "core/base/named_items.h"
#include "core/base/result.h"
#include "core/drive/drive_settings.h"
#include "core/lamp/design.h"
#include "core/project/analysis_settings.h"
#include "core/project/view_settings.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// A pinned measurement.
struct Probe {
    std::string name;
    Spot spot;

    bool operator==(const Probe&) const = default;
};

/// All that a project file holds. Photometry is immutable and shared, so a copy is cheap and safe to hand to
/// another thread.
struct Project {
    std::vector<Design> designs;
    std::vector<Probe> probes;
    ViewSettings views;
    std::vector<Sequence> sequences;
    RuleSettings rules;
    Comparison comparison;
    std::vector<NamedRoad> roads; ///< Those that were imported.
    std::vector<UserModel> models;
    DriveSettings drive;

    /// Photometry compares by identity, not by value.
    bool operator==(const Project&) const = default;
};

/// The first of "P1", "P2"... that is free.
[[nodiscard]] std::string freeProbeName(const Project& project);

/// Says why `name` cannot name anything: it must be UTF-8 text on one line, and not blank.
[[nodiscard]] Status checkName(std::string_view name);

/// Design, function and lamps in words, for titles and file headers. It says so if the design is synthetic.
[[nodiscard]] std::string describeBeam(const Design& design, std::string_view function, LampChoice lamps);

/// "oncoming at 2.40 s", in place of a function's name.
[[nodiscard]] std::string describeMoment(const Sequence& sequence, std::size_t tick);

} // namespace beamwright
