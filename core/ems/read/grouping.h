#pragma once

#include "core/tpdu/pdu_reader.h"

namespace ems {

/// The PDUs of one message, as indices into the list that was grouped.
struct PartGroup {
    std::vector<std::size_t> parts;  ///< In the order of their part numbers, each number once.
    std::size_t duplicates = 0;
    std::vector<std::size_t> faulty;  ///< Those of the duplicates that have an error.
};

/// Sorts PDUs into messages, in order of first appearance. Parts belong together when their type, address,
/// reference and count agree (9.2.3.24.1). A part that differs from the one already there starts a new
/// message, since references come round again. An unreadable PDU is a group of its own.
std::vector<PartGroup> groupParts(std::span<const DecodedPdu> pdus);

}  // namespace ems
