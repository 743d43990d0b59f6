#include "ui/document/playback.h"

#include "ui/document/document.h"

namespace beamwright {

Playback::Playback(Document& document)
    : document_(&document), worker_([this](SequenceWorker::Report report) {
          QMetaObject::invokeMethod(
              this, [this, arrived = std::move(report)] { take(arrived); }, Qt::QueuedConnection);
      }) {
    clock_.setInterval(1000 / ticksPerSecond);
    connect(&clock_, &QTimer::timeout, this, &Playback::advance);
    connect(&document, &Document::changed, this, &Playback::follow);
    connect(&document, &Document::playheadMoved, this, &Playback::seek);
}

void Playback::follow() {
    const Sequence* sequence = document_->sequence();
    const Design& design = document_->design();
    const bool sameSequence = job_ && sequence != nullptr && sequenceIndex_ == document_->focus().sequence &&
                              job_->sequence.name == sequence->name;
    if (sameSequence ? job_->sequence == *sequence && job_->design == design : !job_ && !sequence) {
        if (job_ && exact_ && !document_->moment()) {
            seek(); // The same sequence in a project that was opened anew.
        }
        return;
    }
    ++jobs_;
    const bool sameLamps =
        sameSequence && job_->design == design && job_->sequence.users.size() == sequence->users.size();
    if (!sameLamps) {
        firstOfSequence_ = jobs_;
    }
    if (!sameSequence) {
        overview_ = std::make_shared<const Overview>();
        error_.reset();
        setPlaying(false);
    }
    sequenceIndex_ = document_->focus().sequence;
    job_ = sequence ? std::optional(SequenceWorker::Job{jobs_, design, *sequence}) : std::nullopt;
    exact_ = false;
    computed_ = sequence == nullptr;
    worker_.start(job_, document_->playhead());
    Q_EMIT resultsChanged();
}

void Playback::seek() {
    if (tickAt(time_) != document_->playhead()) {
        time_ = timeOfTick(document_->playhead());
    }
    exact_ = false;
    worker_.seek(document_->playhead());
}

void Playback::take(const SequenceWorker::Report& report) {
    // During a drag, each answer is for an edit or two ago. It is still the newest that there is to show.
    const bool current = report.job == jobs_;
    if (report.moment && report.job >= firstOfSequence_ && job_) {
        exact_ = current && report.exact && report.moment->situation.tick == document_->playhead();
        document_->showMoment(*report.moment);
    }
    if (report.overview && current) {
        overview_ = report.overview;
        error_ = report.error;
        computed_ = overview_->isComplete() || error_;
        Q_EMIT resultsChanged();
    }
}

void Playback::setPlaying(bool playing) {
    const Sequence* sequence = document_->sequence();
    if ((playing && sequence != nullptr) == isPlaying()) {
        return;
    }
    if (playing && sequence) {
        if (document_->playhead() + 1 == sequence->tickCount()) {
            document_->setPlayhead(0);
        }
        time_ = timeOfTick(document_->playhead());
        elapsed_.start();
        clock_.start();
    } else {
        clock_.stop();
    }
    Q_EMIT playingChanged();
}

void Playback::advance() {
    // By the clock, so that a slow machine leaves pictures out and keeps the pace.
    const Sequence* sequence = document_->sequence();
    time_ += speed_ * static_cast<double>(elapsed_.restart()) / 1000.0;
    const bool ended = sequence == nullptr || tickAt(time_) >= sequence->tickCount();
    if (ended && looping_) {
        time_ = 0.0;
    } else if (ended) {
        setPlaying(false);
    }
    document_->setPlayhead(tickAt(time_));
}

} // namespace beamwright
