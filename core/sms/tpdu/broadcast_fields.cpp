#include "core/sms/tpdu/broadcast_fields.h"

#include "core/sms/tpdu/broadcast.h"
#include "core/sms/tpdu/meanings.h"
#include "core/sms/tpdu/scheme_fields.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::string_view kPageClause = "TS 23.041 9.4.1.2";

constexpr FieldSpec kSerialField{"serial-number", say("Field", "Serial number"), kPageClause, 16};
constexpr FieldSpec kScopeField{"scope", say("Field", "Geographical scope"), "", 2, scopeName};
constexpr FieldSpec kMessageCodeField{"message-code", say("Field", "Message code"), "", 10};
constexpr FieldSpec kUpdateField{"update-number", say("Field", "Update number"), "", 4};
constexpr FieldSpec kChannelField{"message-identifier",  say("Field", "Message identifier"),
                                  kPageClause,           16,
                                  messageIdentifierName, FieldRole::Address};
constexpr FieldSpec kPageParameter{
    "page-parameter", say("Field", "Page parameter"), kPageClause, 8,
    [](unsigned value) { return say("Field", "Page %1 of %2")(value >> 4, value & 0xF); }};
constexpr FieldSpec kPageField{"page", say("Field", "Page number"), "", 4};
constexpr FieldSpec kPagesField{"pages", say("Field", "Number of pages"), "", 4};
constexpr FieldSpec kPageContentField{"content", say("Field", "Content"), "GSM 03.38 6.1.2.2"};
constexpr FieldSpec kUssdStringField{"content", say("Field", "USSD string"), "GSM 03.38 6.1.2.3"};
constexpr FieldSpec kLanguagePrefix{"language", say("Field", "Language"), "GSM 03.38 5", 0,
                                    nullptr,    FieldRole::Header};
constexpr FieldSpec kReturnPadding{
    .name = "cr-padding", .title = say("Field", "Padding"), .role = FieldRole::Padding};

constexpr ProblemKind kNoSuchPage{"part-number", Severity::Warning, kPageClause,
                                  say("Problem", "There is no page %1 of %2; it is read as the only page.")};
constexpr ProblemKind kPageZero{
    "page-zero", Severity::Note, kPageClause,
    say("Problem", "A page number or count of 0 is reserved; it is read as page 1 of 1.")};
constexpr ProblemKind kLastPageShort{
    "page-shortened", Severity::Note, kPageClause,
    sayN("Problem", "The page has %n octet(s), not 88; some modems leave out the padding.")};
constexpr ProblemKind kPageShort{
    "page-shortened", Severity::Warning, kPageClause,
    sayN("Problem", "The page has %n octet(s), not 88, and is not the last; some of its text may be lost.")};
constexpr ProblemKind kPageEndsInHeader{"user-data-cut-short", Severity::Error, kPageClause,
                                        say("Problem", "The content ends within its header.")};
constexpr ProblemKind kPageTooLong{"trailing-octets", Severity::Error, kPageClause,
                                   sayN("Problem", "The page goes on for %n octet(s) past its 88.")};
constexpr ProblemKind kStringTooLong{
    "user-data-too-long", Severity::Error, "GSM 03.38 6.1.2.3",
    say("Problem", "The USSD string has %1 octets; it can have at most 160.")};
constexpr ProblemKind kLanguageAbsent{
    "language-absent", Severity::Warning, "GSM 03.38 5",
    say("Problem", "The coding scheme announces a language before the text, but there is none; all is read "
                   "as text.")};

enum class ContentLength : bool { Unknown, Counted };

/// Reads the content after a page's header, or a whole USSD string.
class PageContentReader {
public:
    PageContentReader(FieldReader& in, Pdu& pdu, UserDataLayout& layout,
                      ContentLength length = ContentLength::Unknown)
        : m_in(in), m_pdu(pdu), m_layout(layout), m_counted(length == ContentLength::Counted),
          m_scheme(decodeCbsDcs(pdu.dcs)), m_page(std::get_if<Broadcast>(&pdu.head.kind)),
          m_octets(in.rest()),
          m_order(pdu.alphabet() == Alphabet::Gsm7 ? BitOrder::LowFirst : BitOrder::HighFirst) {}

    /// Returns whether there was padding.
    bool run() && {
        m_layout.room = userDataRoom(m_pdu.head);
        m_layout.all = {m_in.position(), m_in.bitsLeft()};
        m_layout.body = {m_in.position(), 0};
        const FieldReader::Group group(m_in, m_page ? kPageContentField : kUssdStringField);
        const FieldReader::Window window(m_in, m_octets.size());
        (m_page ? m_page->language : std::get<Ussd>(m_pdu.head.kind).language) =
            m_scheme.prefix == CbsPrefix::Language ? readLanguage() : std::string(m_scheme.language);
        if (m_scheme.prefix == CbsPrefix::Header)
            m_pdu.userData.header = readUserDataHeader(m_in, m_layout.room, m_layout);
        if (m_layout.headerTruncated)
            m_in.report(kPageEndsInHeader(), {m_layout.all.end(), 0});
        return m_in.ok() && readText();
    }

private:
    bool inSeptets() const { return m_order == BitOrder::LowFirst; }
    std::size_t bitsRead() const { return m_in.position() - m_layout.all.bit; }

    std::string readLanguage() {
        const std::size_t bits = languageBitsIn(m_pdu.alphabet());
        const Bytes septets = bits <= m_in.bitsLeft() ? unpackSeptets(m_octets, 0, bits / 7) : Bytes();
        std::string code(asText(septets).substr(0, 2));
        if (!isLanguageCode(code) || (inSeptets() && septets.back() != kCarriageReturn)) {
            m_in.report(kLanguageAbsent(), {m_in.position(), std::min(bits, m_in.bitsLeft()), m_order});
            return {};
        }
        m_in.recordField(kLanguagePrefix, inSeptets() ? bits : 14, code, BitOrder::LowFirst);
        m_in.annotate([&code](Field& field) { field.meaning = cbsLanguageName(code); });
        m_in.recordField(kFillBits, inSeptets() ? 0 : 2, {}, BitOrder::LowFirst);
        return code;
    }

    Bytes unitsLeft() const {
        if (!inSeptets())
            return toBytes(m_in.rest());
        Bytes septets = unpackSeptets(m_in.rest(), m_in.position() % 8, m_in.bitsLeft() / 7);
        // In a shortened page, seven spare bits must not be read as "@".
        if (m_page && m_in.bitsLeft() % 7 == 0 && !septets.empty() && septets.back() == 0)
            septets.pop_back();
        return septets;
    }

    /// 8-bit data fills every page but the last, so a final 0D in those pages is data and not padding.
    bool mayBePadded() const {
        if (m_scheme.coding.compressed || (m_counted && m_pdu.alphabet() == Alphabet::EightBit))
            return false;
        return m_pdu.alphabet() != Alphabet::EightBit || m_page->page == m_page->pages ||
               (m_scheme.prefix == CbsPrefix::Header && !m_pdu.userData.find<Ports>());
    }

    /// Removes the padding from `units` and returns the number of carriage returns removed.
    std::size_t unpad(Bytes& units, ByteSpan carriageReturn) const {
        const auto takeOne = [&] {
            const bool found =
                units.size() >= carriageReturn.size() &&
                std::ranges::equal(ByteSpan(units).last(carriageReturn.size()), carriageReturn);
            units.resize(units.size() - (found ? carriageReturn.size() : 0));
            return found;
        };
        if (!m_page)
            return inSeptets() && m_in.bitsLeft() % 7 == 0 && takeOne() ? 1 : 0;
        units.resize(units.size() - units.size() % carriageReturn.size());
        std::size_t count = 0;
        while (mayBePadded() && takeOne())
            ++count;
        return count;
    }

    bool readText() {
        const TextCodec codec = m_pdu.userData.codec(m_pdu.alphabet());
        const std::size_t unit = codec.bitsPerUnit();
        m_in.recordField(kFillBits, std::min((unit - bitsRead() % unit) % unit, m_in.bitsLeft()), {},
                         m_order);
        Bytes carriageReturn;
        TextCodec(codec.alphabet()).encode(u"\r", carriageReturn);
        Bytes& body = m_pdu.userData.body = unitsLeft();
        const std::size_t returns = unpad(body, carriageReturn);

        m_layout.body = {m_in.position(), body.size() * unit, m_order};
        recordUserDataBody(m_in, {codec.alphabet(), false, m_scheme.coding.compressed}, codec, body);
        m_layout.all.bits = 8 * octetsFor(bitsRead());
        if (returns > 0) {
            m_in.recordField(kReturnPadding, returns * carriageReturn.size() * unit, {}, m_order);
            m_in.annotate(
                [returns](Field& field) { field.meaning = sayN("Field", "%n carriage return(s)")(returns); });
        }
        // A count of octets can end within the first carriage return of the padding.
        m_in.recordField(m_counted ? kReturnPadding : kSpareBits, m_in.bitsLeft(), {}, m_order);
        return returns > 0;
    }

    FieldReader& m_in;
    Pdu& m_pdu;
    UserDataLayout& m_layout;
    bool m_counted;
    CbsCoding m_scheme;
    Broadcast* m_page;  ///< Null for a USSD string.
    ByteSpan m_octets;
    BitOrder m_order;
};

void readPageParameter(FieldReader& in, Broadcast& page) {
    const BitRange bits{in.position(), 8};
    readCompound(in, kPageParameter, [&](unsigned) {
        page.page = in.readOctet(kPageField);
        page.pages = in.readOctet(kPagesField);
    });
    if (!in.ok() || (page.page != 0 && page.page <= page.pages))
        return;
    in.report(page.page == 0 || page.pages == 0 ? kPageZero() : kNoSuchPage(page.page, page.pages), bits);
    page.page = page.pages = 1;
}

}  // namespace

std::uint16_t readSerialNumber(FieldReader& in) {
    return static_cast<std::uint16_t>(readCompound(in, kSerialField, [&in](unsigned) {
        for (const FieldSpec* spec : {&kScopeField, &kMessageCodeField, &kUpdateField})
            in.read(*spec);
    }));
}

std::uint16_t readMessageIdentifier(FieldReader& in) {
    return static_cast<std::uint16_t>(in.read(kChannelField));
}

void readCountedContent(FieldReader& in, Pdu& pdu, UserDataLayout& layout) {
    PageContentReader(in, pdu, layout, ContentLength::Counted).run();
    layout.truncated = layout.headerTruncated;
}

std::optional<Pdu> readPage(FieldReader& in, UserDataLayout& layout) {
    const std::size_t size = in.octetsLeft();
    Pdu pdu{{Broadcast{}}};
    auto& page = std::get<Broadcast>(pdu.head.kind);
    page.serialNumber = readSerialNumber(in);
    page.messageIdentifier = readMessageIdentifier(in);
    pdu.dcs = readCbsDcs(in);
    readPageParameter(in, page);
    layout.room = kPageContentOctets;
    if (!in.ok())
        return std::nullopt;
    bool padded = false;
    {
        const FieldReader::Window window(in, kPageContentOctets);
        padded = PageContentReader(in, pdu, layout).run();
    }
    if (in.octetsLeft() > 0) {
        in.report(kPageTooLong(in.octetsLeft()), {in.position(), in.bitsLeft()});
    } else if (size < kPageHeaderOctets + kPageContentOctets && !layout.headerTruncated) {
        layout.truncated = !padded && page.page < page.pages;
        in.report((layout.truncated ? kPageShort : kLastPageShort)(size), {in.position(), 0});
    }
    layout.truncated = layout.truncated || layout.headerTruncated;
    return pdu;
}

Pdu readUssdString(FieldReader& in, std::uint8_t dcs, UserDataLayout& layout) {
    if (const std::size_t size = in.octetsLeft(); size > kUssdOctets)
        in.report(kStringTooLong(size), BitRange::ofOctets(kUssdOctets, size - kUssdOctets));
    Pdu pdu{{Ussd{}}, dcs};
    PageContentReader(in, pdu, layout).run();
    in.annotate([dcs](Field& field) {
        field.meaning = say("Field", "Coding scheme hex %1: %2")(toHex(dcs), cbsSchemeName(dcs));
    });
    return pdu;
}

}  // namespace ems
