#pragma once

#include "core/link/link_session.h"
#include "core/sequence/sequencer.h"

namespace beamwright {

/// Where and how a sequence is sent.
struct LinkSending {
    Endpoint to;
    LinkClock clock = LinkClock::RealTime; ///< In lockstep, each tick waits for the answer to the one before.
    std::size_t firstNumber = 0; ///< Of the first datagram's tick. They count on from there, whatever is sent.
};

/// Hears how many ticks have gone, and says which one of the sequence is next. Nothing ends the sending.
using NextTick = std::function<std::optional<std::size_t>(std::size_t sent)>;

/// Sends a sequence's levels as JSON or, with pixels, in the binary form. It fails if the receiver refuses any.
[[nodiscard]] Status sendSequence(const Sequencer& sequencer, const LinkSending& sending, const NextTick& next,
                                  const Progress& progress = {});

/// From "HOST:PORT", "[HOST]:PORT", or a port alone, which is on loopback.
[[nodiscard]] Result<Endpoint> parseEndpoint(std::string_view text);

} // namespace beamwright
