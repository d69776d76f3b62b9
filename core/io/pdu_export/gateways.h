#pragma once

#include "core/sms/tpdu/pdu_reader.h"

/// Formats that hold a segment's fields, header and body apart. Each segment keeps its own header, with the
/// concatenation element: a gateway that split the text itself would not move the positions of EMS.
namespace ems {

/// A line of JSON for each segment.
std::string writeSmppFields(std::span<const DecodedPdu> pdus, Problems& problems);

/// A query string of /cgi-bin/sendsms for each segment, without the account.
std::string writeKannelParameters(std::span<const DecodedPdu> pdus, Problems& problems);

std::string writeGammuBackup(std::span<const DecodedPdu> pdus, Problems& problems);

}  // namespace ems
