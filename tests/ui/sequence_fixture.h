#pragma once

#include "tests/ui/window_fixture.h"
#include "ui/timeline/track_area.h"

namespace beamwright::test {

/// The window in its Sequence workspace, on the example's first sequence.
class SequenceWindow : public WindowTest {
protected:
    static constexpr TrackId glareFree{TrackKind::Function, 0};
    static constexpr TrackId speed{TrackKind::Car, 0};

    void SetUp() override;

    [[nodiscard]] const Sequence& sequence() const { return *document().sequence(); }
    [[nodiscard]] Moment moment() const;
    [[nodiscard]] TrackArea& tracks() const { return find<TrackArea>(); }
    [[nodiscard]] QPoint place(TrackId track, double time) const {
        return tracks().pixelOf(track, time).toPoint();
    }
    /// Until the whole sequence is computed and shown.
    void finish() const;

    /// Clicks the button of a panel that has this command.
    void useTool(const QString& command) const;

    void newSequence(const QString& name);
};

} // namespace beamwright::test
