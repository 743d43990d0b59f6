#include "ui/document/sequence_worker.h"

#include "core/sequence/scrubber.h"

#include <chrono>
#include <utility>

namespace beamwright {

/// One job, done a small piece at a time.
class SequenceWorker::Run {
public:
    Run(SequenceWorker& worker, Job job, const std::shared_ptr<const LampModel>& model)
        : worker_(&worker), job_(std::move(job)),
          scrubber_(Sequencer::make(model, job_.sequence).map([](Sequencer&& made) {
              return Scrubber(std::move(made));
          })),
          overview_(job_.sequence.tickCount(), job_.design) {
        if (!scrubber_) {
            publish(scrubber_.error());
        }
    }

    [[nodiscard]] bool hasWork() const { return wanted_ || (!failed_ && !overview_.isComplete()); }

    void want(std::size_t tick) {
        tick = std::min(tick, overview_.total - 1);
        wanted_ = tick;
        if (!isBeyondFailure(tick) && scrubber_->stepsTo(tick) > stepsWithoutPreview) {
            SequenceState fresh;
            if (auto preview = scrubber_->sequencer().step(fresh, scrubber_->sequencer().situationAt(tick))) {
                worker_->deliver_({.job = job_.number, .moment = std::move(*preview)});
            }
        }
    }

    void proceed() {
        const std::size_t reached = overview_.tally.ticks;
        if (wanted_ && isBeyondFailure(*wanted_)) {
            answer(
                {.situation = Journey(job_.sequence).at(*wanted_), .levels = uniformLevels(job_.design, 0.0F)});
        } else if (wanted_ && *wanted_ < reached) {
            if (auto moment = scrubber_->momentAt(
                    *wanted_, [this](std::size_t, std::size_t) { return !worker_->requested_; })) {
                answer(std::move(*moment));
            }
        } else if (auto moment = scrubber_->momentAt(reached)) {
            overview_.add(*moment);
            if (wanted_ == reached) {
                answer(std::move(*moment));
            }
            if (overview_.isComplete() || Clock::now() > nextOverview_) {
                publish(std::nullopt);
            }
        } else {
            publish(moment.error());
        }
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::size_t stepsWithoutPreview = 25;
    static constexpr std::chrono::milliseconds overviewInterval{400};

    [[nodiscard]] bool isBeyondFailure(std::size_t tick) const {
        return failed_ && tick >= overview_.tally.ticks;
    }

    void answer(Moment moment) {
        wanted_.reset();
        worker_->deliver_({.job = job_.number, .moment = std::move(moment), .exact = true});
    }

    void publish(std::optional<Message> error) {
        failed_ = error.has_value();
        nextOverview_ = Clock::now() + overviewInterval;
        worker_->deliver_({.job = job_.number,
                           .overview = std::make_shared<const Overview>(overview_),
                           .error = std::move(error)});
    }

    SequenceWorker* worker_;
    Job job_;
    Result<Scrubber> scrubber_;
    Overview overview_;
    std::optional<std::size_t> wanted_;
    bool failed_ = false;
    Clock::time_point nextOverview_ = Clock::now() + overviewInterval;
};

SequenceWorker::SequenceWorker(std::function<void(Report)> deliver)
    : deliver_(std::move(deliver)), thread_([this] { work(); }) {}

SequenceWorker::~SequenceWorker() {
    request([](Requests& requests) { requests.quit = true; });
    thread_.join();
}

void SequenceWorker::request(const std::function<void(Requests&)>& change) {
    const std::scoped_lock lock(mutex_);
    change(requests_);
    requested_ = true;
    wake_.notify_one();
}

void SequenceWorker::start(std::optional<Job> job, std::size_t tick) {
    request([&](Requests& requests) {
        requests.job.emplace(std::move(job));
        requests.tick = tick;
    });
}

void SequenceWorker::seek(std::size_t tick) {
    request([&](Requests& requests) { requests.tick = tick; });
}

void SequenceWorker::work() {
    std::shared_ptr<const LampModel> model;
    std::unique_ptr<Run> run;
    for (;;) {
        Requests requests;
        {
            std::unique_lock lock(mutex_);
            wake_.wait(lock, [&] { return requested_ || (run && run->hasWork()); });
            requests = std::exchange(requests_, {});
            requested_ = false;
        }
        if (requests.quit) {
            return;
        }
        if (requests.job) {
            run.reset();
            if (std::optional<Job>& job = *requests.job) {
                model = model && model->design() == job->design
                            ? model
                            : std::make_shared<const LampModel>(job->design);
                run = std::make_unique<Run>(*this, std::move(*job), model);
            }
        }
        if (run && requests.tick) {
            run->want(*requests.tick);
        }
        if (run && run->hasWork()) {
            run->proceed();
        }
    }
}

} // namespace beamwright
