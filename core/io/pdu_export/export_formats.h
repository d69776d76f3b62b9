#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Writing PDUs for other tools (docs/captures.md).
namespace ems {

struct PduExportFormat {
    std::string_view name;  ///< For `emsc encode --format`.
    SourceText title;
    std::string_view suffix;  ///< Without the dot.
    std::string (*write)(std::span<const DecodedPdu>, Problems&);
    bool binary = false;
};

std::span<const PduExportFormat> pduExportFormats();

/// Null for an unknown name.
const PduExportFormat* findPduExportFormat(std::string_view name);

/// Returns the contents of the file. A field that the format cannot carry adds a warning. Anything that would
/// change the content adds an error, and then nothing is returned.
std::optional<std::string> exportPdusAs(std::span<const DecodedPdu> pdus, const PduExportFormat& format,
                                        Problems& problems);

/// Without the SMSC prefix.
ByteSpan tpduOf(const DecodedPdu& pdu);

/// The command and data that send one PDU through a modem in PDU mode.
struct AtSubmission {
    std::string command;  ///< Such as "AT+CMGS=17", without its CR.
    std::string hex;      ///< With an SMSC prefix, without the Ctrl-Z.
};

Result<AtSubmission> toAtSubmission(const DecodedPdu& pdu);

// Formats that hold a segment's fields, header and body apart. Each segment keeps its own header, with the
// concatenation element: a gateway that split the text itself would not move the positions of EMS.

/// A line of JSON for each segment.
std::string writeSmppFields(std::span<const DecodedPdu> pdus, Problems& problems);

/// A query string of /cgi-bin/sendsms for each segment, without the account.
std::string writeKannelParameters(std::span<const DecodedPdu> pdus, Problems& problems);

std::string writeGammuBackup(std::span<const DecodedPdu> pdus, Problems& problems);

}  // namespace ems
