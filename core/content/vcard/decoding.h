#pragma once

#include "core/content/vcard/component.h"

namespace ems::card {

/// How the octets of a value were written: its ENCODING and CHARSET, in upper case.
struct TransferEncoding {
    std::string encoding;
    std::string charset;

    bool isQuotedPrintable() const { return encoding == "QUOTED-PRINTABLE"; }
    bool isBase64() const { return encoding == "BASE64" || encoding == "B"; }
};

/// Fills in the parts of `property` from its unfolded value. Any guess is reported in `problems`.
void decodeValue(CardProperty& property, std::string_view octets, const TransferEncoding& transfer,
                 Dialect dialect, Problems& problems);

}  // namespace ems::card
