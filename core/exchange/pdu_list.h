#pragma once

#include "core/ems/plan/plan.h"
#include "core/ems/read/inbox.h"

namespace ems {

struct PduList {
    std::vector<RawPdu> pdus;
    Problems problems;  ///< Of lines that are no PDU.
};

/// Reads one PDU a line, in hex of any case and spacing. Blank lines, comments, a title above the first PDU
/// and the other lines of a modem's log are passed over.
PduList readPduList(std::string_view text);

/// One PDU a line, in upper-case hex.
std::string writePduList(std::span<const Segment> segments);

}  // namespace ems
