#pragma once

#include "core/media/adapt/adapted_positions.h"
#include "core/media/adapt/candidates/candidate.h"
#include "core/sms/nokia/kinds.h"

/// Puts a message together from the choices that were made for its parts.
namespace ems {

enum class KeptStyles : std::uint8_t { None, Alignment, All };

/// One way to send a master. A Nokia target has one for each kind of message.
struct AdaptRoute {
    AdaptTarget target;
    const nokia::NokiaFormat* format = nullptr;

    /// Whether the kind of message has a place for each of these items.
    bool accepts(const Content& content) const;
};

struct AdaptDraft {
    AdaptRoute route;
    KeptStyles styles = KeptStyles::All;
    std::vector<AdaptCandidate> objects;  ///< One for each object of the master.
};

/// The white between two pictures that share Nokia's one.
constexpr int kGapBetweenPictures = 2;

/// Those of `style` that the target shows and that are kept.
TextStyle keptStyle(TextStyle style, const TargetProfile& profile, KeptStyles kept);

/// The master's envelope, options and text, with the draft's objects.
Message messageOf(const Message& master, const AdaptDraft& draft, AdaptedPositions* positions = nullptr);

}  // namespace ems
