#pragma once

#include "core/io/logs/modem/modem_log.h"
#include "core/io/logs/modem/port_trace.h"
#include "core/io/logs/pdu_output.h"
#include "core/io/logs/text/hex_lines.h"
#include "core/io/logs/text/line_window.h"

#include <set>

namespace ems {

/// No form of text gives more octets in one piece: a dump, an array or wrapped lines end here.
constexpr std::size_t kMaxPieceOctets = std::size_t{64} << 10;

/// Where the rows of a table have had their PDUs, so that a faulty one there is not passed over.
struct PduColumns {
    std::set<std::string, std::less<>> jsonKeys;
    char separator = ',';
    std::size_t fieldCount = 0;  ///< 0 until a row of CSV is known.
    std::set<std::size_t> indices;
};

/// A text that is being read: it offers each line to the forms in turn, and holds what they share.
class TextLog {
public:
    TextLog(BlockSource& source, const LogOptions& logOptions, PduOutput& pduOutput);

    void read();

    /// The current line.
    std::string_view text() { return lines.current().text; }
    std::size_t number() { return lines.current().number; }

    /// Nothing unless the octets are convincing, or the user has chosen the form that found them.
    std::optional<OctetReading> recognise(ByteSpan octets) const;

    /// Adds what recognise() finds at the current line, and says whether there was any.
    bool addIfRecognised(ByteSpan octets, PduOutput::Mention mention = PduOutput::Mention::Only);

    const LogOptions& options;
    PduOutput& output;
    HexLines hexLines;  ///< Before `lines`, which takes the first block from the source.
    LineWindow lines;
    ModemLog modem;
    PortTrace trace;
    PduColumns columns;

private:
    bool addPlainHex(const LogLine& line);
    std::size_t readInAnyForm();
    bool removeComment();

    BlockSource& m_source;
    bool m_readsHexLines;
};

}  // namespace ems
