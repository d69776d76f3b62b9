#include "core/sms/tpdu/user_data.h"

#include "core/base/text/unicode.h"
#include "core/sms/tpdu/element_kinds.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/read_problems.h"

#include <algorithm>

namespace ems {

namespace {

constexpr FieldSpec kUdlOctets{"TP-UDL", say("Field", "User data length"), "9.2.3.16", 8, inOctets};
constexpr FieldSpec kUdlSeptets{"TP-UDL", say("Field", "User data length"), "9.2.3.16", 8,
                                [](unsigned count) { return sayN("Field", "%n septet(s)")(count); }};
constexpr FieldSpec kUdField{"TP-UD", say("Field", "User data"), "9.2.3.24"};
constexpr FieldSpec kCdlField{"TP-CDL", say("Field", "Command data length"), "9.2.3.20", 8, inOctets};
constexpr FieldSpec kCdField{"TP-CD", say("Field", "Command data"), "9.2.3.21"};
constexpr FieldSpec kCompressedData{
    "compressed-text", say("Field", "Compressed text, not expanded"), "3.9", 0, nullptr, FieldRole::Text};
constexpr FieldSpec kUdhField{
    .name = "UDH", .title = say("Field", "Header"), .clause = "9.2.3.24", .role = FieldRole::Header};
constexpr FieldSpec kUdhlField{"UDHL", say("Field", "Header length"), "", 8, inOctets};
constexpr FieldSpec kSeptetText{"text",  say("Field", "Text"), "GSM 03.38 6.1.2.1.1", 0,
                                nullptr, FieldRole::Text};
constexpr FieldSpec kUcs2Text{"text", say("Field", "Text"), "GSM 03.38 6.2.3", 0, nullptr, FieldRole::Text};
constexpr FieldSpec kConvertedText{.name = "text", .title = say("Field", "Text"), .role = FieldRole::Text};
constexpr FieldSpec kOctetData{"data", say("Field", "Data"), "GSM 03.38 6.2.2", 0, nullptr, FieldRole::Text};
constexpr FieldSpec kCharacterField{"character", say("Field", "Character")};
constexpr FieldSpec kDataOctet{"octet", say("Field", "Octet")};
constexpr FieldSpec kHalfCharacter{"incomplete", say("Field", "First half of a character")};

BitOrder orderOf(Alphabet alphabet, TextLayout layout = TextLayout::AsInTpdu) {
    return bitsPerUnit(alphabet, layout) == 7 ? BitOrder::LowFirst : BitOrder::HighFirst;
}

Phrase characterMeaning(Alphabet alphabet, ByteSpan units, char32_t codePoint) {
    if (alphabet == Alphabet::EightBit)
        return say("Field", "Hex %1")(toHex(units));
    if (alphabet == Alphabet::Ucs2)
        return units.size() == 4 ? say("Field", "%1, as a surrogate pair")(codePointName(codePoint))
                                 : verbatim(codePointName(codePoint));
    return units.size() == 2 ? say("Field", "Escape, then hex %1")(toHex(units[1]))
                             : say("Field", "Hex %1")(toHex(units[0]));
}

/// Records the character that `units` start with, and gives the number of its units.
std::size_t recordCharacter(FieldReader& in, const TextCodec& codec, TextLayout layout, ByteSpan units) {
    const Alphabet alphabet = codec.alphabet();
    const std::size_t unitBits = bitsPerUnit(alphabet, layout);
    auto [first, count] = codec.decodeFirst(units);
    if (count == 0) {
        in.recordField(kHalfCharacter, unitBits, toHex(units), orderOf(alphabet, layout));
        return 1;
    }
    std::u16string text(1, first);
    if (isHighSurrogate(first) && units.size() >= 4 && unitsAt(codec.decode(units.first(4)), 0) == 2) {
        count = 4;
        text = codec.decode(units.first(count));
    }
    in.recordField(alphabet == Alphabet::EightBit ? kDataOctet : kCharacterField, count * unitBits,
                   toUtf8(text), orderOf(alphabet, layout));
    in.annotate([&](Field& field) {
        field.meaning = layout == TextLayout::CharacterPerOctet
                            ? verbatim(codePointName(text[0]))
                            : characterMeaning(alphabet, units.first(count), codePointAt(text, 0));
    });
    return count;
}

const FieldSpec& bodyFieldOf(const UserDataFormat& form) {
    if (form.compressed)
        return kCompressedData;
    if (form.text != TextLayout::AsInTpdu)
        return kConvertedText;
    if (form.alphabet == Alphabet::EightBit)
        return kOctetData;
    return form.alphabet == Alphabet::Ucs2 ? kUcs2Text : kSeptetText;
}

/// Reads the fill bits, the text and the spare bits. `bits` is the size of TP-UD by TP-UDL.
Bytes readBody(FieldReader& in, const UserDataFormat& form, const TextCodec& codec, std::size_t bits,
               UserDataLayout& layout) {
    const std::size_t unit = codec.bitsPerUnit();
    const BitOrder order = orderOf(codec.alphabet());
    const std::size_t headerBits = in.position() - layout.all.bit;
    const std::size_t fill = (unit - headerBits % unit) % unit;
    const std::size_t available = std::min(bits - headerBits, in.bitsLeft());
    if (available < fill)
        return {};
    const std::size_t count = (available - fill) / unit;
    Bytes body = unit == 7 ? unpackSeptets(in.rest(), fill, count) : toBytes(in.rest().first(count));
    in.recordField(kFillBits, fill, {}, order);
    layout.body = {in.position(), count * unit, order};
    recordUserDataBody(in, form, codec, body);
    if (in.position() == layout.all.bit + bits)
        in.recordField(kSpareBits, in.bitsLeft(), {}, order);
    return body;
}

}  // namespace

TextCodec UserData::codec(Alphabet alphabet) const {
    ShiftTables tables;
    for (const Element& element : header)
        if (const auto* shift = std::get_if<NationalShift>(&element); shift && alphabet == Alphabet::Gsm7)
            (shift->iei == Iei::LockingShift ? tables.locking : tables.single) = shift->language;
    return TextCodec(alphabet, tables);
}

std::size_t UserDataUsage::fillBits() const {
    return alphabet == Alphabet::Gsm7 ? (7 - headerOctets() * 8 % 7) % 7 : 0;
}

std::size_t UserDataUsage::length() const {
    return bodyUnits + (alphabet == Alphabet::Gsm7 ? (headerOctets() * 8 + fillBits()) / 7 : headerOctets());
}

std::size_t UserDataUsage::octets() const {
    return alphabet == Alphabet::Gsm7 ? octetsFor(length() * 7) : length();
}

int UserDataUsage::freeUnits() const {
    return static_cast<int>(alphabet == Alphabet::Gsm7 ? room * 8 / 7 : room) - static_cast<int>(length());
}

std::size_t UserDataUsage::freeElementOctets() const {
    const std::size_t bodyOctets = alphabet == Alphabet::Gsm7 ? octetsFor(bodyUnits * 7) : bodyUnits;
    return room - std::min(room, bodyOctets + elementOctets + 1);
}

UserDataUsage usageOf(const UserData& data, Alphabet alphabet) {
    return {alphabet, sizeOf(data.header), data.body.size()};
}

void writeUserData(const UserData& data, Alphabet alphabet, Bytes& out) {
    const UserDataUsage usage = usageOf(data, alphabet);
    out.push_back(octet(usage.length()));
    if (!data.header.empty())
        out.push_back(octet(usage.elementOctets));
    for (const Element& element : data.header)
        writeElement(element, out);
    if (alphabet == Alphabet::Gsm7)
        packSeptets(data.body, usage.fillBits(), out);
    else
        append(out, data.body);
}

std::vector<Element> readUserDataHeader(FieldReader& in, std::size_t room, UserDataLayout& layout) {
    const FieldReader::Group group(in, kUdhField);
    const std::size_t length = in.read(kUdhlField);
    if (in.ok() && length + 1 > room) {
        in.report(problem::kHeaderTooLong(length, room == 0 ? 0 : room - 1));
        in.stop();
    }
    const std::size_t missingOctets = length - std::min(length, in.octetsLeft());
    layout.headerTruncated = in.ok() && missingOctets > 0;
    std::vector<Element> header;
    {
        const FieldReader::Window window(in, length);
        bool laterPart = false;
        while (in.ok() && in.octetsLeft() > 0) {
            const std::size_t start = in.position();
            if (auto element = readElement(in, missingOctets, laterPart)) {
                if (const auto* concatenation = std::get_if<Concatenation>(&*element))
                    laterPart = concatenation->sequence > 1;
                header.push_back(std::move(*element));
                layout.elements.push_back({start, in.position() - start});
            }
        }
        // A header with inconsistent lengths is ignored entirely (9.2.3.24). A truncated one is valid so far.
        if (!in.ok() && missingOctets == 0) {
            header.clear();
            layout.elements.clear();
        }
    }
    if (missingOctets > 0)
        in.stop();
    return header;
}

void recordUserDataBody(FieldReader& in, const UserDataFormat& form, const TextCodec& codec, ByteSpan body) {
    const FieldSpec& spec = bodyFieldOf(form);
    const bool data = codec.alphabet() == Alphabet::EightBit;
    if (!in.recording() || body.empty()) {
        in.recordField(spec, body.size() * bitsPerUnit(codec.alphabet(), form.text));
        return;
    }
    {
        const FieldReader::Group group(in, spec);
        in.reserveFields(codec.alphabet() == Alphabet::Ucs2 ? (body.size() + 1) / 2 : body.size());
        for (ByteSpan rest = body; !rest.empty();)
            rest = rest.subspan(recordCharacter(in, codec, form.text, rest));
    }
    in.annotate([&](Field& field) { field.value = data ? toHex(body) : toUtf8(codec.decode(body)); });
}

UserData readUserData(FieldReader& in, const UserDataFormat& form, UserDataLayout& layout) {
    const bool septets = form.alphabet == Alphabet::Gsm7;
    const FieldSpec& length = form.command ? kCdlField : septets ? kUdlSeptets : kUdlOctets;
    const std::size_t bits = std::size_t{in.read(length)} * (septets ? 7 : 8);
    const std::size_t octets = octetsFor(bits);
    if (octets > layout.room)
        in.report(problem::kUserDataTooLong(octets, layout.room));
    layout.truncated = octets > in.octetsLeft();
    if (layout.truncated)
        in.report(problem::kUserDataTruncated(octets, in.octetsLeft()), {in.position() + in.bitsLeft(), 0});
    layout.all = {in.position(), std::min(octets * 8, in.bitsLeft())};

    UserData data;
    const FieldReader::Group group(in, form.command ? kCdField : kUdField);
    const FieldReader::Window window(in, octets);
    if (form.hasHeader && layout.all.bits > 0)
        data.header = readUserDataHeader(in, bits / 8, layout);
    if (in.ok())
        data.body = readBody(in, form, data.codec(form.alphabet), bits, layout);
    return data;
}

}  // namespace ems
