#pragma once

#include "core/base/bytes/limits.h"
#include "core/sms/message/message.h"
#include "core/sms/tpdu/broadcast.h"

/// All that the planner asks about the way that a message travels and about its receiver.
namespace ems {

/// What carries the segments. The defaults are those of point-to-point SMS.
struct Bearer {
    std::size_t userDataOctets = kUserDataOctets;
    std::size_t mostSegments = limits::kSegments;
    bool concatenates = true;  ///< False: the bearer numbers the segments itself, as it does pages.

    /// The bits of a segment for header and text. Seven-bit data ends with its last whole septet.
    std::size_t bitsIn(Alphabet alphabet) const {
        return alphabet == Alphabet::Gsm7 ? userDataOctets * 8 / 7 * 7 : userDataOctets * 8;
    }
};

/// A report or a command is one TPDU, with the room that its other fields leave; a USSD string is single too.
inline Bearer bearerOf(const Envelope& envelope) {
    const PduType type = envelope.head.type();
    if (traitsOf(type).isMessage)
        return {};
    return {userDataRoom(envelope.head, envelope.dcs), type == PduType::Broadcast ? kMostPages : 1, false};
}

inline std::size_t segmentLimit(const Options& options, const Bearer& bearer) {
    const std::optional<Handset>& model = options.profile->handset;
    return model && bearer.concatenates ? std::min(model->segments.value, bearer.mostSegments)
                                        : bearer.mostSegments;
}

inline bool allowsExtendedCoding(const Options& options) {
    return options.profile->extendedObjects;
}

inline bool allowsCompression(const Options& options) {
    return allowsExtendedCoding(options) && options.compress;
}

inline bool allowsNationalTables(const Options& options) {
    return options.alphabet == AlphabetChoice::National;
}

inline bool allowsLinks(const Options& options) {
    return options.profile->extendedObjects;
}

}  // namespace ems
