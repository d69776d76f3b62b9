#pragma once

#include "core/content/vcard/component.h"

namespace ems::card {

/// How vCard 2.1 and vCalendar 1.0 carry what is not ASCII.
enum class NonAsciiEncoding : std::uint8_t {
    Utf8,  ///< As it is, which TS 23.040 E.10 and E.11 allow, and named by CHARSET for other readers.
    QuotedPrintable,  ///< Quoted-printable, for a file.
};

/// Writes the component in its own dialect, with CR LF. A property's source text is reused if `nonAscii`
/// allows it.
std::string write(const Component& component, NonAsciiEncoding nonAscii = NonAsciiEncoding::Utf8);

}  // namespace ems::card
