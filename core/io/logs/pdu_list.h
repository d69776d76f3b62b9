#pragma once

#include "core/io/logs/log.h"
#include "core/sms/planner/plan.h"

namespace ems {

struct PduList {
    std::vector<RawPdu> pdus;
    Problems problems;  ///< Of lines that are no PDU.
};

/// All that readLog() finds, in memory. What ends the reading early is the last of the problems.
PduList readPduList(std::string_view text);

/// One PDU a line, in upper-case hex.
std::string writePduList(std::span<const Segment> segments);

}  // namespace ems
