#include "ui/compare/compared_beams.h"

#include "core/report/design_listings.h"
#include "ui/document/document.h"

#include <algorithm>

namespace beamwright {

ComparedBeams::ComparedBeams(const Document& document, QObject* parent)
    : QObject(parent), document_(&document) {
    connect(&document, &Document::changed, this, &ComparedBeams::follow);
}

void ComparedBeams::follow() {
    const Project& project = document_->project();
    const Focus& focus = document_->focus();
    const std::vector<BeamChoice> choices = comparedBeams(project);
    slots_.resize(choices.size());
    const bool otherLamps = std::exchange(lamps_, focus.lamps) != focus.lamps;
    for (std::size_t i = 0; i < slots_.size(); ++i) {
        slots_[i].stale = slots_[i].stale || otherLamps;
        if (!choices[i].sequence.empty() && (!focus.comparing || focus.sequencing)) {
            continue;
        }
        Order order{choices[i]};
        std::ranges::copy_if(project.designs, std::back_inserter(order.project.designs),
                             [&](const Design& design) { return design.name == order.choice.design; });
        std::ranges::copy_if(project.sequences, std::back_inserter(order.project.sequences),
                             [&](const Sequence& sequence) { return sequence.name == order.choice.sequence; });
        if (order != slots_[i].order) {
            start(i, std::move(order));
        }
    }
    Q_EMIT changed();
}

void ComparedBeams::start(std::size_t index, Order order) {
    Slot& slot = slots_[index];
    const bool sameSubject =
        slot.order.choice.design == order.choice.design && slot.order.choice.sequence == order.choice.sequence;
    slot.order = std::move(order);
    slot.ticket = ++tickets_;
    slot.worker = {};
    if (slot.order.choice.sequence.empty()) {
        slot.beam = findBeam(slot.order.project, slot.order.choice);
        slot.stale = true;
        return;
    }
    if (!sameSubject) {
        slot.beam = Slot().beam;
    }
    slot.worker = std::jthread([this, index, job = slot.order,
                                ticket = slot.ticket](const std::stop_token& stop) {
        const auto goesOn = [&](std::size_t /*done*/, std::size_t /*total*/) { return !stop.stop_requested(); };
        const auto deliver = [this, index, ticket, beam = findBeam(job.project, job.choice, goesOn)] {
            if (index < slots_.size() && slots_[index].ticket == ticket) {
                slots_[index].beam = beam;
                slots_[index].stale = true;
                Q_EMIT changed();
            }
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    });
}

Result<std::vector<ShownBeam>> ComparedBeams::beams() {
    if (slots_.empty()) {
        return fail("Nothing to compare yet. Import a design, or add a file under Beams.");
    }
    std::vector<ShownBeam> all;
    for (Slot& slot : slots_) {
        if (!slot.beam) {
            return fail("Beam " + letterOf(all.size()) + ": " + describe(slot.beam.error()));
        }
        if (std::exchange(slot.stale, false)) {
            ShownBeam shown = shownBeamOf(*slot.beam, lamps_, lamps_, slot.shown.input.lighting);
            if (shown.input.lighting != slot.shown.input.lighting) {
                slot.metrics.reset();
            }
            slot.shown = std::move(shown);
        }
        all.push_back(slot.shown);
    }
    return all;
}

std::vector<BeamMetrics> ComparedBeams::metrics() {
    std::vector<BeamMetrics> all;
    if (beams()) {
        for (Slot& slot : slots_) {
            if (!slot.metrics) {
                slot.metrics = metricsOf(slot.shown.input.lighting);
            }
            all.push_back(*slot.metrics);
        }
    }
    return all;
}

} // namespace beamwright
