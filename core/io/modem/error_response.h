#pragma once

#include "core/base/text/phrase.h"

namespace ems::modem {

/// The number in a line such as "+CMGS: 17".
std::optional<int> numberAfterColon(std::string_view line);

/// Describes a refusal such as "ERROR", "+CMS ERROR: 330" or Huawei's "COMMAND NOT SUPPORT", quoting the
/// line. Returns nothing for any other line.
std::optional<Phrase> parseErrorResponse(std::string_view line);

/// Whether a refusal is of the address, so that a message to another may still go.
bool isAboutRecipient(std::string_view line);

/// After ATV0 a modem gives its results as numbers (V.250): "OK" for "0".
std::optional<std::string_view> wordsOfNumericResult(std::string_view line);

}  // namespace ems::modem
