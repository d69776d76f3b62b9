#pragma once

#include "core/content/vcard/component.h"

namespace ems::card {

/// How the octets of a value were written: its ENCODING and CHARSET, in upper case.
struct Transfer {
    std::string encoding;
    std::string charset;

    bool isQuotedPrintable() const { return encoding == "QUOTED-PRINTABLE"; }
    bool isBase64() const { return encoding == "BASE64" || encoding == "B"; }
};

/// Fills in the parts of `property` from its unfolded value. Says in `notes` where it had to guess.
void decodeValue(Property& property, std::string_view octets, const Transfer& transfer, Dialect dialect,
                 Problems& notes);

}  // namespace ems::card
