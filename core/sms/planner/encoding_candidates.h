#pragma once

#include "core/sms/planner/arrangement.h"

#include <array>

namespace ems {

/// The encoding assignments that one set of segment parameters allows, with lower bounds on their size.
class EncodingCandidates {
public:
    /// `compressedLowerBounds` is empty if compression is not allowed.
    EncodingCandidates(const FlattenedContent& flattened, const SegmentParameters& parameters,
                       std::span<const std::size_t> compressedLowerBounds);

    bool allows(std::size_t plannedObject, ObjectEncoding encoding) const;

    /// The number of objects that have more than one possible encoding.
    std::size_t choiceCount() const { return m_choices; }

    /// A lower bound on an object's size. `reuse` means that it was already sent as an extended object.
    std::size_t minOctets(std::size_t plannedObject, ObjectEncoding encoding, bool reuse) const;

    /// A lower bound on the number of segments, given that the objects before `next` take `octets`.
    std::size_t minSegments(std::size_t next = 0, std::size_t octets = 0) const;
    std::size_t minSegments(const EncodingAssignment& assignment) const;

    /// Assignments that are often the best, in the order of preference.
    std::vector<EncodingAssignment> likelyAssignments() const;

private:
    /// Which objects are sent as extended objects.
    enum class ExtendedScope : std::uint8_t {
        Needed,       ///< Those that basic EMS cannot carry exactly.
        Repeated,     ///< Also user-defined objects that occur more than once.
        UserDefined,  ///< Also all user-defined ones, which can then be split to fill segments.
        All,          ///< Also the predefined ones.
    };

    EncodingAssignment assignmentFor(ExtendedScope scope, ObjectEncoding extended) const;

    const FlattenedContent* m_flattened;
    std::size_t m_freeBits;
    std::size_t m_textBits;
    std::vector<std::array<std::optional<std::size_t>, 3>> m_octets;
    std::vector<std::size_t> m_minOctetsFrom;
    std::size_t m_choices = 0;
};

/// The assignment that uses basic EMS wherever it is exact, and no compression.
EncodingAssignment simplestAssignment(const SegmentParameters& parameters);

}  // namespace ems
