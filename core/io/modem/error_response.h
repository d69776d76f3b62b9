#pragma once

#include "core/base/text/phrase.h"

namespace ems::modem {

/// The number in a line such as "+CMGS: 17".
std::optional<int> numberAfterColon(std::string_view line);

/// Describes "ERROR", "+CMS ERROR: 330" or "+CME ERROR: 10", quoting the line. Returns nothing for any other
/// line.
std::optional<Phrase> parseErrorResponse(std::string_view line);

}  // namespace ems::modem
