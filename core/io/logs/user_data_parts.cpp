#include "core/io/logs/user_data_parts.h"

#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::uint8_t kHeaderIndicator = 0x40;

constexpr ProblemKind kHeaderLengthMismatch{
    "header-length", Severity::Error, "9.2.3.24",
    sayN("Problem", "The header’s length octet says %1, but the rest of the header has %n octet(s).")};
constexpr ProblemKind kNotSeptets{
    "not-septets", Severity::Error, "GSM 03.38 6.2.1",
    say("Problem",
        "The body holds hex %1, which is too large for a septet: it is packed, or its coding is not 7-bit.")};
constexpr ProblemKind kUserDataPartsTooLong{
    "user-data-too-long", Severity::Error, "9.2.3.16",
    say("Problem", "Header and body take %1 octets; a segment holds 140.")};
constexpr ProblemKind kBodyCharacter{"body-character", Severity::Error, "",
                                     say("Problem", "The coding of the body, %1, lacks the character “%2”.")};

bool hasCompleteElements(ByteSpan header) {
    while (header.size() >= 2 && header.size() >= header[1] + 2UZ)
        header = header.subspan(header[1] + 2);
    return header.empty();
}

Result<ByteSpan> stripHeaderLength(ByteSpan header) {
    if (header.empty())
        return header;
    const bool counted = header.front() + 1UZ == header.size();
    if (hasCompleteElements(header) && !(counted && hasCompleteElements(header.subspan(1))))
        return header;
    if (!counted)
        return fail(kHeaderLengthMismatch(header.size() - 1, header.front()));
    return header.subspan(1);
}

/// Seven padding bits at the end look like one more septet, so a final “@” there is treated as padding.
Bytes unpackBody(ByteSpan packed, std::size_t fillBits) {
    const std::size_t bits = std::max(packed.size() * 8, fillBits) - fillBits;
    Bytes septets = packed.empty() ? Bytes() : unpackSeptets(packed, fillBits, bits / 7);
    if (bits % 7 == 0 && !septets.empty() && septets.back() == 0)
        septets.pop_back();
    return septets;
}

/// The pieces of at most `room` units, none of which ends within a character.
std::vector<ByteSpan> splitBody(ByteSpan body, Alphabet alphabet, std::size_t room) {
    constexpr std::uint8_t kEscapeSeptet = 0x1B;
    std::vector<ByteSpan> pieces;
    while (!body.empty()) {
        std::size_t size = std::min(alphabet == Alphabet::Ucs2 ? room / 2 * 2 : room, body.size());
        if (size < body.size() && alphabet == Alphabet::Gsm7 && body[size - 1] == kEscapeSeptet)
            size -= 1;
        if (size < body.size() && alphabet == Alphabet::Ucs2 &&
            isHighSurrogate(char32_t{body[size - 2]} << 8))
            size -= 2;
        pieces.push_back(body.first(size));
        body = body.subspan(size);
    }
    return pieces;
}

}  // namespace

Result<Bytes> encodeBody(std::u16string_view text, std::uint8_t dcs) {
    const TextCodec codec(payloadAlphabetOf(decodeDcs(dcs)));
    if (const std::size_t bad = codec.findMissing(text); bad != std::u16string_view::npos)
        return fail(kBodyCharacter(nameOf(codec.alphabet()), toUtf8(text.substr(bad, unitsAt(text, bad)))));
    Bytes body;
    codec.encode(text, body);
    return body;
}

Result<RawPdu> buildPduFromParts(const UserDataParts& parts, const PduHead& head) {
    const auto elements = stripHeaderLength(parts.header);
    if (!elements)
        return fail(elements.error());
    UserDataUsage occupancy{payloadAlphabetOf(decodeDcs(parts.dcs)), elements->size()};
    const bool septets = occupancy.alphabet == Alphabet::Gsm7;
    const Bytes body = septets && parts.packed ? unpackBody(parts.body, occupancy.fillBits()) : parts.body;
    const auto high = std::ranges::find_if(body, [](std::uint8_t each) { return each > 0x7F; });
    if (septets && high != body.end())
        return fail(kNotSeptets(toHex(*high)));
    occupancy.bodyUnits = body.size();
    if (occupancy.freeUnits() < 0)
        return fail(kUserDataPartsTooLong(occupancy.octets()));

    auto written = writePdu({.head = head, .dcs = parts.dcs});
    if (!written)
        return fail(written.error());
    Bytes& pdu = *written;
    pdu.back() = octet(occupancy.length());
    if (!elements->empty()) {
        pdu[pdu.front() + 1] |= kHeaderIndicator;
        pdu.push_back(octet(elements->size()));
        append(pdu, *elements);
    }
    if (septets)
        packSeptets(body, occupancy.fillBits(), pdu);
    else
        append(pdu, body);
    return RawPdu{.octets = std::move(pdu),
                  .metadata = {.smsc = true, .direction = traitsOf(head.type()).direction}};
}

Result<std::vector<RawPdu>> buildSegments(const UserDataParts& parts, const PduHead& head,
                                          std::uint8_t reference) {
    constexpr int kMinRoom = 4;
    auto whole = buildPduFromParts(parts, head);
    if (whole)
        return std::vector{std::move(*whole)};
    if (whole.error().id != kUserDataPartsTooLong.id || parts.packed)
        return fail(whole.error());
    Bytes header = toBytes(stripHeaderLength(parts.header).value());
    append(header, Bytes{0, 3, reference, 0, 0});
    const Alphabet alphabet = payloadAlphabetOf(decodeDcs(parts.dcs));
    const int room = UserDataUsage{alphabet, header.size()}.freeUnits();
    const auto pieces = room < kMinRoom ? std::vector<ByteSpan>() : splitBody(parts.body, alphabet, room);
    if (pieces.empty() || pieces.size() > 0xFF)
        return fail(whole.error());
    header.insert(header.begin(), octet(header.size()));
    header[header.size() - 2] = octet(pieces.size());
    std::vector<RawPdu> segments;
    for (const ByteSpan piece : pieces) {
        ++header.back();
        auto segment = buildPduFromParts({header, toBytes(piece), parts.dcs}, head);
        if (!segment)
            return fail(segment.error());
        segments.push_back(std::move(*segment));
    }
    return segments;
}

std::pair<Alphabet, Bytes> encodeInAnyAlphabet(std::u16string_view text) {
    const Alphabet alphabet = TextCodec(Alphabet::Gsm7).findMissing(text) == std::u16string_view::npos
                                  ? Alphabet::Gsm7
                                  : Alphabet::Ucs2;
    Bytes body;
    TextCodec(alphabet).encode(text, body);
    return {alphabet, std::move(body)};
}

}  // namespace ems
