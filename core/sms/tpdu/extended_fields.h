#pragma once

#include "core/sms/tpdu/meanings.h"

#include <array>

namespace ems {

/// The formats of an extended object, by their type octet (9.2.3.24.10.1.13).
constexpr std::array kFormatNames{say("Field", "Predefined sound"),
                                  say("Field", "iMelody"),
                                  say("Field", "Black and white bitmap"),
                                  say("Field", "2-bit grey bitmap"),
                                  say("Field", "6-bit colour bitmap"),
                                  say("Field", "Predefined animation"),
                                  say("Field", "Black and white animation"),
                                  say("Field", "2-bit grey animation"),
                                  say("Field", "6-bit colour animation"),
                                  say("Field", "vCard"),
                                  say("Field", "vCalendar"),
                                  say("Field", "WVG drawing"),
                                  say("Field", "Polyphonic melody")};

// Fields of an extended object's header that other elements have too.
constexpr FieldSpec kObjectReference{"reference", say("Field", "Reference"), "", 8};
constexpr FieldSpec kObjectLength{"length", say("Field", "Length of the data"), "", 16, inOctets};
constexpr FieldSpec kObjectNoForwarding{"no-forwarding", say("Field", "Must not be forwarded"), "", 1,
                                        yesOrNo};
constexpr FieldSpec kObjectPosition{"position", say("Field", "Position in the whole text"), "", 16,
                                    afterCharacters};

}  // namespace ems
