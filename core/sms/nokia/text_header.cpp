#include "core/sms/nokia/text_header.h"

#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/sms/nokia/kinds.h"

#include <algorithm>

namespace ems::nokia {

namespace {

constexpr std::string_view kNbsClause = "Smart Messaging 4.1.1";
constexpr std::string_view kNbsKeyword = "//SCK";
constexpr std::size_t kSarDigits = 6;

constexpr ProblemKind kBadTextHeader{
    "smart-text-header", Severity::Warning, kNbsClause,
    say("Smart", "The text starts as a “//SCK” header does, but %1; it stays text.")};
constexpr ProblemKind kTooManyFragments{
    "too-many-segments", Severity::Error, kNbsClause,
    say("Smart", "With its text headers the message needs more than the limit of %1 segments.")};

constexpr FieldSpec kNbsHeader{"text-header",    say("Field", "Text header"), kNbsClause, 0, nullptr,
                               FieldRole::Header};
constexpr FieldSpec kNbsKeywordField{"keyword", say("Field", "Keyword")};
constexpr FieldSpec kNbsDestination{"destination", say("Field", "Destination port"), "", 0, portName};
constexpr FieldSpec kNbsSource{"source", say("Field", "Source port"), "", 0, portName};
constexpr FieldSpec kNbsReference{"reference", say("Field", "Reference")};
constexpr FieldSpec kNbsTotal{"total", say("Field", "Number of parts")};
constexpr FieldSpec kNbsSequence{"sequence", say("Field", "Part number")};
constexpr FieldSpec kNbsOther{"other-header", say("Field", "Other header")};
constexpr FieldSpec kNbsDelimiter{"delimiter", say("Field", "Delimiter")};

std::uint16_t readHexNumber(FieldReader& in, const FieldSpec& spec, std::size_t digits) {
    unsigned value = 0;
    for (const char digit : asText(in.rest().first(digits)))
        value = value << 4 | hexDigit(digit).value_or(0);
    in.recordField(spec, digits * 8, std::int64_t{value});
    if (spec.meaning)
        in.annotate([&](Field& field) { field.meaning = spec.meaning(value); });
    return static_cast<std::uint16_t>(value);
}

std::nullopt_t rejectTextHeader(FieldReader& in, SourceText reason, BitRange bits) {
    in.report(kBadTextHeader(reason), bits);
    return std::nullopt;
}

/// How much of `text` fits in `units` without splitting a surrogate pair.
std::size_t lengthWithin(std::u16string_view text, const TextCodec& codec, std::size_t units) {
    std::size_t length = 0;
    while (length < text.size()) {
        const std::size_t cost = codec.unitsFor(text[length]) * unitsAt(text, length);
        if (cost > units)
            break;
        units -= cost;
        length += unitsAt(text, length);
    }
    return length;
}

}  // namespace

bool startsWithNbsKeyword(ByteSpan body, const TextCodec& codec) {
    for (const std::uint8_t expected : asBytes(kNbsKeyword)) {
        const auto first = body.empty() ? TextCodec::Character{} : codec.decodeFirst(body);
        if (first.units == 0 || first.value != expected)
            return false;
        body = body.subspan(first.units);
    }
    return true;
}

std::optional<TextHeader> textHeaderOf(ByteSpan body, const TextCodec& codec) {
    if (!startsWithNbsKeyword(body, codec))
        return std::nullopt;
    const std::string text = toUtf8(codec.decode(body));
    Problems ignored;
    FieldReader in(asBytes(text), ignored);
    return readTextHeader(in);
}

std::optional<TextHeader> readTextHeader(FieldReader& in) {
    const std::string_view text = asText(in.rest());
    if (!text.starts_with(kNbsKeyword))
        return std::nullopt;
    const FieldReader::Group group(in, kNbsHeader);
    const bool wide = text.substr(kNbsKeyword.size()).starts_with('L');
    const std::size_t start = kNbsKeyword.size() + (wide ? 1 : 0);
    in.recordField(kNbsKeywordField, start * 8, std::string(text.substr(0, start)));

    const std::size_t port = wide ? 4 : 2;
    const std::size_t end = std::min(text.find_first_not_of("0123456789ABCDEFabcdef", start), text.size());
    const std::size_t digits = end - start;
    const std::size_t delimiter = text.find_first_of(" \r\n", end);
    if (digits != port && digits != 2 * port && digits != 2 * port + kSarDigits)
        return rejectTextHeader(in, say("Smart", "its ports have the wrong number of digits"),
                                {in.position(), digits * 8});
    if (delimiter == std::string_view::npos || (delimiter > end && text[end] != '/' && text[end] != '!'))
        return rejectTextHeader(in, say("Smart", "no space or line end follows its ports"),
                                {in.position(), digits * 8});

    TextHeader header{.ports = {.destination = readHexNumber(in, kNbsDestination, port), .wide = wide}};
    header.ports.source = digits > port ? readHexNumber(in, kNbsSource, port) : header.ports.destination;
    if (digits > 2 * port) {
        const Concatenation sar{readHexNumber(in, kNbsReference, 2), octet(readHexNumber(in, kNbsTotal, 2)),
                                octet(readHexNumber(in, kNbsSequence, 2))};
        if (sar.sequence == 0 || sar.sequence > sar.total)
            return rejectTextHeader(in, say("Smart", "its part number is impossible"), in.lastRange());
        header.concatenation = sar;
    }
    in.recordField(kNbsOther, (delimiter - end) * 8, std::string(text.substr(end, delimiter - end)));
    in.recordField(kNbsDelimiter, text.substr(delimiter).starts_with("\r\n") ? 16 : 8);
    return header;
}

std::string formatTextHeader(const TextHeader& header) {
    const auto& [destination, source, wide] = header.ports;
    Bytes numbers;
    const auto addPort = [&](std::uint16_t port) {
        if (header.ports.wide)
            numbers.push_back(octet(port >> 8));
        numbers.push_back(octet(port));
    };
    addPort(destination);
    if (source != destination || header.concatenation)
        addPort(source);
    if (const auto& sar = header.concatenation)
        numbers.insert(numbers.end(), {octet(sar->reference), sar->total, sar->sequence});
    return std::string(kNbsKeyword) + (wide ? "L" : "") + toHex(numbers);
}

Result<std::vector<std::u16string>> withTextHeaders(std::u16string_view text, const TextCodec& codec,
                                                    const TextFraming& framing) {
    const auto formatHeader = [&](std::optional<Concatenation> sar) {
        return fromUtf8(formatTextHeader({framing.ports, sar}) + framing.delimiter);
    };
    const auto roomAfter = [&](const std::u16string& header) {
        const std::size_t available =
            framing.units - std::min(framing.units, header.size() * codec.unitsFor(u'/'));
        return available - available % framing.unitMultiple;
    };
    if (const std::u16string alone = formatHeader({});
        lengthWithin(text, codec, roomAfter(alone)) == text.size())
        return std::vector{alone + std::u16string(text)};

    const std::size_t available = roomAfter(formatHeader(Concatenation{}));
    std::vector<std::u16string> texts;
    for (; !text.empty(); text.remove_prefix(texts.back().size())) {
        if (texts.size() == limits::kSegments)
            return fail(kTooManyFragments(limits::kSegments));
        texts.emplace_back(text.substr(0, lengthWithin(text, codec, available)));
    }
    for (std::size_t index = 0; index < texts.size(); ++index)
        texts[index].insert(
            0, formatHeader(Concatenation{framing.reference, octet(texts.size()), octet(index + 1)}));
    return texts;
}

}  // namespace ems::nokia
