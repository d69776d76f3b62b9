#pragma once

#include "core/sms/wrappers/smpp_segments.h"
#include "core/sms/wrappers/wrappers.h"

/// Writing PDUs for other tools (docs/sending.md).
namespace ems {

/// What an export needs that the PDUs do not hold.
struct PduExportOptions {
    /// The sender. An SMS-SUBMIT has none, since the network knows the handset; a gateway must be told.
    std::optional<Address> from;
    bool force = false;  ///< Write a file that is right, but that the other tool would send wrongly.
    SmppStyle smppStyle;
};

/// Reads a sender as people type it. Fails if an SMS-DELIVER could not carry it.
Result<Address> parseSender(std::string_view text);

struct PduExportFormat {
    std::string_view name;  ///< For `emsc encode --format`.
    SourceText title;
    std::string_view suffix;  ///< Without the dot.
    std::string (*write)(std::span<const DecodedPdu>, const PduExportOptions&, Problems&);
    bool binary = false;
    bool hasSender = false;      ///< It carries PduExportOptions::from.
    bool takesWrappers = false;  ///< Its writer gets wrapped PDUs as they are; the others get them unwrapped.
};

std::span<const PduExportFormat> pduExportFormats();

/// Null for an unknown name.
const PduExportFormat* findPduExportFormat(std::string_view name);

/// Returns the contents of the file. A field that the format cannot carry adds a warning. Anything that would
/// change the content adds an error, and then nothing is returned.
std::optional<std::string> exportPdusAs(std::span<const DecodedPdu> pdus, const PduExportFormat& format,
                                        Problems& problems, const PduExportOptions& options = {});

/// The command and data that send one PDU through a modem in PDU mode.
struct AtSubmission {
    std::string command;  ///< Such as "AT+CMGS=17", without its CR.
    std::string hex;      ///< With an SMSC prefix, without the Ctrl-Z.
};

Result<AtSubmission> toAtSubmission(const DecodedPdu& pdu);

// Formats that hold a segment's fields, header and body apart. Each segment keeps its own header, with the
// concatenation element: a gateway that split the text itself would not move the positions of EMS.

/// A line of JSON for each segment.
std::string writeSmppFields(std::span<const DecodedPdu> pdus, const PduExportOptions& options,
                            Problems& problems);

/// A whole SMPP PDU in hex for each segment.
std::string writeSmppHex(std::span<const DecodedPdu> pdus, const PduExportOptions& options,
                         Problems& problems);

/// A query string of /cgi-bin/sendsms for each segment, without the account.
std::string writeKannelParameters(std::span<const DecodedPdu> pdus, const PduExportOptions& options,
                                  Problems& problems);

std::string writeGammuBackup(std::span<const DecodedPdu> pdus, const PduExportOptions& options,
                             Problems& problems);

}  // namespace ems
