#include "core/io/smpp/endpoint.h"

#include <QRegularExpression>

namespace ems::smpp {

std::optional<Endpoint> parseEndpoint(const QString& text) {
    static const QRegularExpression pattern(
        QStringLiteral(R"(\A(?:(?:\[([\w:.%-]+)\]|([^\s:/@\[\]]+)):)?([0-9]{1,5})\z)"));
    const QRegularExpressionMatch match = pattern.match(text.trimmed());
    bool valid = false;
    const std::uint16_t port = match.captured(3).toUShort(&valid);
    if (!valid)
        return std::nullopt;
    return Endpoint{match.captured(1) + match.captured(2), port};
}

QString toString(const Endpoint& endpoint) {
    const QString host = endpoint.host.contains(u':') ? u'[' + endpoint.host + u']' : endpoint.host;
    return host + u':' + QString::number(endpoint.port);
}

}  // namespace ems::smpp
