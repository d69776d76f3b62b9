#pragma once

#include <QString>

#include <cstdint>
#include <optional>

namespace ems::smpp {

/// The port that is registered for SMPP.
constexpr std::uint16_t kDefaultPort = 2775;

struct Endpoint {
    QString host;  ///< A name or an address.
    std::uint16_t port = 0;
    bool operator==(const Endpoint&) const = default;
};

/// Reads "HOST:PORT", "[IPv6]:PORT", or a port alone, which leaves the host empty.
std::optional<Endpoint> parseEndpoint(const QString& text);
QString toString(const Endpoint& endpoint);

}  // namespace ems::smpp
