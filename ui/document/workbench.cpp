#include "ui/document/workbench.h"

#include "core/analysis/beam_figures.h"
#include "core/sequence/lamp_model.h"

namespace beamwright {

Workbench::Workbench()
    : staleness_(QObject::connect(&document_, &Document::changed, &document_,
                                  [this] {
                                      stale_ = true;
                                      checks_.reset();
                                  })),
      attention_(document_), picks_(document_), playback_(document_) {}

const Lighting& Workbench::lighting() {
    if (stale_) {
        const std::optional<Moment>& moment = document_.moment();
        const Degrees tilt = moment ? moment->tilt() : Degrees{};
        lighting_ =
            lightUp(tilted(document_.design(), tilt), document_.levels(), document_.focus().lamps, lighting_);
        lighting_.inSpace.weather = moment ? document_.sequence()->night.weather : Weather();
        stale_ = false;
    }
    return lighting_;
}

std::string Workbench::ruleSubject() const {
    const Sequence* sequence = document_.sequence();
    return sequence ? sequence->name : document_.functionName();
}

const std::vector<Check>& Workbench::checks() {
    if (!checks_) {
        checks_ = checkEachLamp(rule(), document_.design(), document_.levels(), document_.focus().lamps,
                                document_.project().rules.reaim, lighting());
    }
    return *checks_;
}

Candela Workbench::fullPeak() {
    const Design& design = document_.design();
    if (const LampChoice choice = document_.focus().lamps;
        fullPeak_.choice != choice || fullPeak_.lamps != design.lamps) {
        fullPeak_ = {design.lamps, choice, fullPeakOf(design, choice)};
    }
    return fullPeak_.intensity;
}

std::vector<Contribution> Workbench::mainContributions(const Spot& spot) {
    std::vector<Contribution> contributions = contributionsAt(lighting(), spot);
    std::erase_if(contributions, [](const Contribution& part) { return part.share < leastShare; });
    return contributions;
}

void Workbench::pick(const Spot& spot) {
    Selection sources;
    for (const Contribution& part : mainContributions(spot)) {
        if (!part.isStray) {
            sources.push_back(part.source);
        }
    }
    attention_.setSpot(spot);
    attention_.select(std::move(sources));
}

void Workbench::pinProbe(const Spot& spot) {
    document_.edit(QObject::tr("Pin Probe"), [&](Project& project, const Focus& /*focus*/) {
        project.probes.push_back({freeProbeName(project), spot});
    });
}

} // namespace beamwright
