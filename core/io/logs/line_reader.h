#pragma once

#include "core/io/logs/block_source.h"

#include <QStringDecoder>
#include <QStringEncoder>

namespace ems {

struct LogLine {
    std::string_view text;  ///< Without its end. UTF-16 and UTF-32 have become UTF-8.
    std::size_t number = 0;
};

/// The lines of a text in any encoding. A line ends at LF, at CR, or at any number of CRs with an LF: a modem
/// that echoes writes two.
class LineReader {
public:
    /// A line too long to be of any use is reported to `sink` and left out.
    LineReader(BlockSource& source, const LogSink& sink);

    /// The text is valid until the next call. A line truncated by a read failure is not returned.
    std::optional<LogLine> next();

private:
    bool refill();
    void skipLineEnd();
    std::size_t findLineEnd();
    std::optional<std::string_view> readLine();

    BlockSource& m_source;
    const LogSink& m_sink;
    std::optional<QStringDecoder> m_decoder;
    QStringEncoder m_encoder{QStringConverter::Utf8};  ///< Keeps half a surrogate pair for the next block.
    QByteArray m_decoded;
    std::string_view m_rest;
    bool m_mayContainLineFeed = true;  ///< Avoids searching `m_rest` for LF on every line of a CR-only text.
    std::string m_joined;              ///< A line that spans blocks.
    std::size_t m_number = 0;
};

/// The first block of a text, as a LineReader sees it.
std::string decodeLogHead(std::string_view head);

/// Without the blanks at either end.
std::string_view trimBlanks(std::string_view text);

/// For ASCII.
bool startsWithIgnoringCase(std::string_view text, std::string_view start);

/// Converts to UTF-8, and replaces the unusual spaces left by web pages and concatenated files with plain
/// ones.
std::string normalizeLine(std::string_view line);

}  // namespace ems
