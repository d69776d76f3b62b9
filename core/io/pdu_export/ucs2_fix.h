#pragma once

#include "core/io/pdu_export/export_formats.h"
#include "core/sms/message/message.h"

/// The way out where a gateway would garble 7-bit text.
namespace ems {

/// An explicit TP-DCS would fix the alphabet, so it is dropped and only its handling flags are kept.
void overrideAlphabet(Message& message, AlphabetChoice alphabet);

/// For a message that `format` has refused: the number of its segments in UCS-2, if the format takes those.
std::optional<std::size_t> segmentsIfUcs2Passes(Message message, const PduExportFormat& format);

}  // namespace ems
