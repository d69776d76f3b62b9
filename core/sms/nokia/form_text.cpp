// The lines of Internet settings and e-mail notifications (Smart Messaging 3.2 and 3.3).
#include "core/base/fields/secret.h"
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/sms/nokia/codecs.h"
#include "core/sms/nokia/forms.h"
#include "core/sms/nokia/kinds.h"

#include <algorithm>
#include <utility>

namespace ems::nokia {

namespace {

constexpr std::string_view kSettingsClause = "Smart Messaging 3.2.1";
constexpr std::string_view kDecimalDigits = "0123456789";

constexpr ProblemKind kLineWithoutKey{
    "smart-line", Severity::Warning, "",
    say("Smart", "This line is not a key with a colon and a value; it is not read.")};
constexpr ProblemKind kScriptLength{
    "smart-script-length", Severity::Warning, "Smart Messaging 3.1.1",
    say("Smart",
        "The script's length is missing or reaches past the end; all that follows is taken for it.")};
constexpr ProblemKind kNoticeLines{
    "smart-notice", Severity::Error, kSettingsClause,
    say("Smart", "The text before Internet settings must be one line, and not look like a setting.")};

constexpr FieldSpec kSettingsField{
    "internet-settings", say("Field", "Internet settings"), kSettingsClause, 0, nullptr, FieldRole::Object};
constexpr FieldSpec kNotificationField{
    "email-notification", say("Field", "E-mail notification"), "Smart Messaging 3.3.2.1", 0, nullptr,
    FieldRole::Object};
constexpr FieldSpec kCompatibilityHeader{
    .name = "keyword", .title = say("Field", "Compatibility header"), .role = FieldRole::Header};
constexpr FieldSpec kNoticeField{
    .name = "notify-text", .title = say("Field", "Text for the user"), .role = FieldRole::Text};
constexpr FieldSpec kFormLine{"field", say("Field", "Field")};
constexpr FieldSpec kFormKey{.name = "key", .title = say("Field", "Key"), .role = FieldRole::Header};
constexpr FieldSpec kFormValue{"value", say("Field", "Value")};
constexpr FieldSpec kScriptLengthField{"length", say("Field", "Length of the script"),
                                       "Smart Messaging 3.1.1"};
constexpr FieldSpec kLineEndField{
    .name = "line-end", .title = say("Field", "Line end"), .role = FieldRole::Padding};

/// The octets of the UTF-8 character that `text` starts with.
std::size_t firstCharacterSize(std::string_view text) {
    return std::find_if_not(text.begin() + 1, text.end(), isUtf8Continuation) - text.begin();
}

std::size_t unitsOf(std::string_view utf8, const TextCodec& codec) {
    std::size_t units = 0;
    for (const char16_t character : fromUtf8(utf8))
        units += codec.unitsFor(character);
    return units;
}

bool isSettingLine(std::string_view line) {
    return line.contains(':') && findField(NokiaKind::InternetSettings, line.substr(0, line.find(':')));
}

class FormReader {
public:
    explicit FormReader(const PayloadReadContext& context)
        : m_context(context), m_in(context.in), m_nokia(context.nokia) {}

    void readSettings() {
        const FieldReader::Group group(m_in, kSettingsField);
        readKeyword();
        // Two examples of 5.1.1 start without the line of text.
        if (!isSettingLine(line()))
            readNotice();
        readLines();
    }

    void readNotification() {
        const FieldReader::Group group(m_in, kNotificationField);
        readKeyword();
        const std::string_view first = line();
        const std::size_t digits = std::min(first.find_first_not_of(kDecimalDigits), first.size());
        if (digits == 0 || (digits < first.size() && first[digits] != ' ' && first[digits] != '\t')) {
            check();
            return;
        }
        readValue(kCountKey, digits);
        if (digits < first.size())
            readValue(kCommentKey, first.size() - digits);
        readLines();
    }

private:
    std::string_view rest() const { return asText(m_in.rest()); }
    std::string_view line() const { return rest().substr(0, rest().find_first_of("\r\n")); }
    bool isNotification() const { return m_nokia.kind == NokiaKind::EmailNotification; }

    void takeText(const FieldSpec& spec, std::size_t size) {
        m_in.recordField(spec, size * 8, std::string(rest().substr(0, size)));
    }

    void readLineEnd() {
        m_in.recordField(kLineEndField,
                         8 * (rest().starts_with("\r\n") ? 2 : std::min<std::size_t>(rest().size(), 1)));
    }

    void readKeyword() {
        if (line() != formatOf(m_nokia.kind).keyword)
            return;
        takeText(kCompatibilityHeader, line().size());
        readLineEnd();
    }

    void readNotice() {
        std::size_t bit = m_in.position();
        for (std::string_view text = line(); !text.empty();) {
            const std::size_t size = firstCharacterSize(text);
            m_context.addCharacter(fromUtf8(text.substr(0, size)), {bit, size * 8});
            text.remove_prefix(size);
            bit += size * 8;
        }
        takeText(kNoticeField, line().size());
    }

    void readLines() {
        while (!rest().empty()) {
            const std::string_view text = line();
            const std::size_t colon = text.find(':');
            const bool keyed = colon != std::string_view::npos && colon > 0 && text.find_first_of(" \t") != 0;
            if (text.empty()) {
                readLineEnd();
            } else if (text.size() == rest().size() && !m_context.options.complete) {
                readTruncatedLine(colon);
            } else if (keyed) {
                readField(text.substr(0, colon));
            } else if (isNotification() && m_nokia.fields.back().key != kCountKey) {
                // A folded line. The examples of 5.1.2.2 do not indent theirs.
                m_nokia.fields.back().value.append(" ").append(trimmed(text));
                takeText(kFormValue, text.size());
            } else {
                m_in.recordField(kUnreadBits, text.size() * 8);
                m_in.report(kLineWithoutKey());
            }
        }
        check();
    }

    /// A truncated value would look like a complete one, so it is not kept.
    void readTruncatedLine(std::size_t colon) {
        const FormField* known = findField(m_nokia.kind, rest().substr(0, colon));
        takeText(known && known->secret() ? kSecretValue : kUnreadBits, rest().size());
    }

    void readField(std::string_view key) {
        const FormField* known = findField(m_nokia.kind, key);
        {
            const FieldReader::Group group(m_in, kFormLine);
            m_in.recordField(kFormKey, (key.size() + 1) * 8, std::string(key));
            readValue(key,
                      known && known->kind == FormValueKind::Script ? readScriptLength() : line().size());
        }
        m_in.annotate([&](Field& field) {
            field.value = std::string(key);
            field.meaning = known ? known->title() : say("Field", "Not a field of the specification")();
        });
    }

    /// Gives the octets that the script takes.
    std::size_t readScriptLength() {
        const std::size_t digits = std::min(rest().find_first_not_of(kDecimalDigits), rest().size());
        const auto length =
            rest().substr(digits).starts_with(':') ? parseDecimal(rest().substr(0, digits)) : std::nullopt;
        if (length)
            m_in.recordField(kScriptLengthField, (digits + 1) * 8, std::int64_t{*length});
        std::size_t size = 0;
        std::size_t units = 0;
        while (size < rest().size() && (!length || std::cmp_less(units, *length))) {
            const std::string_view character = rest().substr(size, firstCharacterSize(rest().substr(size)));
            units += unitsOf(character, m_context.options.codec);
            size += character.size();
        }
        if (!length || std::cmp_less(units, *length))
            m_in.report(kScriptLength());
        return size;
    }

    void readValue(std::string_view key, std::size_t size) {
        const FormField* known = findField(m_nokia.kind, key);
        const bool exact = known && (known->secret() || known->kind == FormValueKind::Script);
        std::string_view value = rest().substr(0, size);
        if (!exact)
            value.remove_prefix(std::min(value.find_first_not_of(" \t"), value.size()));
        m_nokia.fields.push_back({std::string(key), std::string(value)});
        takeText(known && known->secret() ? kSecretValue : kFormValue, size);
        m_places.push_back(m_in.lastRange());
        if (known && size > 0)
            m_in.annotate([known](Field& field) { field.meaning = known->title(); });
    }

    /// Validates the fields and reports each problem at the bits of its field.
    void check() {
        for (Problem& problem : checkFields(m_nokia)) {
            const auto numbers = splitTrimmed(problem.place.key, "[]");
            const BitRange bits = numbers.size() > 1 ? m_places[*parseDecimal(numbers[1])]
                                                     : BitRange{0, m_in.position() + m_in.bitsLeft()};
            problem.place = {};
            if (m_context.options.complete || numbers.size() > 1)
                m_in.report(std::move(problem), bits);
        }
    }

    const PayloadReadContext& m_context;
    FieldReader& m_in;
    NokiaMessageInfo& m_nokia;
    std::vector<BitRange> m_places;
};

}  // namespace

void readSettings(const PayloadReadContext& context) {
    FormReader(context).readSettings();
}

void readNotification(const PayloadReadContext& context) {
    FormReader(context).readNotification();
}

Result<std::u16string> writeSettings(const NokiaMessageInfo& nokia, std::u16string_view notice,
                                     const TextCodec& codec) {
    std::string text = toUtf8(notice);
    if (text.find_first_of("\r\n") != std::string::npos || isSettingLine(text) ||
        text == formatOf(nokia.kind).keyword)
        return fail(kNoticeLines().at({.position = 0}));
    text += '\n';
    for (const auto& [key, value] : nokia.fields) {
        const FormField* known = findField(nokia.kind, key);
        text.append(key).append(":");
        if (known && known->kind == FormValueKind::Script)
            text.append(std::to_string(unitsOf(value, codec))).append(":");
        text.append(value).append("\n");
    }
    return fromUtf8(text);
}

std::u16string writeNotification(const NokiaMessageInfo& nokia) {
    const auto firstOf = [&nokia](std::string_view key) {
        return std::ranges::find(nokia.fields, findField(nokia.kind, key), [&nokia](const NokiaField& each) {
            return findField(nokia.kind, each.key);
        });
    };
    const auto count = firstOf(kCountKey);
    const auto comment = firstOf(kCommentKey);
    std::string text = count->value;
    if (comment != nokia.fields.end())
        text.append(" ").append(comment->value);
    // The simple form ends with its number (3.3.1.1).
    if (nokia.fields.size() > 1)
        text += '\n';
    for (auto field = nokia.fields.begin(); field != nokia.fields.end(); ++field)
        if (field != count && field != comment)
            text.append(field->key).append(":").append(field->value).append("\n");
    return fromUtf8(text);
}

}  // namespace ems::nokia
