#pragma once

#include "core/io/logs/pdu_output.h"

namespace ems {

class TextLog;
struct HexScan;

/// Judges the lines that no form has taken. In a list of PDUs each is a faulty PDU, a title or an error; in
/// any other text it is none of our business. The start of the file shows which of the two it is.
class HexLines {
public:
    HexLines(std::string_view head, const LogOptions& options);

    /// Whether a line of hex is a PDU, however little it looks like one.
    bool areTrusted() const { return m_trusted; }

    bool isList() const { return m_isList; }

    /// Whether a line of a list can only be a bare PDU, though its lengths do not show it: it is as short as
    /// a report, or has the size of a broadcast page in a list that starts with such pages.
    bool isOtherBarePdu(ByteSpan octets) const;

    /// Notes that a line of hex was a convincing PDU.
    void noteConvincing() { m_hadConvincing = true; }

    /// Notes that the first PDU was in another form, whose lines may have passed for hex.
    void noteOtherForm() { m_isList = false; }

    void readLeftOver(TextLog& log);

    /// Says why a file with hex gave no PDU.
    void finish(PduOutput& output) const;

private:
    void readInModemLog(TextLog& log, const HexScan& scan);
    void readInList(TextLog& log, const HexScan& scan);
    void readDigits(TextLog& log, std::string_view digits);

    bool m_trusted = false;
    bool m_isList = false;  ///< Any other line is an error.
    bool m_hasPages = false;
    bool m_hadConvincing = false;
    std::size_t m_firstUnknownLine = 0;
};

}  // namespace ems
