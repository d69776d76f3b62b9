#include "core/content/vcard/content_lines.h"

#include "core/base/bytes/limits.h"
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems::card {

namespace {

constexpr ProblemKind kNoProperty{"card-syntax", Severity::Error, "",
                                  say("Card", "Expected a property such as “NAME:value”, but found “%1”.")};
constexpr ProblemKind kNoColon{"card-no-colon", Severity::Error, "",
                               say("Card", "%1 has no colon between its parameters and its value.")};
constexpr ProblemKind kTooManyValues{
    "card-too-many-values", Severity::Error, "",
    say("Card", "There are more properties, parameters and values than the limit of %1.")};

constexpr std::size_t kNotFound = std::string_view::npos;
constexpr std::string_view kNameCharacters =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.";

class PhysicalLines {
public:
    explicit PhysicalLines(std::string_view text) : m_rest(text) { advance(); }

    bool atEnd() const { return m_atEnd; }
    std::string_view text() const { return m_line; }
    std::size_t number() const { return m_number; }
    bool isFold() const { return m_line.starts_with(' ') || m_line.starts_with('\t'); }

    void advance() {
        // Files joined end to end have a byte-order mark each.
        if (m_rest.starts_with("\xEF\xBB\xBF"))
            m_rest.remove_prefix(3);
        m_atEnd = m_rest.empty();
        m_line = m_rest.substr(0, m_rest.find_first_of("\r\n"));
        m_rest.remove_prefix(m_line.size());
        const std::size_t end = m_rest.starts_with("\r\r\n") ? 3 : m_rest.starts_with("\r\n") ? 2 : 1;
        m_rest.remove_prefix(std::min(end, m_rest.size()));
        ++m_number;
    }

    /// Returns whether any line was skipped.
    bool skipBlankLines() {
        const std::size_t before = m_number;
        while (!m_atEnd && trimmed(m_line).empty())
            advance();
        return m_number != before;
    }

private:
    std::string_view m_rest;
    std::string_view m_line;
    std::size_t m_number = 0;
    bool m_atEnd = false;
};

std::size_t columnAfter(std::string_view text) {
    return 1 + text.size() - std::ranges::count_if(text, isUtf8Continuation);
}

/// The first `wanted` outside double quotes. `quoted` carries on from one fold to the next.
std::size_t findUnquoted(std::string_view text, char wanted, bool& quoted) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        quoted = quoted != (text[at] == '"');
        if (!quoted && text[at] == wanted)
            return at;
    }
    return kNotFound;
}

/// A name cannot be written in quotes, so this removes quotes and the characters that would need them.
std::string bareName(std::string_view name) {
    std::string bare(name);
    std::erase_if(bare, [](char each) { return each == '"' || each == ':' || each == ';'; });
    return bare;
}

void addParameter(ContentLine& line, std::string_view text) {
    const std::size_t equals = text.find('=');
    std::string name = equals == kNotFound ? "TYPE" : toUpper(trimmed(bareName(text.substr(0, equals))));
    std::string value(trimmed(text.substr(equals + 1)));
    std::erase(value, '"');
    if (name == "ENCODING" ||
        (equals == kNotFound && isOneOf(toUpper(value), {"QUOTED-PRINTABLE", "BASE64", "8BIT", "7BIT"}))) {
        line.transfer.encoding = toUpper(value);
    } else if (name == "CHARSET") {
        line.transfer.charset = toUpper(value);
    } else if (name == "TYPE") {
        for (const std::string_view type : splitTrimmed(value, ","))
            line.property.parameters.push_back({name, toUpper(type)});
    } else {
        line.property.parameters.push_back({std::move(name), std::move(value)});
    }
}

class LineJoiner {
public:
    LineJoiner(std::string_view text, SkippedFaults& faults) : m_lines(text), m_faults(faults) {}

    Result<std::vector<ContentLine>> run() {
        std::vector<ContentLine> result;
        for (m_lines.skipBlankLines(); !m_lines.atEnd(); m_lines.skipBlankLines()) {
            m_current = {.property = {.line = m_lines.number()}};
            ++m_values;
            const auto head = readHead();
            readRestOfValue();
            if (!head) {
                if (head.error().id == kTooManyValues.id || !m_faults.skip(head.error(), kLineLeftOut))
                    return fail(head.error());
                continue;
            }
            const bool listed = separatorOf(m_current.property.name, Dialect::Versit).has_value();
            if (const auto withinLimit = countValues(listed ? m_current.folded : std::string_view());
                !withinLimit)
                return fail(withinLimit.error());
            result.push_back(std::move(m_current));
        }
        return result;
    }

private:
    std::string_view take() {
        const std::string_view text = m_lines.text();
        m_current.property.source.append(text).append("\r\n");
        m_lines.advance();
        return text;
    }

    /// Counts the values of a list against the limit before the list is split.
    Result<void> countValues(std::string_view list) {
        m_values += std::ranges::count(list, ';') + std::ranges::count(list, ',');
        if (m_values > limits::kExpandedElements)
            return fail(kTooManyValues(limits::kExpandedElements).at(m_current.property.place()));
        return {};
    }

    Result<void> readHead() {
        const std::string_view first = take();
        const std::size_t indent = first.find_first_not_of(" \t");
        std::string head;
        bool quoted = false;
        for (std::string_view piece = first.substr(indent);; piece = take().substr(1)) {
            const std::size_t colon = findUnquoted(piece, ':', quoted);
            head += piece.substr(0, colon);
            if (colon != kNotFound) {
                m_current.folded = piece.substr(colon + 1);
                m_current.property.column = columnAfter(first.substr(0, indent + head.size() + 1));
                return parseNameAndParameters(head, first);
            }
            m_lines.skipBlankLines();
            if (!m_lines.isFold())
                break;
        }
        m_current.property.column = columnAfter(first);
        if (const auto named = parseNameAndParameters(head, first); !named)
            return named;
        const CardProperty& property = m_current.property;
        return fail((head.contains(';') ? kNoColon(property.name) : kNoProperty(excerpt(first)))
                        .at(property.place()));
    }

    Result<void> parseNameAndParameters(std::string_view head, std::string_view first) {
        CardProperty& property = m_current.property;
        const std::string_view name = trimmed(head.substr(0, head.find(';')));
        // Some phones put a user's own label, blanks and all, into the name of an extension.
        const std::size_t invalidAt =
            toUpper(name).starts_with("X-") ? kNotFound : name.find_first_not_of(kNameCharacters);
        if (name.empty() || name.ends_with('.') || invalidAt != kNotFound) {
            const std::size_t column =
                first.find_first_not_of(" \t") + (invalidAt == kNotFound ? 0 : invalidAt) + 1;
            return fail(kNoProperty(excerpt(first)).at({.line = property.line, .column = column}));
        }
        if (const auto withinLimit = countValues(head); !withinLimit)
            return withinLimit;
        const std::size_t afterGroup = name.rfind('.') + 1;
        property.group = bareName(name.substr(0, afterGroup == 0 ? 0 : afterGroup - 1));
        property.name = toUtf8(fromUtf8(toUpper(bareName(name.substr(afterGroup)))));
        bool quoted = false;
        for (std::size_t end = head.find(';'); end != kNotFound;) {
            head.remove_prefix(end + 1);
            end = findUnquoted(head, ';', quoted);
            addParameter(m_current, head.substr(0, end));
        }
        return {};
    }

    /// Takes a final "=" off the value.
    bool takeSoftBreak() {
        std::string& value = m_current.folded;
        const std::size_t last = value.find_last_not_of(" \t");
        if (!m_current.transfer.isQuotedPrintable() || last == kNotFound || value[last] != '=')
            return false;
        value.resize(last);
        return true;
    }

    void readRestOfValue() {
        for (;;) {
            const bool softBreak = takeSoftBreak();
            const bool gap = m_lines.skipBlankLines();
            const std::string_view next = m_lines.text();
            // Android ends a value with a soft break and a blank line; others leave out even the blank line.
            const bool ended = gap ? next.contains(':') : toUpper(next.substr(0, 5)) == "END:V";
            const bool bareBase64 = m_current.transfer.isBase64() && !next.contains(':');
            if (m_lines.atEnd())
                break;
            if ((softBreak && !ended) || bareBase64)
                m_current.folded += take();
            else if (m_lines.isFold() && !(softBreak && ended))
                m_current.folded.append("\n").append(take());
            else
                break;
        }
        // The source needs a closing blank line, so that the value still ends here when it is written back.
        std::string& source = m_current.property.source;
        if (m_current.transfer.encoding == "BASE64" ||
            (m_current.transfer.isQuotedPrintable() && trimmed(source).ends_with('=')))
            source += "\r\n";
    }

    PhysicalLines m_lines;
    SkippedFaults& m_faults;
    ContentLine m_current;
    std::size_t m_values = 0;
};

}  // namespace

std::string ContentLine::unfolded(Dialect dialect) const {
    std::string value;
    for (std::size_t at = 0; at < folded.size(); ++at) {
        if (folded[at] != '\n')
            value += folded[at];
        else if (dialect == Dialect::Ietf)
            ++at;
    }
    return value;
}

Result<std::vector<ContentLine>> parseContentLines(std::string_view octets, SkippedFaults& faults) {
    // Some programs end a file with a NUL or the end-of-file mark of DOS.
    return LineJoiner(octets.substr(0, octets.find_last_not_of(std::string_view("\0\x1A", 2)) + 1), faults)
        .run();
}

}  // namespace ems::card
