#pragma once

#include "core/base/result.h"

#include <memory>
#include <optional>

namespace beamwright {

/// A host's number, IPv4 or IPv6, and a port.
struct Endpoint {
    std::string host = "127.0.0.1";
    int port = 0;

    bool operator==(const Endpoint&) const = default;
};

/// "127.0.0.1:4242" or "[::1]:4242"
[[nodiscard]] std::string describe(const Endpoint& endpoint);

struct Datagram {
    std::string bytes;
    Endpoint sender;
};

class UdpSocket {
public:
    /// Port 0 takes any that is free.
    [[nodiscard]] static Result<std::unique_ptr<UdpSocket>> bind(const Endpoint& local);

    UdpSocket(const UdpSocket&) = delete;
    UdpSocket& operator=(const UdpSocket&) = delete;
    ~UdpSocket();

    [[nodiscard]] Endpoint local() const;

    /// The next datagram, whole, if one comes within that many seconds.
    [[nodiscard]] std::optional<Datagram> receive(double patience = 0.0);

    /// It waits only while a burst has filled the way out.
    [[nodiscard]] Status send(std::string_view bytes, const Endpoint& to) const;

    /// For an event loop to watch.
    [[nodiscard]] int descriptor() const { return descriptor_; }

private:
    explicit UdpSocket(int descriptor) : descriptor_(descriptor) {}

    int descriptor_;
    std::string buffer_ = std::string(65'536, '\0');
};

} // namespace beamwright
