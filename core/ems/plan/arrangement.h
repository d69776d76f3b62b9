#pragma once

#include "core/ems/plan/piece.h"
#include "core/ems/plan/plan.h"

#include <map>

namespace ems {

/// One way to code the objects that leave a choice.
struct Strategy {
    /// Which objects go as extended objects.
    enum class Reach : std::uint8_t {
        Needed,       ///< Those that basic EMS cannot carry exactly.
        Repeated,     ///< Also the user's own that occur more than once.
        UserDefined,  ///< Also all of the user's own: these can be cut, and so fill up segments.
        All,          ///< Also the predefined ones, which pays only within a compressed stream.
    };

    Reach reach = Reach::Needed;
    bool compress = false;
};

struct Arrangement {
    std::vector<Piece> pieces;
    std::vector<CodingChoice> choices;
    Problems departures;
    bool usesExtendedObjects = false;
};

/// Compressed streams by their input: several strategies lead to the same.
using CompressionCache = std::map<Bytes, Bytes>;

/// Settles the coding of each object of a message that has passed checkSendable(). `room` is the octets that
/// an empty segment has for elements.
Result<Arrangement> arrange(const Message& message, Strategy strategy, std::size_t room);

/// Puts the one compressed stream of an arrangement into its final form. False, at once, for one that no
/// compression can fit into a message.
bool compressStream(Arrangement& arrangement, CompressionCache& cache);

}  // namespace ems
