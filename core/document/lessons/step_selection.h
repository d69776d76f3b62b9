#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"

/// A selection in a form that can be saved, and that survives a change in how the message is encoded.
namespace ems::ui {

struct FieldAddress {
    /// The position in the order of arrival, from 0. Unset: the first PDU that has such a field.
    std::optional<std::size_t> pdu;
    /// Field names separated by slashes, each at any depth within the one before: "UDH/sequence". Empty for
    /// the whole PDU.
    std::string path;
    std::size_t occurrence = 0;  ///< Among the fields on that path, from 0.
    BitRange within;             ///< Counted from the field's start; empty for all of it.
    bool operator==(const FieldAddress&) const = default;
};

using StepSelection = std::variant<std::monostate, ContentRange, FieldAddress>;

struct FoundField {
    PartBits place;
    const Field* field = nullptr;  ///< Points into the snapshot. Null for an empty path.
};

std::optional<FoundField> findField(const MessageSnapshot& snapshot, const FieldAddress& address);
FieldAddress addressOf(const MessageSnapshot& snapshot, const PartBits& place);

/// Nothing if the message has no such field or is too short.
std::optional<MessageSelection> resolveSelection(const MessageSnapshot& snapshot,
                                                 const StepSelection& selection);
StepSelection toStepSelection(const MessageSnapshot& snapshot, const MessageSelection& selection);

}  // namespace ems::ui
