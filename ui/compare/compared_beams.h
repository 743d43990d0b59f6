#pragma once

#include "core/analysis/beam_metrics.h"
#include "ui/compare/shown_beam.h"

#include <QObject>

#include <thread>

namespace beamwright {

class Document;

/// Keeps the beams of the project's comparison lit while the Compare workspace is shown. A moment of a sequence
/// is played to on a thread of its own, and the last one stands in until it is there.
class ComparedBeams : public QObject {
    Q_OBJECT

public:
    ComparedBeams(const Document& document, QObject* parent);

    /// With the focused lamps. Fails, with what to do, unless all are there.
    [[nodiscard]] Result<std::vector<ShownBeam>> beams();
    /// Those of `beams`, if they are there.
    [[nodiscard]] std::vector<BeamMetrics> metrics();

Q_SIGNALS:
    void changed();

private:
    /// All that a beam depends on.
    struct Order {
        BeamChoice choice;
        Project project; ///< Just the design and the sequence.

        bool operator==(const Order&) const = default;
    };
    struct Slot {
        Order order;
        std::uint64_t ticket = 0;
        Result<NamedBeam> beam = fail("playing the sequence…");
        ShownBeam shown;
        bool stale = true;
        std::optional<BeamMetrics> metrics;
        std::jthread worker;
    };

    void follow();
    void start(std::size_t index, Order order);

    const Document* document_;
    LampChoice lamps_ = LampChoice::Both;
    std::uint64_t tickets_ = 0;
    std::vector<Slot> slots_;
};

} // namespace beamwright
