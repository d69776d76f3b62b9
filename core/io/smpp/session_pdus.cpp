#include "core/io/smpp/session_pdus.h"

#include "core/base/text/strings.h"
#include "core/sms/wrappers/smpp_user_data.h"

namespace ems::smpp {

namespace {

constexpr std::size_t kMaxMessageIdOctets = 64;

constexpr ProblemKind kInvalidCredential{
    "smpp-credentials", Severity::Error, "",
    say("Problem", "The field %1 of a bind takes at most %2 octets, and no NUL.")};
constexpr ProblemKind kImpossibleLength{
    "smpp-length", Severity::Error, "",
    say("Problem", "it announced a PDU of %1 octets, and the limits are %2 and %3")};

void appendString(Bytes& to, std::string_view text) {
    append(to, asBytes(text));
    to.push_back(0);
}

std::optional<std::string> takeString(ByteSpan& from) {
    const std::size_t size = asText(from).find('\0');
    if (size > kMaxCredentialOctets)
        return std::nullopt;
    std::string text(asText(from.first(size)));
    from = from.subspan(size + 1);
    return text;
}

}  // namespace

Result<void> validate(const Credentials& credentials) {
    for (const auto& [name, value] : {std::pair{"system_id", &credentials.systemId},
                                      {"password", &credentials.password},
                                      {"system_type", &credentials.systemType}})
        if (value->size() > kMaxCredentialOctets || value->contains('\0'))
            return fail(kInvalidCredential(name, kMaxCredentialOctets));
    return {};
}

Bytes writeBind(const Credentials& credentials) {
    Bytes body;
    appendString(body, credentials.systemId);
    appendString(body, credentials.password);
    appendString(body, credentials.systemType);
    // Then addr_ton, addr_npi and an empty address_range.
    body.insert(body.end(), {kVersion34, 0, 0, 0});
    return body;
}

std::optional<Bind> readBind(ByteSpan body) {
    const auto systemId = takeString(body);
    const auto password = takeString(body);
    const auto systemType = takeString(body);
    // interface_version, addr_ton, addr_npi, and at least the NUL of address_range.
    if (!systemId || !password || !systemType || body.size() < 4)
        return std::nullopt;
    return Bind{{*systemId, *password, *systemType}, body.front()};
}

Bytes writeResponse(const SmppHeader& request, std::string_view text) {
    Bytes body;
    appendString(body, text);
    return writeSmppPdu(responseTo(request.command), status::kOk, request.sequence, body);
}

Bytes writeEmptyResponse(const SmppHeader& request, std::uint32_t commandStatus) {
    return writeSmppPdu(responseTo(request.command), commandStatus, request.sequence);
}

Bytes writeGenericNack(std::uint32_t sequence, std::uint32_t commandStatus) {
    return writeSmppPdu(SmppCommand::GenericNack, commandStatus, sequence);
}

std::string readMessageId(ByteSpan body) {
    const std::string_view text = asText(body);
    return printable(text.substr(0, std::min(text.find('\0'), kMaxMessageIdOctets)));
}

std::string printable(std::string_view text) {
    return withVisibleControls(latin1ToUtf8(text));
}

void FrameReader::add(ByteSpan octets) {
    m_buffer.erase(m_buffer.begin(), m_buffer.begin() + static_cast<std::ptrdiff_t>(m_start));
    m_start = 0;
    append(m_buffer, octets);
}

Result<std::optional<Frame>> FrameReader::next() {
    const ByteSpan rest = ByteSpan(m_buffer).subspan(m_start);
    if (rest.size() < sizeof(std::uint32_t))
        return std::nullopt;
    std::size_t length = 0;
    for (const std::uint8_t each : rest.first(sizeof(std::uint32_t)))
        length = length << 8 | each;
    if (length < kSmppHeaderOctets || length > kMaxSmppOctets)
        return fail(kImpossibleLength(length, kSmppHeaderOctets, kMaxSmppOctets));
    if (rest.size() < length)
        return std::nullopt;
    m_start += length;
    return Frame{smppHeaderOf(rest).value(), toBytes(rest.first(length))};
}

}  // namespace ems::smpp
