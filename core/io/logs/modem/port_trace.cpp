#include "core/io/logs/modem/port_trace.h"

#include "core/base/text/strings.h"
#include "core/io/logs/log_forms.h"
#include "core/io/logs/text/hex_in_text.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/notations.h"
#include "core/io/logs/text/text_log.h"

#include <utility>

namespace ems {

namespace {

constexpr std::size_t kMaxTracedPorts = 256;
constexpr std::size_t kMaxTracedLineBytes = 8192;

struct TracePiece {
    std::string_view port;
    Direction direction;
    std::string_view text;
};

/// How a program marks what it read and wrote.
struct TraceMarker {
    std::string_view opening;
    std::string_view closing;
    Direction direction;
};

constexpr auto kTraceMarkers = std::to_array<TraceMarker>({
    {" <-- '", "'", Direction::ToHandset},  // ModemManager
    {" --> '", "'", Direction::FromHandset},
    {": < ", "", Direction::ToHandset},  // oFono
    {": > ", "", Direction::FromHandset},
});

/// The port is named by the word before the marker, unless that is a time.
std::optional<TracePiece> findTracePiece(std::string_view line) {
    for (const TraceMarker& marker : kTraceMarkers) {
        const std::size_t at = line.find(marker.opening);
        if (at == std::string_view::npos)
            continue;
        const std::string_view text = line.substr(at + marker.opening.size());
        const std::size_t end = text.rfind(marker.closing);
        std::string_view port = line.substr(0, at);
        port.remove_prefix(port.rfind(' ') + 1);
        if (end != std::string_view::npos)
            return TracePiece{std::ranges::any_of(port, isLatinLetter) ? port : "", marker.direction,
                              text.substr(0, end)};
    }
    return std::nullopt;
}

/// Gammu announces a frame with "SENDING frame type 0x00/length 0x0A/10", and below it shows rows of 16 bytes
/// as "41A|54T|2B+|".
std::size_t readGammuFrame(TextLog& log) {
    constexpr std::size_t kRowBytes = 16;
    constexpr std::size_t kCellWidth = 4;
    const std::string_view text = log.text();
    if (!text.contains("/length 0x"))
        return 0;
    const std::size_t sending = text.find("SENDING frame");
    const std::size_t start = std::min(sending, text.find("RECEIVED frame"));
    const std::size_t size = parseDecimal(trimBlanks(text.substr(text.rfind('/') + 1))).value_or(0);
    if (start == std::string_view::npos || size == 0 || size > kMaxPieceOctets)
        return 0;
    std::size_t lines = 1;
    bool endedInReturn = false;
    for (std::size_t done = 0; done < size && log.lines.ahead(lines); done += kRowBytes, ++lines) {
        const std::string_view row = log.lines.ahead(lines)->text;
        std::string bytes;
        for (std::size_t cell = 0; cell < std::min(kRowBytes, size - done); ++cell) {
            const auto value = fromHex(row.substr(std::min(start + cell * kCellWidth, row.size()), 2));
            if (!value || value->empty())
                return lines;
            const char each = static_cast<char>(value->front());
            if (each != '\n' || !endedInReturn)
                bytes += each == '\r' ? '\n' : each;
            endedInReturn = each == '\r';
        }
        log.trace.add("", start == sending ? Direction::FromHandset : Direction::ToHandset, bytes,
                      log.lines.ahead(lines)->number);
    }
    if (start != sending)
        log.trace.add("", Direction::ToHandset, endedInReturn ? "" : "\n", log.number());
    return lines;
}

}  // namespace

void PortTrace::add(std::string_view port, Direction direction, std::string_view bytes, std::size_t line) {
    if (!knows(port) && m_ports.size() == kMaxTracedPorts)
        finish();
    auto found = m_ports.find(port);
    if (found == m_ports.end())
        found = m_ports.emplace(port, TracedPort{{*findLogForm("trace"), m_options, m_output}}).first;
    ModemLog& modem = found->second.modem;
    UnfinishedLine& unfinished = found->second.unfinished[std::to_underlying(direction)];
    while (!bytes.empty()) {
        if (unfinished.text.empty())
            unfinished.line = line;
        unfinished.text += takeLeading(bytes, [](char each) { return each != '\n' && each != '\x1A'; });
        const bool isSent = takeStart(bytes, "\x1A");
        unfinished.text += isSent ? "\x1A" : "";
        // The prompt has no line end.
        if (isSent || takeStart(bytes, "\n") || unfinished.text == "> " ||
            unfinished.text.size() > kMaxTracedLineBytes)
            endLine(modem, unfinished);
    }
}

void PortTrace::finish() {
    for (auto& [name, port] : std::exchange(m_ports, {})) {
        for (UnfinishedLine& unfinished : port.unfinished)
            endLine(port.modem, unfinished);
        port.modem.finish();
    }
}

void PortTrace::endLine(ModemLog& modem, UnfinishedLine& unfinished) {
    const std::string text = normalizeLine(std::exchange(unfinished.text, {}));
    m_output.setForm(*findLogForm("trace"));
    if (!modem.add(text, unfinished.line))
        addHexInText(text, unfinished.line, m_options, m_output);
}

std::size_t readTraceLines(TextLog& log) {
    const auto piece = findTracePiece(log.text());
    if (!piece)
        return readGammuFrame(log);
    const std::string bytes = withRealLineEnds(piece->text);
    // Other loggers use the same arrows for whole lines, whose ends they do not show.
    if (!log.trace.knows(piece->port) && !bytes.contains('\n'))
        return 0;
    log.trace.add(piece->port, piece->direction, bytes, log.number());
    return 1;
}

}  // namespace ems
