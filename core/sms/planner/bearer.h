#pragma once

#include "core/base/bytes/limits.h"
#include "core/sms/message/message.h"
#include "core/sms/tpdu/broadcast.h"

/// The limits that the bearer and the target profile impose on the planner.
namespace ems {

/// What carries the segments. The defaults are those of point-to-point SMS.
struct Bearer {
    std::size_t userDataOctets = kUserDataOctets;
    std::size_t maxSegments = limits::kSegments;
    bool concatenates = true;  ///< False: the bearer numbers the segments itself, as it does pages.

    Bearer limitedBy(const EncodingOptions& options) const {
        return {options.segmentOctets < kUserDataOctets ? std::min(options.segmentOctets, userDataOctets)
                                                        : userDataOctets,
                maxSegments, concatenates};
    }

    /// The bits of a segment for header and text. Seven-bit data ends with its last whole septet.
    std::size_t bitsIn(Alphabet alphabet) const {
        return alphabet == Alphabet::Gsm7 ? userDataOctets * 8 / 7 * 7 : userDataOctets * 8;
    }
};

/// A report or a command is a single TPDU, with the room that its other fields leave. A USSD string cannot be
/// concatenated either.
inline Bearer bearerOf(const Envelope& envelope) {
    const PduType type = envelope.head.type();
    if (traitsOf(type).isMessage)
        return {};
    return {userDataRoom(envelope.head, envelope.dcs), type == PduType::Broadcast ? kMaxPages : 1, false};
}

inline std::size_t segmentLimit(const EncodingOptions& options, const Bearer& bearer) {
    const std::optional<Handset>& model = options.profile->handset;
    return model && bearer.concatenates ? std::min(model->segments.value, bearer.maxSegments)
                                        : bearer.maxSegments;
}

inline bool allowsExtendedCoding(const EncodingOptions& options) {
    return options.profile->extendedObjects;
}

inline bool allowsCompression(const EncodingOptions& options) {
    return allowsExtendedCoding(options) && options.compress;
}

inline bool allowsNationalTables(const EncodingOptions& options) {
    return options.alphabet == AlphabetChoice::National;
}

inline bool allowsLinks(const EncodingOptions& options) {
    return options.profile->extendedObjects;
}

}  // namespace ems
