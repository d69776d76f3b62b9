#include "core/sms/wrappers/smpp.h"

#include "core/base/bytes/bit_stream.h"
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/sms/wrappers/smpp_user_data.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <ranges>
#include <utility>

namespace ems {

namespace {

constexpr int kSmppDayMinutes = 24 * 60;
constexpr std::size_t kSmppTimeCharacters = 16;
constexpr std::size_t kMaxShortMessage = 254;
constexpr std::uint8_t kAlphanumericType = 0xD0;

constexpr ProblemKind kSmppFieldTooLong{"smpp-field", Severity::Error, "SMPP 3.4 4.4.1",
                                        say("Problem", "%1 would have %2 octets; SMPP allows %3.")};
constexpr ProblemKind kSmppFieldHasZero{"smpp-field", Severity::Error, "SMPP 3.4 3.1",
                                        say("Problem", "%1 cannot hold a zero octet.")};

/// Appends fields, and keeps the first reason why one does not fit.
struct SmppBodyWriter {
    Bytes body;
    std::optional<Problem> fault;

    void limit(std::string_view name, std::size_t size, std::size_t maximum) {
        if (size > maximum && !fault)
            fault = kSmppFieldTooLong(name, size, maximum);
    }

    void putString(std::string_view name, std::string_view text, std::size_t maximum) {
        limit(name, text.size(), maximum);
        if (text.contains('\0') && !fault)
            fault = kSmppFieldHasZero(name);
        append(body, asBytes(text));
        body.push_back(0);
    }

    void putOctets(std::initializer_list<std::uint8_t> octets) { body.insert(body.end(), octets); }
};

}  // namespace

std::optional<SmppHeader> smppHeaderOf(ByteSpan octets) {
    if (octets.size() < kSmppHeaderOctets)
        return std::nullopt;
    const auto word = [octets](std::size_t index) { return bitsAt(octets, 32 * index, 32); };
    return SmppHeader{word(0), SmppCommand{word(1)}, word(2), word(3)};
}

Bytes writeSmppPdu(SmppCommand command, std::uint32_t status, std::uint32_t sequence, ByteSpan body) {
    Bytes pdu;
    for (const std::size_t word : std::initializer_list<std::size_t>{
             kSmppHeaderOctets + body.size(), std::to_underlying(command), status, sequence}) {
        append16(pdu, word >> 16);
        append16(pdu, word);
    }
    append(pdu, body);
    return pdu;
}

SmppAddress toSmppAddress(const Address& address) {
    std::string latin1;
    for (const char16_t character : fromUtf8(address.value))
        latin1 += character <= 0xFF ? static_cast<char>(character) : '?';
    return {std::to_underlying(address.typeOfNumber()), octet(address.type & 0xF), std::move(latin1)};
}

Address toAddress(const SmppAddress& address) {
    std::string text = latin1ToUtf8(address.value);
    if (text.empty())
        return {};
    const bool named = address.ton == std::to_underlying(TypeOfNumber::Alphanumeric);
    // Many peers leave the type at 0 or 1 whatever the address is.
    if (named ||
        (text.find_first_not_of("0123456789*#abc", text.starts_with('+') ? 1 : 0) != std::string::npos))
        return {kAlphanumericType, std::move(text)};
    if (text.starts_with('+'))
        return parseAddress(text);
    return {octet(0x80 | (address.ton < 7 ? address.ton : 0) << 4 | (address.npi <= 10 ? address.npi : 0)),
            std::move(text)};
}

const Bytes* SmppMessage::find(SmppTag tag) const {
    for (const SmppOption& option : std::views::reverse(options))
        if (option.tag == tag)
            return &option.value;
    return nullptr;
}

ByteSpan SmppMessage::userData() const {
    const Bytes* payload = find(SmppTag::MessagePayload);
    return payload && !payload->empty() ? *payload : shortMessage;
}

Result<Bytes> writeSmppMessage(const SmppMessage& message) {
    const bool dataSm = message.command == SmppCommand::DataSm;
    const std::size_t addressOctets = dataSm ? 64 : 20;
    SmppBodyWriter out;
    out.putString("service_type", message.serviceType, 5);
    out.putOctets({message.source.ton, message.source.npi});
    out.putString("source_addr", message.source.value, addressOctets);
    out.putOctets({message.destination.ton, message.destination.npi});
    out.putString("destination_addr", message.destination.value, addressOctets);
    out.limit("short_message", message.shortMessage.size(), dataSm ? 0 : kMaxShortMessage);
    if (dataSm) {
        out.putOctets({message.esmClass, message.registeredDelivery, message.dataCoding});
    } else {
        out.putOctets({message.esmClass, message.protocolId, message.priority});
        out.putString("schedule_delivery_time", message.scheduleDeliveryTime, kSmppTimeCharacters);
        out.putString("validity_period", message.validityPeriod, kSmppTimeCharacters);
        out.putOctets({message.registeredDelivery, message.replaceIfPresent, message.dataCoding,
                       message.defaultMessageId, octet(message.shortMessage.size())});
        append(out.body, message.shortMessage);
    }
    for (const auto& [tag, value] : message.options) {
        out.limit("TLV", value.size(), 0xFFFF);
        append16(out.body, std::to_underlying(tag));
        append16(out.body, value.size());
        append(out.body, value);
    }
    if (out.fault)
        return fail(std::move(*out.fault));
    return writeSmppPdu(message.command, 0, message.sequence, out.body);
}

std::string toSmppTime(const Validity& validity) {
    const auto digits = [](std::initializer_list<int> numbers) {
        std::string text;
        for (const int number : numbers)
            text += zeroPadded(number % 100, 2);
        return text;
    };
    if (const auto* time = std::get_if<Timestamp>(&validity))
        return digits({time->year, time->month, time->day, time->hour, time->minute, time->second}) + '0' +
               digits({std::abs(time->zoneQuarters)}) + (time->zoneQuarters < 0 ? '-' : '+');
    const auto* period = std::get_if<RelativeValidity>(&validity);
    if (!period || period->minutes > 31 * kSmppDayMinutes)
        return {};
    const int minutes = period->minutes;
    return digits({0, 0, minutes / kSmppDayMinutes, minutes / 60 % 24, minutes % 60, 0}) + "000R";
}

std::optional<Validity> parseSmppTime(std::string_view text) {
    constexpr std::size_t kSign = kSmppTimeCharacters - 1;
    if (text.size() != kSmppTimeCharacters || text.find_first_not_of("0123456789") != kSign)
        return std::nullopt;
    const auto at = [text](std::size_t index) { return (text[index] - '0') * 10 + text[index + 1] - '0'; };
    if (text[kSign] == 'R') {
        const int days = at(0) * 365 + at(2) * 30 + at(4);
        return RelativeValidity{days * kSmppDayMinutes + at(6) * 60 + at(8) + (at(10) + 59) / 60};
    }
    const Timestamp time{(at(0) < 90 ? 2000 : 1900) + at(0),   at(2), at(4), at(6), at(8), at(10),
                         text[kSign] == '-' ? -at(13) : at(13)};
    if (!time.isValid() || at(13) > 79 || (text[kSign] != '+' && text[kSign] != '-'))
        return std::nullopt;
    return time;
}

}  // namespace ems
