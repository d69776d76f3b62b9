#pragma once

#include "core/content/vcard/component.h"

namespace ems::card {

/// How vCard 2.1 and vCalendar 1.0 carry what is not ASCII.
enum class Octets : std::uint8_t {
    Utf8,   ///< As it is, which TS 23.040 E.10 and E.11 allow, and named by CHARSET for other readers.
    Ascii,  ///< Quoted-printable, for a file.
};

/// In the component's own dialect, with CR LF. A property that has a source keeps it, if `octets` allows.
std::string write(const Component& component, Octets octets = Octets::Utf8);

}  // namespace ems::card
