#pragma once

#include "core/sms/reassembly/reassembler.h"

#include <map>

/// Names the likely mistake behind PDUs that are legal but garbled (docs/conformance.md#diagnosis).
namespace ems {

/// A note that names the mistake and gives the text as it was probably meant. Nothing for a clean message,
/// which is told from its first characters.
std::optional<Problem> diagnose(const DecodedMessage& decoded);

/// Adds the note of diagnose() to the message's problems and to those of the part that it is about. A
/// `metadata` of a capture makes it name the packet.
void addDiagnosis(DecodedMessage& decoded, const CaptureMetadata& metadata = {});

inline bool isDiagnosis(const Problem& problem) {
    return problem.id.starts_with("likely-");
}

/// Notes by PduGroup::first.
using GroupNotes = std::map<std::size_t, Problem>;

/// Finds messages that lack parts, lie close together and would make one whole message if their references
/// were the same. Each of them gets the note.
GroupNotes diagnoseReferences(std::span<const PduGroup> messages);

}  // namespace ems
