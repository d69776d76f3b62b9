#pragma once

#include "core/sms/wrappers/smpp.h"

namespace ems {

enum class SmppValueKind : std::uint8_t { Number, Text, Octets };

/// What SMPP 3.4 5.3.2 says of one optional parameter.
struct SmppOptionKind {
    std::uint16_t tag = 0;
    std::string_view name;
    SmppValueKind value = SmppValueKind::Octets;
    std::size_t octets = 0;  ///< Of a number.
};

/// Null for a vendor's own tag, and for those that a message cannot have.
const SmppOptionKind* findSmppOption(SmppTag tag);

/// The value of the last option with this tag. Nothing if there is none, or if it has not 1 or 2 octets.
std::optional<unsigned> smppNumber(const SmppMessage& message, SmppTag tag);

}  // namespace ems
