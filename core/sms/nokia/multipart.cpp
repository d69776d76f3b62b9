// Picture messages and downloadable profiles (Smart Messaging 3.8).
#include "core/base/text/unicode.h"
#include "core/sms/nokia/codecs.h"
#include "core/sms/nokia/common_fields.h"

#include <algorithm>
#include <array>

namespace ems::nokia {

namespace {

constexpr std::string_view kMultipartClause = "Smart Messaging 3.8.3";
constexpr std::uint8_t kMultipartVersion = '0';
constexpr std::size_t kMaxItemSize = 0xFFFF;

constexpr ProblemKind kOtherVersion{
    "smart-version", Severity::Error, kMultipartClause,
    say("Smart", "The version is %1 in hex; only 30, the character “0”, is known.")};
constexpr ProblemKind kItemPastEnd{
    "smart-item-length", Severity::Error, kMultipartClause,
    sayN("Smart", "The item claims %n octet(s), but the message has %1 left.")};
constexpr ProblemKind kOddUnicode{"smart-item-length", Severity::Error, kMultipartClause,
                                  say("Smart", "Unicode text cannot have an odd length, such as %1.")};
constexpr ProblemKind kItemTooLong{"smart-item-length", Severity::Error, kMultipartClause,
                                   say("Smart", "A part of %1 octets is past the limit of %2.")};
constexpr ProblemKind kReservedItem{"smart-item-type", Severity::Warning, kMultipartClause,
                                    say("Smart", "Item type %1 is reserved; the item is not read.")};
constexpr ProblemKind kNoItems{"smart-no-items", Severity::Error, kMultipartClause,
                               say("Smart", "The message has no picture, text, ringing tone or name.")};
constexpr ProblemKind kUnexpectedItems{
    "smart-items", Severity::Warning, kMultipartClause,
    say("Smart",
        "The items make neither a picture message, which has one picture and one text, nor a profile, "
        "which has at most one name, ringing tone and screen saver.")};

constexpr std::array kItemNames{say("Field", "Text in Latin-1"), say("Field", "Text in Unicode"),
                                say("Field", "Picture"),         say("Field", "Ringing tone"),
                                say("Field", "Profile name"),    kReserved,
                                say("Field", "Screen saver")};

constexpr FieldSpec kMultipartField{
    "multipart", say("Field", "Multipart message"), kMultipartClause, 0, nullptr, FieldRole::Header};
constexpr FieldSpec kMultipartVersionField{"version", say("Field", "Version"), "", 8, [](unsigned version) {
                                               return version == kMultipartVersion
                                                          ? say("Field", "The character “0”")()
                                                          : kReserved();
                                           }};
constexpr FieldSpec kItemField{"item", say("Field", "Item")};
constexpr FieldSpec kItemTypeField{"item-type", say("Field", "Type"), "", 8, nameFromList<kItemNames>};
constexpr FieldSpec kItemLengthField{"item-length", say("Field", "Length"), "", 16, inOctets};
constexpr FieldSpec kItemText{.name = "text", .title = say("Field", "Text"), .role = FieldRole::Text};

class MultipartReader {
public:
    explicit MultipartReader(const PayloadReadContext& context) : m_context(context), m_in(context.in) {}

    void run() {
        const FieldReader::Group group(m_in, kMultipartField);
        if (const std::uint8_t version = m_in.readOctet(kMultipartVersionField); version != kMultipartVersion)
            reportFatal(m_in, kOtherVersion(toHex(version)));
        while (m_in.ok() && !isPadding(m_in.rest())) {
            const MultipartItem type = readItem();
            m_in.annotate([type](Field& field) { field.meaning = nameFromList<kItemNames>(octet(type)); });
        }
        readTrailingData(m_in);
        if (countOf(MultipartItem::Tone) + countOf(MultipartItem::ProfileName) +
                countOf(MultipartItem::ScreenSaver) >
            0)
            m_context.nokia.kind = NokiaKind::Profile;
        if (m_in.ok() && m_context.options.complete)
            checkItems();
    }

private:
    /// Trailing zeros are padding, except that three zeros are an empty text item if a picture still lacks
    /// its text.
    bool isPadding(ByteSpan rest) const {
        const bool awaitsText = countOf(MultipartItem::Picture) > texts() && rest.size() >= 3;
        return !awaitsText && std::ranges::all_of(rest, [](std::uint8_t each) { return each == 0; });
    }

    std::size_t countOf(MultipartItem type) const { return m_counts[octet(type)]; }
    std::size_t texts() const { return countOf(MultipartItem::Latin1) + countOf(MultipartItem::Unicode); }

    MultipartItem readItem() {
        const FieldReader::Group group(m_in, kItemField);
        const MultipartItem type{m_in.readOctet(kItemTypeField)};
        if (m_in.ok() && (type == MultipartItem::Reserved || type > MultipartItem::ScreenSaver))
            m_in.report(kReservedItem(toHex(octet(type))));
        const std::size_t length = m_in.read(kItemLengthField);
        if (length > m_in.octetsLeft() && m_context.options.complete)
            reportFatal(m_in, kItemPastEnd(length, m_in.octetsLeft()));
        if (length % 2 != 0 && (type == MultipartItem::Unicode || type == MultipartItem::ProfileName))
            reportFatal(m_in, kOddUnicode(length));
        if (m_in.ok() && !readItemData(type, length))
            m_in.stop();
        return type;
    }

    bool readItemData(MultipartItem type, std::size_t length) {
        const FieldReader::Window window(m_in, length);
        switch (type) {
        case MultipartItem::Latin1: addText(length, 8); break;
        case MultipartItem::Unicode: addText(length / 2, 16); break;
        case MultipartItem::ProfileName: m_context.nokia.name = toUtf8(readText(length / 2, 16)); break;
        case MultipartItem::Picture:
        case MultipartItem::ScreenSaver: m_context.readPicture(); break;
        case MultipartItem::Tone: m_context.readTone(); break;
        default: return true;
        }
        ++m_counts[octet(type)];
        return m_in.ok();
    }

    std::u16string readText(std::size_t count, unsigned width) {
        const FieldReader::Group group(m_in, kItemText);
        return readCharacters(m_in, count, width);
    }

    void addText(std::size_t count, unsigned width) {
        const std::size_t from = m_in.position();
        const std::u16string text = readText(count, width);
        for (std::size_t index = 0; index < text.size(); index += unitsAt(text, index))
            m_context.addCharacter(std::u16string_view(text).substr(index, unitsAt(text, index)),
                                   {from + index * width, unitsAt(text, index) * width});
        m_context.nokia.unicode =
            width == 16 && TextCodec(Alphabet::EightBit).findMissing(text) == std::u16string::npos;
    }

    void checkItems() {
        const bool profile = m_context.nokia.kind == NokiaKind::Profile;
        const std::size_t each = profile ? 0 : 1;
        if (m_context.out.content.empty() && m_context.nokia.name.empty())
            m_in.report(kNoItems(), {0, m_in.position()});
        else if (std::ranges::max(m_counts) > 1 || texts() != each || countOf(MultipartItem::Picture) != each)
            m_in.report(kUnexpectedItems(), {0, m_in.position()});
    }

    const PayloadReadContext& m_context;
    FieldReader& m_in;
    std::array<std::size_t, kItemNames.size()> m_counts{};
};

}  // namespace

void readMultipart(const PayloadReadContext& context) {
    MultipartReader(context).run();
}

Result<Bytes> writeMultipart(const NokiaMessageInfo& nokia, std::span<const CodedPart> parts) {
    std::vector<std::pair<MultipartItem, ByteSpan>> items;
    Bytes name;
    TextCodec(Alphabet::Ucs2).encode(fromUtf8(nokia.name), name);
    if (nokia.kind == NokiaKind::Profile && !name.empty())
        items.emplace_back(MultipartItem::ProfileName, name);
    for (const CodedPart& part : parts)
        items.emplace_back(part.type, part.octets);
    if (items.empty())
        return fail(kNoItems());
    // Neither part of a picture message is optional (3.8.1).
    if (nokia.kind == NokiaKind::PictureMessage && items.size() == 1)
        items.emplace(items.begin(), nokia.unicode ? MultipartItem::Unicode : MultipartItem::Latin1,
                      ByteSpan{});

    Bytes out{kMultipartVersion};
    for (const auto& [type, octets] : items) {
        if (octets.size() > kMaxItemSize)
            return fail(kItemTooLong(octets.size(), kMaxItemSize));
        out.push_back(octet(type));
        append16(out, octets.size());
        append(out, octets);
    }
    return out;
}

}  // namespace ems::nokia
