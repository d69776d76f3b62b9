#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Writing PDUs for other tools (docs/captures.md).
namespace ems {

struct HandOverFormat {
    std::string_view name;  ///< For `emsc encode --format`.
    Wording title;
    std::string_view suffix;  ///< Without the dot.
    std::string (*write)(std::span<const DecodedPdu>, Problems&);
    bool binary = false;
};

std::span<const HandOverFormat> handOverFormats();

/// Null for an unknown name.
const HandOverFormat* findHandOverFormat(std::string_view name);

/// The contents of a file. A field that the format cannot carry adds a warning; what would change the content
/// adds an error, and then there is no file.
std::optional<std::string> handOver(std::span<const DecodedPdu> pdus, const HandOverFormat& format,
                                    Problems& problems);

/// Without the SMSC prefix.
ByteSpan tpduOf(const DecodedPdu& pdu);

/// How a modem in PDU mode is given one PDU.
struct AtSubmission {
    std::string command;  ///< Such as "AT+CMGS=17", without its CR.
    std::string hex;      ///< With an SMSC prefix, without the Ctrl-Z.
};

Result<AtSubmission> atSubmissionOf(const DecodedPdu& pdu);

}  // namespace ems
