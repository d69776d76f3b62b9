#include "core/sms/nokia/framing.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/content/melody/imelody.h"
#include "core/sms/nokia/codecs.h"
#include "core/sms/nokia/forms.h"
#include "core/sms/nokia/ota_bitmap.h"
#include "core/sms/nokia/ringtone.h"
#include "core/sms/nokia/text_header.h"
#include "core/sms/tpdu/user_data.h"

namespace ems::nokia {

namespace {

constexpr ProblemKind kOtherPort{"smart-port", Severity::Error, "Smart Messaging 4.2",
                                 say("Smart", "%1: this format goes to port %2, not to port %3.")};
constexpr ProblemKind kNoKeyword{"smart-addressing", Severity::Error, "",
                                 say("Smart", "%1: this format has no keyword; it needs a port.")};
constexpr ProblemKind kNeedsOctets{
    "smart-alphabet", Severity::Error, "",
    say("Smart", "%1: this goes as 8-bit data, and cannot be sent in the alphabet “%2”.")};
constexpr ProblemKind kMissingCharacter{
    "not-in-alphabet", Severity::Error, "",
    say("Smart", "The alphabet “%1” lacks a character of the text (%2).")};
constexpr ProblemKind kUnreadableMelody{
    "invalid-melody", Severity::Error, "",
    say("Smart", "The melody is not valid iMelody, so no ringing tone can be made of it: %1.")};
constexpr ProblemKind kUnusedKey{"smart-unused", Severity::Warning, "",
                                 say("Smart", "%1: this format has no use for “%2”, which is left out.")};

class NokiaFramer {
public:
    NokiaFramer(const Content& content, const NokiaMessageInfo& nokia, const FramingOptions& framingOptions)
        : m_content(content), m_nokia(nokia), m_options(framingOptions), m_format(formatOf(nokia.kind)),
          m_out{.kind = nokia.kind} {}

    NokiaFraming run() && {
        m_out.problems = checkContent(m_content, m_format);
        append(m_out.problems, checkFields(m_nokia));
        checkKeys();
        if (!hasError(m_out.problems))
            if (const Result<void> done = m_format.binary ? frameBinary() : frameText(); !done)
                m_out.problems.push_back(done.error());
        for (Problem& problem : m_out.problems)
            if (problem.clause.empty())
                problem.clause = m_format.clause;
        return std::move(m_out);
    }

private:
    bool hasTextHeader() const { return m_nokia.addressing == NokiaAddressing::TextHeader; }

    void checkKeys() {
        const auto unused = [this](const char* key, bool isUnused) {
            if (isUnused)
                m_out.problems.push_back(
                    kUnusedKey(m_format.title, key).at({.key = std::string("smart.") + key}));
        };
        unused("mcc", !m_nokia.mcc.empty() && m_nokia.kind != NokiaKind::OperatorLogo);
        unused("mnc", !m_nokia.mnc.empty() && m_nokia.kind != NokiaKind::OperatorLogo);
        unused("name", !m_nokia.name.empty() && m_format.melody == PartRequirement::Forbidden);
        unused("fields", !m_nokia.fields.empty() && formOf(m_nokia.kind).empty());
        if (m_nokia.addressing == NokiaAddressing::Keyword && m_format.keyword.empty())
            m_out.problems.push_back(kNoKeyword(m_format.title).at({.key = "smart.addressing"}));
        if (const auto& ports = m_options.ports;
            ports && ports->destination != m_format.port && ports->destination != m_format.nbsPort)
            m_out.problems.push_back(
                kOtherPort(m_format.title, m_format.port, ports->destination).at({.key = "envelope.ports"}));
    }

    Result<Bytes> toneOf(const Melody& sound, Problems& problems) const {
        auto tune = melody::readIMelody(sound.imelody);
        if (!tune)
            return fail(kUnreadableMelody(tune.error().cause));
        const bool alone = m_nokia.kind == NokiaKind::Ringtone;
        if (alone && !m_nokia.name.empty())
            tune->name = m_nokia.name;
        const ToneOptions options{m_nokia.temporary, m_nokia.patterns || !alone || hasTextHeader(),
                                  originalSongOf(sound)};
        return writeRingtone(*tune, options, problems);
    }

    Result<CodedPart> coded(const PlacedObject& placed) {
        Problems problems;
        const auto* sound = std::get_if<Melody>(&placed.object->media);
        auto octets =
            sound ? toneOf(*sound, problems) : writeOtaBitmap(placed.object->media, m_nokia.planes, problems);
        for (Problem& note : problems)
            m_out.problems.push_back(std::move(note).at({.position = placed.position}));
        if (!octets)
            return fail(std::move(octets.error()).at({.position = placed.position}));
        const auto picture =
            m_nokia.kind == NokiaKind::Profile ? MultipartItem::ScreenSaver : MultipartItem::Picture;
        return CodedPart{sound ? MultipartItem::Tone : picture, std::move(*octets)};
    }

    CodedPart codedText(std::u16string_view text) const {
        const bool unicode = m_nokia.unicode || m_options.alphabet == Alphabet::Ucs2 ||
                             TextCodec(Alphabet::EightBit).findMissing(text) != std::u16string::npos;
        CodedPart part{unicode ? MultipartItem::Unicode : MultipartItem::Latin1, {}};
        TextCodec(unicode ? Alphabet::Ucs2 : Alphabet::EightBit).encode(text, part.octets);
        return part;
    }

    Result<Bytes> binaryPayload() {
        const std::vector<PlacedObject> objects = objectsOf(m_content);
        std::vector<CodedPart> parts;
        for (const PlacedObject& placed : objects) {
            auto part = coded(placed);
            if (!part)
                return fail(part.error());
            parts.push_back(std::move(*part));
        }
        switch (m_nokia.kind) {
        case NokiaKind::Ringtone: return std::move(parts.front().octets);
        case NokiaKind::OperatorLogo:
        case NokiaKind::CliIcon: return writeLogo(m_nokia, parts.front().octets);
        default: break;
        }
        if (const std::u16string text = plainText(m_content);
            m_format.text != PartRequirement::Forbidden && !text.empty())
            parts.insert(objects.front().position > 0 ? parts.begin() : parts.end(), codedText(text));
        return writeMultipart(m_nokia, parts);
    }

    /// Behind a text header, octets go as hex digits unless 8-bit data is asked for.
    Result<void> frameBinary() {
        const auto octets = binaryPayload();
        if (!octets)
            return fail(octets.error());
        if (hasTextHeader() && m_options.alphabet != Alphabet::EightBit)
            return setBody(fromUtf8(toHex(*octets)), Alphabet::Gsm7);
        // In a picture message, UCS-2 is taken to be meant for its text.
        if (m_options.alphabet == Alphabet::Ucs2 && m_format.text != PartRequirement::Forbidden)
            return setBody(TextCodec(Alphabet::EightBit).decode(*octets), Alphabet::EightBit);
        return setBinaryBody(*octets);
    }

    Result<void> frameText() {
        if (formOf(m_nokia.kind).empty())
            return frameCard(asText(octetsOf(objectsOf(m_content).front().object->media)));
        // The length of a script counts in units of the alphabet, which is known only from the text.
        const auto draft = formText(TextCodec(Alphabet::Ucs2));
        if (!draft)
            return fail(draft.error());
        const auto holds = [&draft](Alphabet alphabet) {
            return TextCodec(alphabet).findMissing(*draft) == std::u16string::npos;
        };
        const Alphabet alphabet = m_options.alphabet.value_or(holds(Alphabet::Gsm7)       ? Alphabet::Gsm7
                                                              : holds(Alphabet::EightBit) ? Alphabet::EightBit
                                                                                          : Alphabet::Ucs2);
        return setBody(*formText(TextCodec(alphabet)), alphabet);
    }

    Result<std::u16string> formText(const TextCodec& codec) const {
        auto text = m_nokia.kind == NokiaKind::InternetSettings
                        ? writeSettings(m_nokia, plainText(m_content), codec)
                        : writeNotification(m_nokia);
        if (text && m_nokia.addressing == NokiaAddressing::Keyword)
            text->insert(0, fromUtf8(m_format.keyword) + u'\n');
        return text;
    }

    /// A card that is not ASCII names its own character set, and so goes as its octets.
    Result<void> frameCard(std::string_view card) {
        const std::u16string text = fromUtf8(card);
        const bool sevenBit = isAscii(card) && TextCodec().findMissing(text) == std::u16string::npos;
        const Alphabet alphabet = m_options.alphabet.value_or(sevenBit ? Alphabet::Gsm7 : Alphabet::EightBit);
        return alphabet == Alphabet::EightBit || !isUtf8(card) ? setBinaryBody(asBytes(card))
                                                               : setBody(text, alphabet);
    }

    Result<void> setBinaryBody(ByteSpan octets) {
        if (m_options.alphabet.value_or(Alphabet::EightBit) != Alphabet::EightBit)
            return fail(
                kNeedsOctets(m_format.title, nameOf(*m_options.alphabet)).at({.key = "options.alphabet"}));
        return setBody(TextCodec(Alphabet::EightBit).decode(octets), Alphabet::EightBit);
    }

    /// In 8-bit data, `text` has a character for each octet.
    Result<void> setBody(std::u16string text, Alphabet alphabet) {
        const TextCodec codec(alphabet);
        if (const std::size_t index = codec.findMissing(text); index != std::u16string::npos)
            return fail(kMissingCharacter(nameOf(alphabet), codePointName(codePointAt(text, index))));
        m_out.alphabet = alphabet;
        if (hasTextHeader())
            return addTextHeaders(text, codec);
        m_out.ports = m_options.ports;
        if (!m_out.ports && m_nokia.addressing == NokiaAddressing::PortElement)
            m_out.ports = Ports{m_format.port, 0};
        if (alphabet == Alphabet::EightBit)
            codec.encode(text, m_out.body.emplace<Bytes>());
        else
            m_out.body = std::move(text);
        return {};
    }

    Result<void> addTextHeaders(std::u16string_view text, const TextCodec& codec) {
        const std::uint16_t port = m_format.nbsPort;
        const int units = UserDataUsage{codec.alphabet(), m_options.elementOctets, 0}.freeUnits();
        auto texts = withTextHeaders(
            text, codec,
            {.ports = m_options.ports.value_or(Ports{port, port, port > 0xFF}),
             .reference = m_options.reference,
             .delimiter = m_nokia.kind == NokiaKind::EmailNotification ? '\n' : ' ',
             .units = static_cast<std::size_t>(std::max(units, 0)),
             .unitMultiple = m_format.binary && codec.alphabet() == Alphabet::Gsm7 ? 2U : 1U});
        if (!texts)
            return fail(texts.error());
        m_out.body = std::move(*texts);
        return {};
    }

    const Content& m_content;
    const NokiaMessageInfo& m_nokia;
    const FramingOptions& m_options;
    const NokiaFormat& m_format;
    NokiaFraming m_out;
};

}  // namespace

std::optional<NokiaFraming> frameMessage(const Content& content, const std::optional<NokiaMessageInfo>& nokia,
                                         const FramingOptions& framingOptions) {
    if (nokia)
        return NokiaFramer(content, *nokia, framingOptions).run();
    const auto kind = kindForContent(content);
    return kind ? std::optional(NokiaFramer(content, NokiaMessageInfo{.kind = *kind}, framingOptions).run())
                : std::nullopt;
}

}  // namespace ems::nokia
