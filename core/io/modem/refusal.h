#pragma once

#include "core/base/text/phrase.h"

namespace ems::modem {

/// "ERROR", "+CMS ERROR: 330" or "+CME ERROR: 10" in words, with the line itself; nothing for any other line.
std::optional<Phrase> refusalIn(std::string_view line);

}  // namespace ems::modem
