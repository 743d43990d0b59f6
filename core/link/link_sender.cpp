#include "core/link/link_sender.h"

#include "core/base/text.h"
#include "core/sequence/scrubber.h"

#include <fmt/core.h>

#include <thread>

namespace beamwright {
namespace {

/// It hears the world only if it speaks to the world.
Endpoint localEndFor(const Endpoint& remote) {
    if (remote.host.find(':') != std::string::npos) {
        return {remote.host == "::1" ? remote.host : "::"};
    }
    return {remote.host.starts_with("127.") ? "127.0.0.1" : "0.0.0.0"};
}

class TickSender {
public:
    TickSender(UdpSocket& socket, const LinkSending& sending, const Design& design)
        : socket_(&socket), sending_(&sending),
          isBinary_(hasPixels(design) ||
                    sourceCount(design.lamps.left) + sourceCount(design.lamps.right) > 4000) {}

    [[nodiscard]] Status send(const DesignLevels& levels) {
        const std::size_t number = sending_->firstNumber + sent_;
        // All levels go once a second, so that a lost datagram does not leave its mark for good.
        const std::vector<std::string> datagrams =
            isBinary_ ? writeBinaryRequest(number, levels, sent_ % ticksPerSecond == 0 ? nullptr : &last_)
                      : std::vector{writeJsonRequest(number, levels)};
        last_ = levels;
        start_ = sent_ == 0 ? steadySeconds() : start_;
        if (sending_->clock == LinkClock::RealTime) {
            std::this_thread::sleep_for(
                std::chrono::duration<double>(start_ + timeOfTick(sent_) - steadySeconds()));
        }
        ++sent_;
        Status status;
        for (const std::string& datagram : datagrams) {
            status = status.and_then([&] { return socket_->send(datagram, sending_->to); });
        }
        return status.and_then([&] { return hearAnswers(number); });
    }

    [[nodiscard]] std::size_t sent() const { return sent_; }

private:
    [[nodiscard]] Status hearAnswers(std::size_t number) {
        constexpr double patience = 5.0;
        const bool waits = sending_->clock == LinkClock::Lockstep;
        std::optional<Datagram> answer = socket_->receive(waits ? patience : 0.0);
        if (waits && !answer) {
            return fail(fmt::format("{} did not answer tick {} within {} s.", describe(sending_->to), number,
                                    patience));
        }
        for (; answer; answer = socket_->receive()) {
            if (answer->bytes.find(R"("error")") < 8) {
                return fail(
                    fmt::format("{} refused a tick: {}", describe(sending_->to), inQuotes(answer->bytes, 200)));
            }
        }
        return {};
    }

    UdpSocket* socket_;
    const LinkSending* sending_;
    bool isBinary_;
    DesignLevels last_;
    std::size_t sent_ = 0;
    double start_ = 0.0;
};

} // namespace

Status sendSequence(const Sequencer& sequencer, const LinkSending& sending, const NextTick& next,
                    const Progress& progress) {
    return UdpSocket::bind(localEndFor(sending.to)).and_then([&](const std::unique_ptr<UdpSocket>& socket) {
        TickSender sender(*socket, sending, sequencer.design());
        Scrubber scrubber(sequencer);
        Status status;
        for (std::optional<std::size_t> tick = next(0); tick && status; tick = next(sender.sent())) {
            status = scrubber.momentAt(*tick, progress).and_then([&](const Moment& moment) {
                return sender.send(moment.levels);
            });
        }
        return status;
    });
}

Result<Endpoint> parseEndpoint(std::string_view text) {
    text = trimmed(text);
    const std::size_t colon = text.rfind(':');
    std::string host(colon == std::string_view::npos ? "127.0.0.1" : text.substr(0, colon));
    std::erase_if(host, [](char c) { return c == '[' || c == ']'; });
    const std::optional<double> port = parseNumber(text.substr(colon + 1));
    if (!port || !Bounds{1.0, 65'535.0}.contains(*port) || *port != std::floor(*port)) {
        return fail("expected an address and a port such as 127.0.0.1:5050, but found " + inQuotes(text) + ".");
    }
    return Endpoint{host == "localhost" ? "127.0.0.1" : host, static_cast<int>(*port)};
}

} // namespace beamwright
