#include "core/io/logs/modem/text_mode.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/io/logs/text/notations.h"
#include "core/io/logs/user_data_parts.h"

namespace ems {

namespace {

constexpr ProblemKind kUserDataNotHex{
    "text-mode", Severity::Error, "",
    say("Problem", "The header says that the message is in hex, but it is not; it is not read.")};

/// The fields of a header, any of which may be absent or empty.
class TextModeFields {
public:
    TextModeFields(std::span<const std::string_view> fields, ModemCharacterSet characterSet)
        : m_fields(fields), m_characterSet(characterSet) {}

    TextModeFields from(std::size_t index) const {
        return {m_fields.subspan(std::min(index, m_fields.size())), m_characterSet};
    }
    std::string_view text(std::size_t index) const { return withoutQuotes(raw(index)); }
    std::optional<int> number(std::size_t index) const { return parseDecimal(raw(index)); }
    std::optional<std::uint8_t> octetAt(std::size_t index) const {
        return number(index).transform(octet<int>);
    }

    bool isString(std::size_t index) const {
        return raw(index).size() >= 2 && raw(index).starts_with('"') &&
               raw(index).find('"', 1) + 1 == raw(index).size();
    }

    /// "26/03/14,15:09:26+04", with the zone in quarters of an hour.
    std::optional<Timestamp> time(std::size_t index) const {
        const std::vector<std::string_view> parts = splitTrimmed(text(index), "/,:+-");
        if (parts.size() < 6 ||
            !std::ranges::all_of(parts, [](auto part) { return parseDecimal(part).has_value(); }))
            return std::nullopt;
        const auto at = [&parts](std::size_t part) {
            return part < parts.size() ? *parseDecimal(parts[part]) % 100 : 0;
        };
        return Timestamp{at(0) + (at(0) >= 90 ? 1900 : 2000),       at(1), at(2), at(3), at(4), at(5),
                         text(index).contains('-') ? -at(6) : at(6)};
    }

    /// In UCS-2 each digit starts with "00", which no telephone number repeats so.
    bool isInUcs2(std::size_t index) const {
        const std::string_view digits = text(index);
        for (std::size_t at = 0; at < digits.size(); at += 4)
            if (!digits.substr(at).starts_with("00"))
                return false;
        return digits.size() % 4 == 0 &&
               digits.size() >= (m_characterSet == ModemCharacterSet::Ucs2 ? 4 : 12);
    }

    Address address(std::size_t index, std::size_t typeIndex) const {
        const std::string value = isInUcs2(index)
                                      ? toUtf8(decodeModemString(text(index), ModemCharacterSet::Ucs2))
                                      : std::string(text(index));
        Address address = parseAddress(value);
        const auto type = octetAt(typeIndex);
        if (type && *type >= 0x80 && address.typeOfNumber() == TypeOfNumber::Unknown &&
            Address{*type}.typeOfNumber() != TypeOfNumber::Alphanumeric)
            address.type = *type;
        return address;
    }

private:
    std::string_view raw(std::size_t index) const { return index < m_fields.size() ? m_fields[index] : ""; }

    std::span<const std::string_view> m_fields;
    ModemCharacterSet m_characterSet;
};

void applyFirstOctet(std::uint8_t first, TextModeMessage& message) {
    message.head.replyPath = (first & 0x80) != 0;
    message.hasHeader = (first & 0x40) != 0;
    message.head.statusReport = (first & 0x20) != 0;
    if (auto* deliver = std::get_if<Deliver>(&message.head.kind))
        deliver->moreMessages = (first & 0x04) == 0;
}

/// The fields that AT+CSDH=1 adds: <fo>,<pid>,<dcs>, for an SMS-SUBMIT <vp>, and <sca>,<tosca>,<length>.
void applyDetails(const TextModeFields& fields, TextModeMessage& message) {
    if (!fields.number(2))
        return;
    applyFirstOctet(fields.octetAt(0).value_or(0), message);
    message.head.protocol = fields.octetAt(1).value_or(0);
    message.dcs = fields.octetAt(2);
    const std::size_t smsc = message.head.type() == PduType::Submit ? 4 : 3;
    if (!fields.text(smsc).empty())
        message.head.smsc = fields.address(smsc, smsc + 1);
    message.length = fields.number(smsc + 2);
}

/// <fo>,<mr>,[<ra>],[<tora>],<scts>,<dt>,<st>
std::optional<TextModeMessage> parseStatusReport(const TextModeFields& fields) {
    if (!fields.number(0) || !fields.number(1) || !fields.time(4) || !fields.time(5) || !fields.number(6))
        return std::nullopt;
    return TextModeMessage{
        {.kind = StatusReport{*fields.octetAt(1), *fields.octetAt(6), *fields.time(4), *fields.time(5)},
         .address = fields.address(2, 3)}};
}

/// <oa>,[<alpha>],<scts>[,<tooa>,details] or <da>,[<alpha>][,<toda>,details]. In a list the time has its
/// place even if there is none, and the only detail is <length>.
std::optional<TextModeMessage> parseAddressed(const TextModeFields& fields, bool inList, bool isReceived) {
    const std::size_t timeIndex = fields.time(1) ? 1 : 2;
    const std::optional<Timestamp> time = fields.time(timeIndex);
    if (!fields.isString(0) || (isReceived && !time))
        return std::nullopt;
    const std::size_t typeIndex = time || inList ? timeIndex + 1 : 2;
    TextModeMessage message{{.address = fields.address(0, typeIndex)}};
    if (time)
        message.head.kind = Deliver{*time};
    if (inList)
        message.length = fields.number(typeIndex + 1);
    else
        applyDetails(fields.from(typeIndex + 1), message);
    if (fields.isInUcs2(0))
        message.characterSet = ModemCharacterSet::Ucs2;
    return message;
}

/// <sn>,<mid>,<dcs>,<page>,<pages>
std::optional<TextModeMessage> parsePageHeader(const TextModeFields& fields) {
    for (std::size_t index = 0; index < 5; ++index)
        if (!fields.number(index))
            return std::nullopt;
    const Broadcast page{static_cast<std::uint16_t>(*fields.number(0)),
                         static_cast<std::uint16_t>(*fields.number(1)),
                         {},
                         *fields.octetAt(3),
                         *fields.octetAt(4)};
    return TextModeMessage{{page}, fields.octetAt(2)};
}

/// <da>[,<toda>], with the rest from AT+CSMP.
std::optional<TextModeMessage> parseSubmitCommand(const TextModeFields& fields,
                                                  const TextModeSettings& settings) {
    if (!fields.isString(0))
        return std::nullopt;
    TextModeMessage message{{.address = fields.address(0, 1)}};
    const std::vector<std::string_view> parameters(settings.submitParameters.begin(),
                                                   settings.submitParameters.end());
    const TextModeFields set(parameters, settings.characterSet);
    applyFirstOctet(set.octetAt(0).value_or(0), message);
    message.head.protocol = set.octetAt(2).value_or(0);
    message.dcs = set.octetAt(3);
    return message;
}

std::optional<TextModeMessage> parseFields(const AtHeader& header, const TextModeFields& fields,
                                           const TextModeSettings& settings) {
    if (header.command)
        return parseSubmitCommand(fields, settings);
    if (header.metadata.broadcast)
        return parsePageHeader(fields);
    const bool inList = header.name == "+CMGL";
    const std::size_t first = inList ? 2 : header.stored ? 1 : 0;
    if (auto report = parseStatusReport(fields.from(first)))
        return report;
    return parseAddressed(fields.from(first), inList, !header.stored);
}

Result<std::vector<RawPdu>> onePdu(Result<Bytes> octets, const CaptureMetadata& metadata) {
    if (!octets)
        return fail(octets.error());
    return std::vector{RawPdu{.octets = std::move(*octets), .metadata = metadata}};
}

Result<std::vector<RawPdu>> pdusFromHex(const TextModeMessage& message, ByteSpan data,
                                        std::uint8_t reference) {
    const std::uint8_t dcs = message.dcs.value_or(0);
    if (message.head.type() == PduType::Broadcast)
        return onePdu(writePdu({message.head, dcs, {.body = toBytes(data)}}),
                      {.smsc = false, .broadcast = true});
    const std::size_t headerSize =
        message.hasHeader && !data.empty() ? std::min(data[0] + 1UZ, data.size()) : 0;
    const bool packed = payloadAlphabetOf(decodeDcs(dcs)) == Alphabet::Gsm7;
    return buildSegments({toBytes(data.first(headerSize)), toBytes(data.subspan(headerSize)), dcs, packed},
                         message.head, reference);
}

}  // namespace

void TextModeSettings::update(std::string_view line) {
    for (const std::string_view marker : {"+CSCS=", "+CSCS:"})
        if (const auto found = findAtParameters(line, marker);
            found && found->fields.front().starts_with('"')) {
            const std::string_view name = found->fields.front().substr(1);
            characterSet = characterSetNamed(name.substr(0, name.find('"')));
        }
    for (const std::string_view marker : {"+CSMP=", "+CSMP:"})
        if (const auto found = findAtParameters(line, marker); found && parseDecimal(found->fields.front()))
            submitParameters.assign(found->fields.begin(), found->fields.end());
}

bool TextModeMessage::isInHex() const {
    return hasHeader || (dcs && payloadAlphabetOf(decodeDcs(head.type(), *dcs)) != Alphabet::Gsm7);
}

std::optional<TextModeMessage> parseTextModeHeader(const AtLine& line, const TextModeSettings& settings) {
    auto message = parseFields(line.header, {line.fields, settings.characterSet}, settings);
    if (message && settings.characterSet != ModemCharacterSet::Unknown)
        message->characterSet = settings.characterSet;
    return message;
}

Result<std::vector<RawPdu>> textModePdus(const TextModeMessage& message, std::uint8_t reference,
                                         Problems& notes) {
    if (!message.hasText())
        return onePdu(writePdu({.head = message.head}), {.smsc = true, .direction = Direction::ToHandset});
    if (message.isInHex()) {
        const auto data = fromHex(trimmed(message.text));
        return data ? pdusFromHex(message, *data, reference) : fail(kUserDataNotHex());
    }
    ModemCharacterSet characterSet = characterSetOf(message.text, message.characterSet);
    // Whatever the character set, a modem shows a message in UCS-2 as hex.
    if (!message.dcs && characterSetOf(message.text, ModemCharacterSet::Unknown) == ModemCharacterSet::Ucs2)
        characterSet = ModemCharacterSet::Ucs2;
    if (message.characterSet == ModemCharacterSet::Unknown && characterSet != ModemCharacterSet::Plain)
        notes.push_back(guessedCharacterSetNote(characterSet));
    auto [alphabet, body] = encodeInAnyAlphabet(decodeModemString(message.text, characterSet));
    if (message.head.type() == PduType::Broadcast) {
        const bool keepsScheme =
            alphabet == Alphabet::Gsm7 && decodeCbsDcs(*message.dcs).prefix == CbsPrefix::None;
        const std::uint8_t dcs = keepsScheme ? *message.dcs : encodeCbsDcs({alphabet}, "", false);
        return onePdu(writePdu({message.head, dcs, {.body = std::move(body)}}),
                      {.smsc = false, .broadcast = true});
    }
    const std::uint8_t dcs =
        alphabet == Alphabet::Gsm7 ? message.dcs.value_or(0) : encodeDcs({alphabet}).value();
    return buildSegments({{}, std::move(body), dcs}, message.head, reference);
}

}  // namespace ems
