#pragma once

#include "core/sms/message/content.h"

namespace ems {

/// A telephone number in inverted commas, which a handset may offer to call (9.2.3.24.14).
struct DirectoryNumber {
    ContentRange range;  ///< Without the inverted commas.
    std::string number;
};

/// A number has 3 to 20 digits, and may have spaces and a leading "+".
std::vector<DirectoryNumber> directoryNumbersOf(const Content& content);

}  // namespace ems
