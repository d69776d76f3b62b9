#pragma once

#include "core/base/text/phrase.h"

namespace ems::modem {

/// Describes "ERROR", "+CMS ERROR: 330" or "+CME ERROR: 10", quoting the line. Returns nothing for any other
/// line.
std::optional<Phrase> parseErrorResponse(std::string_view line);

}  // namespace ems::modem
