#pragma once

#include "core/base/result.h"
#include "core/sequence/overview.h"

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace beamwright {

/// Computes a sequence on a thread of its own: first the tick that is asked for, and meanwhile the overview of
/// all. The newest request wins.
class SequenceWorker {
public:
    struct Job {
        std::uint64_t number = 0;
        Design design;
        Sequence sequence;
    };

    /// Whatever is new.
    struct Report {
        std::uint64_t job = 0;
        std::optional<Moment> moment;
        bool exact = false; ///< Otherwise the moment is a preview: that tick settled, without its past.
        std::shared_ptr<const Overview> overview;
        std::optional<Message> error; ///< Ends the job. Ticks from there on are dark.
    };

    /// `deliver` is called on the worker's thread.
    explicit SequenceWorker(std::function<void(Report)> deliver);
    SequenceWorker(const SequenceWorker&) = delete;
    SequenceWorker& operator=(const SequenceWorker&) = delete;
    ~SequenceWorker();

    /// Gives up the job before. With nothing, it rests.
    void start(std::optional<Job> job, std::size_t tick);
    void seek(std::size_t tick);

private:
    class Run;

    struct Requests {
        std::optional<std::optional<Job>> job;
        std::optional<std::size_t> tick;
        bool quit = false;
    };

    void request(const std::function<void(Requests&)>& change);
    void work();

    std::function<void(Report)> deliver_;
    std::mutex mutex_;
    std::condition_variable wake_;
    Requests requests_;
    std::atomic<bool> requested_ = false;
    std::thread thread_;
};

} // namespace beamwright
