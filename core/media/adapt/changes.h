#pragma once

#include "core/media/adapt/adapt.h"
#include "core/media/adapt/draft.h"

/// Says in words how a draft differs from its master.
namespace ems {

/// `object` needs everything but its changes.
Problems changesOf(const AdaptedObject& object, const AdaptCandidate& chosen, const AdaptRoute& route);

Problems textChangesOf(const Message& master, const AdaptDraft& draft);

}  // namespace ems
