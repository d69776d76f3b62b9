#pragma once

#include "core/sms/tpdu/control_elements.h"

namespace ems::udh {

/// Reads the data of an element, which must be the reader's window. Reads nothing of one that is no Control.
std::optional<Control> readControl(FieldReader& in, Iei iei);

/// Whether the data of an element 14 is all of a DataFormats.
bool holdsDataFormats(ByteSpan data);

/// What it says, in a few words.
Phrase summarise(const Control& control);

Wording nameOf(Source source);

/// Such as "Fax" or "Video".
Wording waitingName(WaitingKind kind, unsigned extendedKind);

/// The type of an extended object (9.2.3.24.10.1.13).
constexpr unsigned kNamedFormats = 13;
Phrase formatName(unsigned format);

}  // namespace ems::udh
