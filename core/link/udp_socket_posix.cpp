#include "core/base/text.h"
#include "core/link/udp_socket.h"

#include <arpa/inet.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cmath>
#include <system_error>

namespace beamwright {
namespace {

struct Address {
    sockaddr_storage storage{};
    socklen_t size = sizeof(storage);

    template <typename Kind = sockaddr>
    [[nodiscard]] Kind* as() {
        return reinterpret_cast<Kind*>(&storage);
    }
};

Result<Address> addressOf(const Endpoint& endpoint) {
    const std::uint16_t port = htons(static_cast<std::uint16_t>(endpoint.port));
    Address address;
    if (auto* four = address.as<sockaddr_in>();
        inet_pton(AF_INET, endpoint.host.c_str(), &four->sin_addr) == 1) {
        four->sin_family = AF_INET;
        four->sin_port = port;
        address.size = sizeof(*four);
    } else if (auto* six = address.as<sockaddr_in6>();
               inet_pton(AF_INET6, endpoint.host.c_str(), &six->sin6_addr) == 1) {
        six->sin6_family = AF_INET6;
        six->sin6_port = port;
        address.size = sizeof(*six);
    } else {
        return fail("expected an address such as 127.0.0.1, but found " + inQuotes(endpoint.host) + ".");
    }
    return address;
}

Endpoint endpointOf(Address address) {
    std::array<char, INET6_ADDRSTRLEN> host{};
    if (address.storage.ss_family == AF_INET) {
        inet_ntop(AF_INET, &address.as<sockaddr_in>()->sin_addr, host.data(), host.size());
        return {host.data(), ntohs(address.as<sockaddr_in>()->sin_port)};
    }
    inet_ntop(AF_INET6, &address.as<sockaddr_in6>()->sin6_addr, host.data(), host.size());
    return {host.data(), ntohs(address.as<sockaddr_in6>()->sin6_port)};
}

Failure socketFailure(const char* action, const Endpoint& endpoint) {
    const std::string cause = std::generic_category().message(errno);
    return fail(std::string("cannot ") + action + " " + describe(endpoint) + ": " + cause + ".");
}

} // namespace

std::string describe(const Endpoint& endpoint) {
    const bool isSix = endpoint.host.find(':') != std::string::npos;
    return (isSix ? "[" + endpoint.host + "]" : endpoint.host) + ":" + std::to_string(endpoint.port);
}

Result<std::unique_ptr<UdpSocket>> UdpSocket::bind(const Endpoint& local) {
    return addressOf(local).and_then([&](Address address) -> Result<std::unique_ptr<UdpSocket>> {
        std::unique_ptr<UdpSocket> made(
            new UdpSocket(::socket(address.storage.ss_family, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)));
        if (made->descriptor_ < 0 || ::bind(made->descriptor_, address.as(), address.size) != 0) {
            return socketFailure("listen on", local);
        }
        // Room for bursts. The system may grant less.
        const int room = 8 << 20;
        setsockopt(made->descriptor_, SOL_SOCKET, SO_RCVBUF, &room, sizeof(room));
        return made;
    });
}

UdpSocket::~UdpSocket() {
    if (descriptor_ >= 0) {
        ::close(descriptor_);
    }
}

Endpoint UdpSocket::local() const {
    Address address;
    getsockname(descriptor_, address.as(), &address.size);
    return endpointOf(address);
}

std::optional<Datagram> UdpSocket::receive(double patience) {
    if (patience > 0.0) {
        pollfd watched{descriptor_, POLLIN, 0};
        double whole = 0.0;
        const double part = std::modf(patience, &whole);
        const timespec wait{static_cast<time_t>(whole), static_cast<long>(1e9 * part)};
        ppoll(&watched, 1, &wait, nullptr);
    }
    Address sender;
    const ssize_t size = recvfrom(descriptor_, buffer_.data(), buffer_.size(), 0, sender.as(), &sender.size);
    if (size < 0) {
        return std::nullopt;
    }
    return Datagram{buffer_.substr(0, static_cast<std::size_t>(size)), endpointOf(sender)};
}

Status UdpSocket::send(std::string_view bytes, const Endpoint& to) const {
    pollfd watched{descriptor_, POLLOUT, 0};
    poll(&watched, 1, 1000);
    return addressOf(to).and_then([&](Address address) {
        return sendto(descriptor_, bytes.data(), bytes.size(), 0, address.as(), address.size) < 0
                   ? socketFailure("send to", to)
                   : Status();
    });
}

} // namespace beamwright
