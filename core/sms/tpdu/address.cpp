#include "core/sms/tpdu/address.h"

#include "core/base/alphabet/text_codec.h"
#include "core/base/text/unicode.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/read_problems.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr std::string_view kAddressDigits = "0123456789*#abc";  // 9.1.2.3
constexpr std::size_t kMaxAddressDigits = 20;
constexpr std::size_t kMaxAddressSeptets = 11;

constexpr ProblemKind kAddressTooLong{
    "address-too-long", Severity::Error, "9.1.2.5",
    say("Problem", "The address “%1” is too long: a number holds 20 digits, and a name 11 characters.")};
constexpr ProblemKind kAddressCharacter{"address-character", Severity::Error, "9.1.2.5",
                                        say("Problem", "The address “%1” cannot hold the character “%2”.")};
constexpr ProblemKind kSmscName{"smsc-name", Severity::Error, "9.1.2.5",
                                say("Problem", "The service centre's address “%1” must be a number.")};

constexpr std::array kNumberTypes{say("Field", "Unknown"),
                                  say("Field", "International number"),
                                  say("Field", "National number"),
                                  say("Field", "Network-specific number"),
                                  say("Field", "Subscriber number"),
                                  say("Field", "Alphanumeric"),
                                  say("Field", "Abbreviated number"),
                                  kReserved};

constexpr FieldSpec kSmsc{
    .name = "SMSC", .title = say("Field", "Service centre"), .clause = "9.1.2.5", .role = FieldRole::Smsc};
constexpr FieldSpec kSmscLength{"length", say("Field", "Length"), "", 8, inOctets};
constexpr FieldSpec kDigitCount{"length", say("Field", "Length"), "9.1.2.5", 8,
                                [](unsigned count) { return sayN("Field", "%n semi-octet(s)")(count); }};
constexpr FieldSpec kTypeOfAddress{"type-of-address", say("Field", "Type of address"), "9.1.2.5"};
constexpr FieldSpec kAlwaysOne{"extension", say("Field", "Always 1"), "", 1};
constexpr FieldSpec kTypeOfNumber{"type-of-number", say("Field", "Type of number"), "", 3,
                                  nameFromList<kNumberTypes>};
constexpr FieldSpec kNumberingPlan{"numbering-plan", say("Field", "Numbering plan"), "", 4,
                                   numberingPlanName};
constexpr FieldSpec kDigitsField{"digits", say("Field", "Digits, swapped in pairs"), "9.1.2.3"};
constexpr FieldSpec kNameField{"characters", say("Field", "Characters, 7 bits each"), "9.1.2.4"};

/// Drops what people put between digits, among it the dashes and direction marks of copied numbers.
std::string withoutSeparators(std::string_view text) {

    std::u16string units = fromUtf8(text);
    // The 0 of "+44 (0)20" is dialled only in place of the country code.
    if (const std::size_t trunk = units.find(u"(0)");
        trunk != std::u16string::npos && units.find(u'+') < trunk)
        units.erase(trunk, 3);
    std::erase_if(units, [](char16_t unit) {
        return std::u16string_view(u" \t-()[]./\u00A0\u2009\u202F\u2212").contains(unit) ||
               (unit >= 0x200E && unit <= 0x2015) || (unit >= 0x202A && unit <= 0x202E);
    });
    return toUtf8(units);
}

std::uint8_t guessType(std::string_view text) {
    const std::string number = withoutSeparators(text);
    if (number.starts_with('+'))
        return 0x91;
    const bool dialled = number.find_first_not_of(kAddressDigits) == std::string::npos &&
                         number.find_first_not_of("abc") != std::string::npos;
    return dialled || text.find_first_not_of(' ') == std::string_view::npos ? 0x81 : 0xD0;
}

Problem badCharacter(const Address& address, std::u16string_view text, std::size_t index) {
    return kAddressCharacter(toString(address), toUtf8(text.substr(index, unitsAt(text, index))));
}

Result<Bytes> packDigits(const Address& address) {
    const std::string& digits = address.value;
    if (const auto bad = digits.find_first_not_of(kAddressDigits); bad != std::string::npos)
        return fail(badCharacter(address, fromUtf8(digits), bad));
    if (digits.size() > kMaxAddressDigits)
        return fail(kAddressTooLong(toString(address)));
    Bytes packed;
    for (std::size_t i = 0; i < digits.size(); i += 2) {
        const std::size_t high = i + 1 < digits.size() ? kAddressDigits.find(digits[i + 1]) : 0xF;
        packed.push_back(octet(high << 4 | kAddressDigits.find(digits[i])));
    }
    return packed;
}

/// The digits in one octet, without fillers.
struct DigitPair {
    std::array<char, 2> digits{};
    std::uint8_t count = 0;
};

constexpr auto kDigitPairs = [] {
    std::array<DigitPair, 256> pairs;
    for (unsigned value = 0; value < pairs.size(); ++value)
        for (const unsigned digit : {value & 0xF, value >> 4})
            if (digit != 0xF)
                pairs[value].digits[pairs[value].count++] = kAddressDigits[digit];
    return pairs;
}();

std::string unpackDigits(ByteSpan packed) {
    // The length octet counts at most 255 semi-octets.
    std::array<char, 256> digits;
    char* next = digits.data();
    for (const std::uint8_t pair : packed) {
        const DigitPair& both = kDigitPairs[pair];
        std::ranges::copy(both.digits, next);
        next += both.count;
    }
    return {digits.data(), next};
}

Result<void> writeName(const Address& address, Bytes& out) {
    const TextCodec codec;
    const std::u16string name = fromUtf8(address.value);
    if (const auto bad = codec.findMissing(name); bad != std::u16string::npos)
        return fail(badCharacter(address, name, bad));
    Bytes septets;
    codec.encode(name, septets);
    if (septets.size() > kMaxAddressSeptets)
        return fail(kAddressTooLong(address.value));
    out.insert(out.end(), {octet((septets.size() * 7 + 3) / 4), address.type});
    packSeptets(septets, 0, out);
    return {};
}

std::uint8_t readType(FieldReader& in, bool ignored) {
    unsigned type = 0;
    {
        const FieldReader::Group group(in, kTypeOfAddress);
        type = in.read(kAlwaysOne) << 7;
        if (type == 0 && in.ok() && !ignored)
            in.report(problem::kAddressType());
        type |= in.read(kTypeOfNumber) << 4;
        type |= in.read(kNumberingPlan);
    }
    in.annotate([type](Field& field) {
        field.value = std::int64_t{type};
        field.meaning = nameFromList<kNumberTypes>(type >> 4 & 7);
    });
    return octet(type);
}

Address readTypeAndValue(FieldReader& in, std::size_t semiOctets, AddressPresence presence) {
    Address address{readType(in, presence == AddressPresence::Optional && semiOctets == 0), {}};
    const bool named = address.typeOfNumber() == TypeOfNumber::Alphanumeric;
    const ByteSpan packed = in.readOctets(named ? kNameField : kDigitsField, (semiOctets + 1) / 2);
    if (packed.empty())
        return address;
    if (named) {
        address.value = toUtf8(TextCodec().decode(unpackSeptets(packed, 0, semiOctets * 4 / 7)));
    } else {
        // Wireshark and Gammu also take a digit that stands in place of the filler.
        if (semiOctets % 2 != 0 && packed.back() >> 4 != 0xF)
            in.report(problem::kAddressFiller(), {in.position() - 8, 4});
        address.value = unpackDigits(packed);
    }
    in.annotate([&](Field& field) { field.value = address.value; });
    return address;
}

}  // namespace

Address parseAddress(std::string_view text, std::optional<std::uint8_t> type) {
    const bool international = text.starts_with('+');
    if (const std::string_view digits = text.substr(international ? 1 : 0);
        !type && std::ranges::all_of(digits, [](char each) { return each >= '0' && each <= '9'; }))
        return {octet(international ? 0x91 : 0x81), std::string(digits)};
    Address address{type.value_or(guessType(text)), std::string(text)};
    if (address.typeOfNumber() != TypeOfNumber::Alphanumeric) {
        address.value = withoutSeparators(text);
        if (address.typeOfNumber() == TypeOfNumber::International && address.value.starts_with('+'))
            address.value.erase(0, 1);
    }
    return address;
}

std::string toString(const Address& address) {
    return address.typeOfNumber() == TypeOfNumber::International ? '+' + address.value : address.value;
}

std::string_view subaddressOf(const Address& address) {
    const std::size_t mark = address.value.find('#');
    if (mark == std::string::npos || address.typeOfNumber() == TypeOfNumber::Alphanumeric)
        return {};
    return std::string_view(address.value).substr(mark);
}

SourceText nameOf(TypeOfNumber type) {
    return kNumberTypes[std::to_underlying(type)];
}

Phrase numberingPlanName(unsigned plan) {
    static constexpr SourceText kOwnPlan = say("Field", "Specific to the service centre");
    static constexpr std::array kPlans{say("Field", "Unknown"),
                                       say("Field", "Telephone (E.164)"),
                                       kReserved,
                                       say("Field", "Data (X.121)"),
                                       say("Field", "Telex"),
                                       kOwnPlan,
                                       kOwnPlan,
                                       kReserved,
                                       say("Field", "National"),
                                       say("Field", "Private"),
                                       say("Field", "ERMES")};
    return nameFromList<kPlans>(plan);
}

Result<void> writeAddress(const Address& address, Bytes& out) {
    if (address.typeOfNumber() == TypeOfNumber::Alphanumeric)
        return writeName(address, out);
    const auto packed = packDigits(address);
    if (!packed)
        return fail(packed.error());
    out.insert(out.end(), {octet(address.value.size()), address.type});
    append(out, *packed);
    return {};
}

Address readAddress(FieldReader& in, const FieldSpec& spec, AddressPresence presence) {
    Address address;
    {
        const FieldReader::Group group(in, spec);
        const unsigned semiOctets = in.read(kDigitCount);
        if (semiOctets > kMaxAddressDigits)
            in.report(problem::kAddressLength(semiOctets));
        address = readTypeAndValue(in, semiOctets, presence);
    }
    in.annotate([&](Field& field) {
        const std::string text = toString(address);
        field.value = text;
        if (const std::string_view subaddress = subaddressOf(address); !subaddress.empty())
            field.meaning = say("Field", "Routed by “%1”, with the subaddress “%2”")(
                text.substr(0, text.size() - subaddress.size()), subaddress);
    });
    return address;
}

std::size_t sizeOf(const Address& address) {
    if (address.typeOfNumber() != TypeOfNumber::Alphanumeric)
        return 2 + (address.value.size() + 1) / 2;
    const TextCodec codec;
    std::size_t septets = 0;
    for (const char16_t character : fromUtf8(address.value))
        septets += codec.unitsFor(character);
    return 2 + octetsFor(septets * 7);
}

Result<void> writeSmsc(const std::optional<Address>& smsc, Bytes& out) {
    if (!smsc) {
        out.push_back(0);
        return {};
    }
    if (smsc->typeOfNumber() == TypeOfNumber::Alphanumeric)
        return fail(kSmscName(smsc->value));
    const auto packed = packDigits(*smsc);
    if (!packed)
        return fail(packed.error());
    out.insert(out.end(), {octet(packed->size() + 1), smsc->type});
    append(out, *packed);
    return {};
}

std::optional<Address> readSmsc(FieldReader& in) {
    return readOctetAddress(in, kSmsc, say("Field", "None: the modem uses its own"));
}

std::optional<Address> readOctetAddress(FieldReader& in, const FieldSpec& spec, const SourceText& whenEmpty) {
    std::optional<Address> smsc;
    {
        const FieldReader::Group group(in, spec);
        const std::size_t length = in.read(kSmscLength);
        if (length > 1 + kMaxAddressDigits / 2) {
            in.report(problem::kSmscLength(length));
            in.stop();
        } else if (length > 0) {
            smsc = readTypeAndValue(in, (length - 1) * 2, AddressPresence::Required);
        }
    }
    in.annotate([&](Field& field) {
        if (smsc)
            field.value = toString(*smsc);
        else
            field.meaning = whenEmpty();
    });
    return smsc;
}

}  // namespace ems
