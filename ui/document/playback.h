#pragma once

#include "ui/document/sequence_worker.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace beamwright {

class Document;

/// Keeps the document's moment in step with its sequence and playhead, and moves the playhead in real time.
class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(Document& document);

    /// The newest that has been computed. Until `isSettled`, it may be of the sequence before the last edit.
    [[nodiscard]] const Overview& overview() const { return *overview_; }
    [[nodiscard]] const std::optional<Message>& error() const { return error_; }

    /// Whether the moment is exact and at the playhead, and the overview is as complete as it gets.
    [[nodiscard]] bool isSettled() const { return exact_ && isComputed(); }
    [[nodiscard]] bool isComputed() const { return computed_; }

    [[nodiscard]] bool isPlaying() const { return clock_.isActive(); }
    void setPlaying(bool playing);
    void setLooping(bool looping) { looping_ = looping; }
    void setSpeed(double factor) { speed_ = factor; }
    [[nodiscard]] double speed() const { return speed_; }

Q_SIGNALS:
    /// The overview, the error or `isComputed` is different.
    void resultsChanged();
    void playingChanged();

private:
    void follow();
    void seek();
    void take(const SequenceWorker::Report& report);
    void advance();

    Document* document_;
    std::optional<SequenceWorker::Job> job_;
    std::uint64_t jobs_ = 0;
    std::uint64_t firstOfSequence_ =
        0; ///< Jobs from this on are of the same sequence and lamps, but for edits.
    std::size_t sequenceIndex_ = 0;
    std::shared_ptr<const Overview> overview_ = std::make_shared<const Overview>();
    std::optional<Message> error_;
    bool exact_ = false;
    bool computed_ = true;

    QTimer clock_;
    QElapsedTimer elapsed_;
    double time_ = 0.0; ///< Of the playhead, unrounded.
    double speed_ = 1.0;
    bool looping_ = false;

    SequenceWorker worker_; ///< Last, so that it stops first.
};

} // namespace beamwright
