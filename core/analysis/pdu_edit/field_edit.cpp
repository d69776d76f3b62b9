#include "core/analysis/pdu_edit/field_edit.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/sms/reassembly/pdu_sequence.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::size_t kMaxNumberBits = 32;
constexpr std::size_t kMaxSearchBits = 8;
constexpr std::size_t kTimeBits = 56;

constexpr ProblemKind kNotAFieldNumber{"field-value", Severity::Error, "",
                                       say("Problem", "“%1” is not a number such as 12, 0x0C or 0b1100.")};
constexpr ProblemKind kNumberDoesNotFit{"field-value", Severity::Error, "",
                                        sayN("Problem", "The %n bit(s) of “%1” cannot hold %2.")};
constexpr ProblemKind kNotFieldHex{"field-value", Severity::Error, "",
                                   say("Problem", "“%1” is not pairs of hex digits.")};
constexpr ProblemKind kFieldCharacter{"field-value", Severity::Error, "",
                                      say("Problem", "The PDU’s alphabet, %1, lacks the character “%2”.")};
constexpr ProblemKind kLengthOverflows{
    "field-value", Severity::Error, "9.2.3.16",
    say("Problem", "The user data would have the length %1; its field holds 255.")};
constexpr ProblemKind kEmptyPdu{"field-value", Severity::Error, "",
                                say("Problem", "A PDU needs at least one octet.")};
constexpr ProblemKind kFieldNotEditable{
    "field-value", Severity::Error, "",
    say("Problem", "This field can be changed only by its octets or bits.")};

enum class FieldEditKind : std::uint8_t { Number, Address, Time, Text, Hex };

ByteSpan octetsOf(const DecodedPdu& pdu, const BitRange& range) {
    return ByteSpan(pdu.octets).subspan(range.firstOctet(), range.endOctet() - range.firstOctet());
}

bool isAddress(const Field& field) {
    return (field.role == FieldRole::Address || field.role == FieldRole::Smsc) && !field.children.empty() &&
           field.children.front().spec->name == "length";
}

bool isText(const DecodedPdu& pdu, const Field& field) {
    const BitRange& body = pdu.layout.body;
    // The octets of these can be edited in hex: their other characters or their length would have to change
    // too.
    if (pdu.layout.text == TextLayout::CharacterPerOctet || pdu.wrapper() == Wrapper::UmtsBroadcast)
        return false;
    return pdu.pdu && field.role == FieldRole::Text && pdu.pdu->alphabet() != Alphabet::EightBit &&
           field.range.bit >= body.bit && field.range.end() <= body.end() && field.spec->name != "incomplete";
}

std::optional<FieldEditKind> editKindOf(const DecodedPdu& pdu, const Field& field) {
    const bool aligned = field.range.bit % 8 == 0 && field.range.bits % 8 == 0;
    const bool isString = std::holds_alternative<std::string>(field.value);
    if (isAddress(field))
        return FieldEditKind::Address;
    if (isString && field.role == FieldRole::Time && field.range.bits == kTimeBits)
        return FieldEditKind::Time;
    if (isString && isText(pdu, field))
        return FieldEditKind::Text;
    const bool numeric = std::holds_alternative<std::int64_t>(field.value);
    if (field.range.bits <= kMaxNumberBits && (numeric || !aligned))
        return FieldEditKind::Number;
    return aligned ? std::optional(FieldEditKind::Hex) : std::nullopt;
}

/// The octet and the mask of the bit with the weight 2 to the power of `power`.
std::pair<std::size_t, std::uint8_t> locateBit(const BitRange& range, std::size_t power) {
    const bool lowFirst = range.order == BitOrder::LowFirst;
    const std::size_t bit = lowFirst ? range.bit + power : range.end() - 1 - power;
    return {bit / 8, octet(lowFirst ? 1 << bit % 8 : 0x80 >> bit % 8)};
}

std::uint64_t numberIn(ByteSpan octets, const BitRange& range) {
    std::uint64_t number = 0;
    for (std::size_t power = 0; power < range.bits; ++power)
        if (const auto [index, mask] = locateBit(range, power); (octets[index] & mask) != 0)
            number |= std::uint64_t{1} << power;
    return number;
}

Bytes withBits(Bytes octets, const BitRange& range, std::uint64_t number) {
    for (std::size_t power = 0; power < range.bits; ++power) {
        const auto [index, mask] = locateBit(range, power);
        octets[index] = octet((number >> power & 1) != 0 ? octets[index] | mask : octets[index] & ~mask);
    }
    return octets;
}

Bytes withOctets(const DecodedPdu& pdu, const BitRange& range, ByteSpan octets) {
    Bytes all = toBytes(ByteSpan(pdu.octets).first(range.firstOctet()));
    append(all, octets);
    append(all, ByteSpan(pdu.octets).subspan(range.endOctet()));
    return all;
}

/// Like withOctets(), and the lengths of a wrapper follow.
Result<Bytes> withOctetsCounted(const DecodedPdu& pdu, const BitRange& range, ByteSpan octets) {
    Bytes all = withOctets(pdu, range, octets);
    if (!pdu.wrapping)
        return all;
    for (const auto& [field, counted] : pdu.wrapping->lengths) {
        if (range.bit < counted.bit || range.end() > counted.end())
            continue;
        const std::size_t length = counted.bits / 8 + all.size() - pdu.octets.size();
        if (length >> field.bits != 0)
            return fail(kLengthOverflows(length));
        all = withBits(std::move(all), field, length);
    }
    return all;
}

const Field* findMatchingField(const FieldTree& tree, const Field& field) {
    for (const Field& each : tree) {
        if (each.spec == field.spec && each.range == field.range)
            return &each;
        if (const Field* inner =
                each.range.overlaps(field.range) ? findMatchingField(each.children, field) : nullptr)
            return inner;
    }
    return nullptr;
}

/// The field's value when the PDU is decoded from `octets`, or nothing if the field is no longer there.
std::optional<std::int64_t> readBackValue(const DecodedPdu& pdu, const Field& field, const Bytes& octets) {
    EditablePdu changed{.raw = {.octets = octets}};
    changed.lockInterpretation(pdu);
    const DecodedPdu decoded = changed.read(Explain::Yes);
    const Field* same = findMatchingField(decoded.fields, field);
    const auto* number = same ? std::get_if<std::int64_t>(&same->value) : nullptr;
    return number ? std::optional(*number) : std::nullopt;
}

/// A decimal number means the value as the field tree shows it. Where that differs from the raw bits, as with
/// swapped digits, bit patterns are decoded until one gives the value. Hex and binary always mean raw bits.
Result<Bytes> withNumber(const DecodedPdu& pdu, const Field& field, std::string text) {
    std::erase(text, ' ');
    const char mark = text.size() > 2 && text[0] == '0' ? static_cast<char>(text[1] | 0x20) : '\0';
    const int base = mark == 'x' ? 16 : mark == 'b' ? 2 : 10;
    const std::string_view digits = std::string_view(text).substr(base == 10 ? 0 : 2);
    std::int64_t number = 0;
    const auto [error, rest] = readLeadingNumber(digits, number, base);
    if (error == std::errc::invalid_argument || !rest.empty())
        return fail(kNotAFieldNumber(text));

    const BitRange& range = field.range;
    if (error == std::errc() && number >= 0 && number >> range.bits == 0) {
        Bytes direct = withBits(pdu.octets, range, number);
        if (base != 10 || readBackValue(pdu, field, direct).value_or(number) == number)
            return direct;
    }
    if (error == std::errc() && base == 10 && range.bits <= kMaxSearchBits)
        for (std::uint64_t bits = 0; bits >> range.bits == 0; ++bits)
            if (Bytes tried = withBits(pdu.octets, range, bits); readBackValue(pdu, field, tried) == number)
                return tried;
    return fail(kNumberDoesNotFit(range.bits, field.spec->title, text));
}

Result<Bytes> withAddress(const DecodedPdu& pdu, const Field& field, std::string_view text) {
    const Address address = parseAddress(text);
    Bytes octets;
    const auto written = field.role == FieldRole::Smsc
                             ? writeSmsc(text.empty() ? std::nullopt : std::optional(address), octets)
                             : writeAddress(address, octets);
    if (!written)
        return fail(written.error());
    return withOctetsCounted(pdu, field.range, octets);
}

Result<Bytes> withTime(const DecodedPdu& pdu, const Field& field, std::string_view text) {
    const auto time = parseTimestamp(text);
    if (!time)
        return fail(time.error());
    Bytes octets;
    writeTimestamp(*time, octets);
    return withOctets(pdu, field.range, octets);
}

/// A Cell Broadcast page or a USSD string has padding instead of a length field.
Result<Bytes> withPaddedBody(const DecodedPdu& pdu, Bytes body) {
    if (hasError(pdu.problems))
        return fail(kFieldNotEditable());
    Pdu changed = *pdu.pdu;
    changed.userData.body = std::move(body);
    auto octets = writePdu(changed);
    if (octets)
        std::ranges::copy(ByteSpan(pdu.octets).first(pdu.layout.all.firstOctet()), octets->begin());
    return octets;
}

/// Keeps the header's octets unchanged and packs the text again after it.
Result<Bytes> withText(const DecodedPdu& pdu, const Field& field, std::string_view utf8) {
    const UserDataLayout& layout = pdu.layout;
    const TextCodec codec = pdu.pdu->userData.codec(pdu.pdu->alphabet());
    const std::u16string text = fromUtf8(utf8);
    if (const std::size_t bad = codec.findMissing(text); bad != std::u16string::npos)
        return fail(kFieldCharacter(nameOf(codec.alphabet()), toUtf8(text.substr(bad, unitsAt(text, bad)))));
    const std::size_t unit = bitsPerUnit(codec.alphabet(), layout.text);
    const ByteSpan old = pdu.pdu->userData.body;
    Bytes body = toBytes(old.first((field.range.bit - layout.body.bit) / unit));
    codec.encode(text, body);
    append(body, old.subspan((field.range.end() - layout.body.bit) / unit));
    if (!isTpdu(pdu.type))
        return withPaddedBody(pdu, std::move(body));

    const std::size_t leadBits = layout.body.bit - layout.all.bit;
    Bytes data = toBytes(octetsOf(pdu, layout.all).first(leadBits / 8));
    if (unit == 7)
        packSeptets(body, leadBits % 8, data);
    else
        append(data, body);
    if (pdu.wrapper() == Wrapper::Smpp)
        return withOctetsCounted(pdu, layout.all, data);
    const std::size_t length = leadBits / unit + body.size();
    if (length > 0xFF)
        return fail(kLengthOverflows(length));
    data.insert(data.begin(), octet(length));
    return withOctetsCounted(pdu, {layout.all.bit - 8, layout.all.bits + 8}, data);
}

Result<Bytes> withHex(const DecodedPdu& pdu, const Field& field, std::string text) {
    std::erase(text, ' ');
    const auto octets = fromHex(text);
    if (!octets)
        return fail(kNotFieldHex(text));
    Bytes all = withOctets(pdu, field.range, *octets);
    return all.empty() ? fail(kEmptyPdu()) : Result<Bytes>(std::move(all));
}

}  // namespace

std::optional<std::string> editableText(const DecodedPdu& pdu, const Field& field) {
    const auto kind = editKindOf(pdu, field);
    if (!kind)
        return std::nullopt;
    if (kind == FieldEditKind::Hex)
        return toHex(octetsOf(pdu, field.range));
    if (kind == FieldEditKind::Number && !std::holds_alternative<std::int64_t>(field.value))
        return std::to_string(numberIn(pdu.octets, field.range));
    return toString(field.value);
}

Result<Bytes> withFieldValue(const DecodedPdu& pdu, const Field& field, std::string_view text) {
    const auto kind = editKindOf(pdu, field);
    if (!kind)
        return fail(kFieldNotEditable());
    // Unchanged text keeps the octets, and so what it does not show, such as the type of address or fill
    // bits.
    if (text == editableText(pdu, field))
        return pdu.octets;
    switch (*kind) {
    case FieldEditKind::Number: return withNumber(pdu, field, std::string(text));
    case FieldEditKind::Address: return withAddress(pdu, field, text);
    case FieldEditKind::Time: return withTime(pdu, field, text);
    case FieldEditKind::Text: return withText(pdu, field, text);
    case FieldEditKind::Hex: break;
    }
    return withHex(pdu, field, std::string(text));
}

}  // namespace ems
