#include "core/base/bytes/bytes.h"
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/content/vcard/content_lines.h"

#include <iconv.h>

#include <algorithm>

namespace ems::card {

namespace {

constexpr ProblemKind kBrokenText{
    "card-broken-text", Severity::Warning, "",
    say("Card", "%1 holds octets that cannot be read as %2. They are replaced by “�”.")};
constexpr ProblemKind kGuessedCharset{"card-guessed-charset", Severity::Note, "",
                                      say("Card", "Text that is not UTF-8 was read as Windows-1252.")};

std::string fromQuotedPrintable(std::string_view text) {
    std::string octets;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto code = text[at] == '=' ? fromHex(text.substr(at + 1, 2)) : std::nullopt;
        const bool escaped = code && code->size() == 1;
        octets += escaped ? static_cast<char>(code->front()) : text[at];
        at += escaped ? 2 : 0;
    }
    return octets;
}

std::optional<std::string> convertCharset(std::string octets, const std::string& charset) {
    // Programs that declare Latin-1 actually write its superset, Windows-1252, which has five unused codes.
    if (isOneOf(charset, {"ISO-8859-1", "WINDOWS-1252"}))
        return octets.find_first_of("\x81\x8D\x8F\x90\x9D") == std::string::npos
                   ? std::optional(fromWindows1252(octets))
                   : std::nullopt;
    iconv_t converter = iconv_open("UTF-8", charset.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    std::string text(4 * octets.size(), '\0');
    char* in = octets.data();
    char* out = text.data();
    std::size_t unread = octets.size();
    std::size_t room = text.size();
    iconv(converter, &in, &unread, &out, &room);
    iconv(converter, nullptr, nullptr, &out, &room);
    iconv_close(converter);
    text.resize(text.size() - room);
    return unread == 0 ? std::optional(text) : std::nullopt;
}

/// Whether `octets` is damaged UTF-8 rather than another character set.
bool containsUtf8Sequence(std::string_view octets) {
    return std::ranges::any_of(fromUtf8(octets),
                               [](char16_t unit) { return unit > 0x7F && unit != kReplacementCharacter; });
}

std::string decodeToUtf8(const std::string& octets, const std::string& charset, const CardProperty& property,
                         Problems& problems) {
    const bool declared = !isOneOf(charset, {"", "UTF-8", "UTF8", "US-ASCII", "ASCII"});
    if (const auto text = declared ? convertCharset(octets, charset) : std::nullopt)
        return *text;
    if (declared ? isAscii(octets) : isUtf8(octets))
        return octets;
    if (const auto text = declared || containsUtf8Sequence(octets) ? std::nullopt
                                                                   : convertCharset(octets, "WINDOWS-1252")) {
        if (std::ranges::find(problems, kGuessedCharset.id, &Problem::id) == problems.end())
            problems.push_back(kGuessedCharset().at(property.place()));
        return *text;
    }
    problems.push_back(
        kBrokenText(property.name, declared ? excerpt(charset) : "UTF-8").at(property.place()));
    return toUtf8(fromUtf8(octets));
}

std::vector<std::string> unescapedParts(std::string_view text, std::optional<char> separator,
                                        Dialect dialect) {
    const std::string_view escapable = dialect == Dialect::Ietf ? "\\,;:\"nN" : separator ? ";" : "";
    std::vector<std::string> parts(1);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\\' && at + 1 < text.size() && escapable.contains(text[at + 1])) {
            ++at;
            parts.back() += text[at] == 'n' || text[at] == 'N' ? '\n' : text[at];
        } else if (text[at] == separator) {
            parts.emplace_back();
        } else {
            parts.back() += text[at];
        }
    }
    return parts;
}

std::string withLineFeeds(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at)
        if (!text.substr(at).starts_with("\r\n"))
            result += text[at] == '\r' ? '\n' : text[at];
    return result;
}

}  // namespace

void decodeValue(CardProperty& property, std::string_view octets, const TransferEncoding& transfer,
                 Dialect dialect, Problems& problems) {
    const auto separator = separatorOf(property.name, dialect);
    if (transfer.isQuotedPrintable()) {
        // Split before decoding: an encoded semicolon is text, not a separator.
        property.parts = unescapedParts(octets, separator, dialect);
        for (std::string& part : property.parts)
            part = decodeToUtf8(fromQuotedPrintable(part), transfer.charset, property, problems);
    } else {
        // An editor that saves a file as Unicode leaves its CHARSET parameters as they were.
        const bool resaved = !transfer.isBase64() && !isAscii(octets) && isUtf8(octets);
        // Decode before splitting: in Shift JIS the second octet of a character can look like a backslash.
        const std::string text =
            decodeToUtf8(std::string(transfer.isBase64() ? asText(fromBase64(octets)) : octets),
                         resaved ? std::string() : transfer.charset, property, problems);
        property.parts = unescapedParts(text, separator, dialect);
    }
    for (std::string& part : property.parts)
        part = withLineFeeds(part);
}

}  // namespace ems::card
