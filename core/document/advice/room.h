#pragma once

#include "core/media/adapt/adapt.h"

namespace ems {

/// What a message takes without one of its objects, or before one is inserted.
struct MessageRoom {
    int usedSegments = 0;
    /// Unset where neither a budget nor a handset limits the message.
    std::optional<int> budget;
    int octetsLeft = 0;

    int segmentsLeft() const { return octetsLeft / kOctetsPerSegment; }
};

/// `sent` is what the master's options made of it, and `replaced` is a range of `sent`. Nothing if the rest
/// cannot be sent.
std::optional<MessageRoom> roomBeside(const Message& master, const Message& sent, ContentRange replaced);

Phrase describe(const MessageRoom& room);

}  // namespace ems
