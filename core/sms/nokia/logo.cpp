// Operator logos and CLI icons (Smart Messaging 3.7.2 and 3.7.3).
#include "core/base/text/strings.h"
#include "core/sms/nokia/codecs.h"
#include "core/sms/nokia/ota_bitmap.h"

#include <algorithm>

namespace ems::nokia {

namespace {

constexpr std::string_view kLogoClause = "Smart Messaging 3.7.3";
constexpr std::uint8_t kLogoVersion = '0';
constexpr std::size_t kNetworkOctets = 3;

constexpr ProblemKind kBadMcc{"smart-network", Severity::Error, kLogoClause,
                              say("Smart", "An operator logo needs a country code (MCC) of three digits.")};
constexpr ProblemKind kBadMnc{
    "smart-network", Severity::Error, kLogoClause,
    say("Smart", "An operator logo needs a network code (MNC) of two or three digits.")};
constexpr ProblemKind kNotDecimalNetwork{"smart-network", Severity::Warning, kLogoClause,
                                         say("Smart", "The network %1 %2 is not all decimal digits.")};

constexpr FieldSpec kLogoHeaderField{
    "logo-header", say("Field", "Header of the logo"), kLogoClause, 0, nullptr, FieldRole::Header};
constexpr FieldSpec kIconHeaderField{
    "icon-header",    say("Field", "Header of the icon"), "Smart Messaging 3.7.2", 0, nullptr,
    FieldRole::Header};
constexpr FieldSpec kLogoVersionField{"version", say("Field", "Version"), "", 8,
                                      [](unsigned) { return say("Field", "The character “0”")(); }};
constexpr FieldSpec kMccField{"mcc", say("Field", "Mobile country code")};
constexpr FieldSpec kMncField{"mnc", say("Field", "Mobile network code")};
constexpr FieldSpec kLogoLineFeed{"line-feed", say("Field", "Line feed"), "", 8};

/// A short header can begin like a full one, so the length of the bitmap decides when possible.
NokiaLogoHeader headerFormOf(ByteSpan octets, bool isOperatorLogo) {
    const std::size_t shortSize = isOperatorLogo ? kNetworkOctets : 0;
    const std::size_t full = isOperatorLogo ? kNetworkOctets + 2 : 1;
    if (octets.size() < full || octets[0] != kLogoVersion || (isOperatorLogo && octets[full - 1] != '\n'))
        return NokiaLogoHeader::Short;
    return !isCompleteOtaBitmap(octets.subspan(full)) && isCompleteOtaBitmap(octets.subspan(shortSize))
               ? NokiaLogoHeader::Short
               : NokiaLogoHeader::Full;
}

/// The filler after the country code holds the third digit of a network code that has one.
void readNetwork(FieldReader& in, NokiaMessageInfo& nokia) {
    const std::size_t from = in.position();
    std::string digits = toHex(in.rest().first(std::min(kNetworkOctets, in.octetsLeft())));
    digits.resize(2 * kNetworkOctets, 'F');
    nokia.mcc = {digits[1], digits[0], digits[3]};
    nokia.mnc = {digits[5], digits[4]};
    if (digits[2] != 'F')
        nokia.mnc += digits[2];
    in.recordField(kMccField, 16, nokia.mcc);
    in.annotate([&nokia](Field& field) { field.meaning = say("Field", "Country %1")(nokia.mcc); });
    in.recordField(kMncField, 8, nokia.mnc);
    in.annotate([&nokia](Field& field) { field.meaning = say("Field", "Network %1")(nokia.mnc); });
    if (in.ok() && !parseDecimal(nokia.mcc + nokia.mnc))
        in.report(kNotDecimalNetwork(nokia.mcc, nokia.mnc), {from, in.position() - from});
}

}  // namespace

void readLogo(const PayloadReadContext& context) {
    FieldReader& in = context.in;
    const bool isOperatorLogo = context.nokia.kind == NokiaKind::OperatorLogo;
    context.nokia.header = headerFormOf(in.rest(), isOperatorLogo);
    const bool full = context.nokia.header == NokiaLogoHeader::Full;
    {
        const FieldReader::Group group(in, isOperatorLogo ? kLogoHeaderField : kIconHeaderField);
        if (full)
            in.read(kLogoVersionField);
        if (isOperatorLogo)
            readNetwork(in, context.nokia);
        if (full && isOperatorLogo)
            in.read(kLogoLineFeed);
    }
    context.readPicture();
}

Result<Bytes> writeLogo(const NokiaMessageInfo& nokia, ByteSpan bitmap) {
    const bool full = nokia.header == NokiaLogoHeader::Full;
    Bytes out;
    if (full)
        out.push_back(kLogoVersion);
    if (nokia.kind == NokiaKind::OperatorLogo) {
        const std::string& mcc = nokia.mcc;
        if (mcc.size() != 3 || !parseDecimal(mcc))
            return fail(kBadMcc().at({.key = "smart.mcc"}));
        if (nokia.mnc.size() < 2 || nokia.mnc.size() > 3 || !parseDecimal(nokia.mnc))
            return fail(kBadMnc().at({.key = "smart.mnc"}));
        const std::string mnc = nokia.mnc + 'F';
        append(out, *fromHex(std::string{mcc[1], mcc[0], mnc[2], mcc[2], mnc[1], mnc[0]}));
        if (full)
            out.push_back('\n');
    }
    append(out, bitmap);
    return out;
}

}  // namespace ems::nokia
