#pragma once

#include "core/base/problems/problem.h"
#include "core/sms/tpdu/address.h"

#include <string_view>

namespace ems {

/// Reads a recipient's number from a cell. It is stricter than parseAddress(), since nobody looks at each
/// row: a name, or a number that a spreadsheet has calculated with, is refused.
Result<Address> readPhoneNumber(std::string_view cell);

/// Warns of a number that is too long for a short code, and starts with neither + nor 0.
std::optional<Problem> findLostPrefix(const Address& address);

/// Such as 1.5555E+10.
bool isScientificNotation(std::string_view cell);

}  // namespace ems
