#include "core/io/logs/smpp_message_ids.h"

#include "core/base/text/strings.h"
#include "core/sms/wrappers/smpp_receipt.h"

#include <QByteArray>

#include <utility>

namespace ems {

namespace {

constexpr std::size_t kMaxMessageIdOctets = 65;

/// Providers pad an identifier with zeros in one place and not in the other.
std::string comparableId(std::string_view id) {
    return toUpper(id.substr(std::min(id.find_first_not_of('0'), id.size())));
}

}  // namespace

std::optional<std::uint8_t> SmppMessageIds::add(ByteSpan pdu) {
    const auto header = smppHeaderOf(pdu);
    if (!header)
        return std::nullopt;
    if (header->command == responseTo(SmppCommand::SubmitSm) ||
        header->command == responseTo(SmppCommand::DataSm)) {
        const std::string_view body = asText(pdu).substr(kSmppHeaderOctets, kMaxMessageIdOctets);
        if (m_sequences.size() == kRememberedResponses)
            m_olderSequences = std::exchange(m_sequences, {});
        if (const std::string_view id = body.substr(0, body.find('\0')); !id.empty())
            m_sequences.insert_or_assign(comparableId(id), octet(header->sequence));
    }
    if (header->command != SmppCommand::DeliverSm && header->command != SmppCommand::DataSm)
        return std::nullopt;
    const auto message = readSmppMessage(pdu);
    const auto receipt = message ? receiptIn(*message) : std::nullopt;
    if (!receipt || receipt->messageId.empty())
        return std::nullopt;
    if (const auto sequence = find(receipt->messageId))
        return sequence;
    // Some answer in hex and report in decimal.
    bool isDecimal = false;
    const qulonglong number = QByteArray::fromStdString(receipt->messageId).toULongLong(&isDecimal);
    return isDecimal ? find(QByteArray::number(number, 16).toStdString()) : std::nullopt;
}

std::optional<std::uint8_t> SmppMessageIds::find(std::string_view id) const {
    for (const SequenceMap* sequences : {&m_sequences, &m_olderSequences})
        if (const auto found = sequences->find(comparableId(id)); found != sequences->end())
            return found->second;
    return std::nullopt;
}

}  // namespace ems
