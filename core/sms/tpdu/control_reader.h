#pragma once

#include "core/sms/tpdu/control_elements.h"

namespace ems::udh {

/// Reads the data of an element, which must be the reader's window. Reads nothing unless it is a
/// ControlElement.
std::optional<ControlElement> readControl(FieldReader& in, Iei iei);

/// Whether the data of an extended object element (hex 14) is a complete DataFormats.
bool holdsDataFormats(ByteSpan data);

/// A short description of the element's value.
Phrase summarise(const ControlElement& control);

SourceText nameOf(HeaderSource source);

/// Such as "Fax" or "Video".
SourceText waitingName(WaitingKind kind, unsigned extendedKind);

/// The type of an extended object (9.2.3.24.10.1.13).
constexpr unsigned kNamedFormats = 13;
Phrase formatName(unsigned format);

}  // namespace ems::udh
