#include "core/io/logs/line_reader.h"

#include "core/base/text/unicode.h"
#include "core/platform/files/files.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::size_t kMaxLineBytes = 4 * BlockSource::kBlockBytes;

constexpr ProblemKind kOverlongLine{"line-too-long", Severity::Error, "",
                                    say("Problem", "The line is longer than %1 kB; it is not read.")};

/// UTF-16 without a byte order mark is detected by the zero bytes of its first ASCII characters. A single
/// zero is treated as noise on a serial line.
std::optional<QStringConverter::Encoding> detectWideEncoding(std::string_view head) {
    if (const auto marked = QStringConverter::encodingForData(head))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    for (const std::size_t zero : {0UZ, 1UZ})
        if (head.size() >= 4 && head[zero] == 0 && head[zero + 2] == 0 && head[1 - zero] != 0)
            return zero == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return detectUtf16WithoutBom(head);
}

}  // namespace

LineReader::LineReader(BlockSource& source, const LogSink& sink) : m_source(source), m_sink(sink) {
    if (const auto encoding = detectWideEncoding(source.peek()))
        m_decoder.emplace(*encoding);
    if (refill() && m_rest.starts_with("\uFEFF"))
        m_rest.remove_prefix(3);
}

std::optional<LogLine> LineReader::next() {
    while (true) {
        if (m_number++ > 0)
            skipLineEnd();
        const auto line = readLine();
        if (!line)
            return std::nullopt;
        if (line->size() <= kMaxLineBytes)
            return LogLine{*line, m_number};
        m_sink.problem(kOverlongLine(kMaxLineBytes >> 10).at({.line = m_number}));
    }
}

bool LineReader::refill() {
    if (!m_rest.empty())
        return true;
    m_mayContainLineFeed = true;
    m_rest = m_source.take();
    if (m_decoder) {
        m_decoded = m_encoder.encode(QString(m_decoder->decode(m_rest)));
        m_rest = asText(asBytes(m_decoded));
    }
    return !m_rest.empty();
}

void LineReader::skipLineEnd() {
    std::size_t returns = 0;
    for (; refill() && m_rest.front() == '\r'; ++returns)
        m_rest.remove_prefix(1);
    if (m_rest.starts_with('\n'))
        m_rest.remove_prefix(1);
    else if (returns > 1)
        m_number += returns - 1;
}

std::size_t LineReader::findLineEnd() {
    const std::size_t lineFeed = m_mayContainLineFeed ? m_rest.find('\n') : std::string_view::npos;
    m_mayContainLineFeed = lineFeed != std::string_view::npos;
    return std::min(lineFeed, m_rest.substr(0, lineFeed).find('\r'));
}

std::optional<std::string_view> LineReader::readLine() {
    m_joined.clear();
    while (refill()) {
        const std::string_view piece = m_rest.substr(0, findLineEnd());
        m_rest.remove_prefix(piece.size());
        if (m_joined.empty() && !m_rest.empty())
            return piece;
        if (m_joined.size() <= kMaxLineBytes)
            m_joined += piece;
        if (!m_rest.empty())
            return m_joined;
    }
    return m_joined.empty() || m_source.failure() ? std::nullopt : std::optional<std::string_view>(m_joined);
}

std::string decodeLogHead(std::string_view head) {
    const auto encoding = detectWideEncoding(head);
    if (encoding)
        return QString(QStringDecoder(*encoding).decode(head)).toStdString();
    return std::string(head.substr(head.starts_with("\uFEFF") ? 3 : 0));
}

std::string_view trimBlanks(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\v\f";
    text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
    return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

bool startsWithIgnoringCase(std::string_view text, std::string_view start) {
    const auto lower = [](char each) { return each >= 'A' && each <= 'Z' ? each | 0x20 : +each; };
    return std::ranges::equal(text.substr(0, start.size()), start, {}, lower, lower);
}

std::string normalizeLine(std::string_view line) {
    if (std::ranges::all_of(line, [](char each) { return octet(each) < 0x80; }))
        return std::string(line);
    std::u16string units = fromUtf8(isUtf8(line) ? line : decodeText(toByteArray(asBytes(line))).utf8);
    std::ranges::replace_if(
        units, [](char16_t unit) { return std::u16string_view(u"\u00A0\u200B\u202F\uFEFF").contains(unit); },
        u' ');
    return toUtf8(units);
}

}  // namespace ems
