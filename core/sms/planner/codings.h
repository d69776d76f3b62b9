#pragma once

#include "core/sms/planner/arrangement.h"

#include <array>

namespace ems {

/// The assignments that one setting allows, and the least that each can take.
class Codings {
public:
    /// `streamFloors` is empty where nothing may be compressed.
    Codings(const Manuscript& manuscript, const Setting& setting, std::span<const std::size_t> streamFloors);

    bool allows(std::size_t subject, Carriage carriage) const;

    /// The subjects that can travel in more than one way.
    std::size_t choices() const { return m_choices; }

    /// The octets that a subject takes at least; `reuse` where it has gone as an extended object before.
    std::size_t leastOctets(std::size_t subject, Carriage carriage, bool reuse) const;

    /// The segments that are needed at least, where the subjects before `next` take `octets`.
    std::size_t leastSegments(std::size_t next = 0, std::size_t octets = 0) const;
    std::size_t leastSegments(const Assignment& assignment) const;

    /// Assignments that are often the best, in the order of preference.
    std::vector<Assignment> likelyOnes() const;

private:
    /// Which objects go as extended objects.
    enum class Reach : std::uint8_t {
        Needed,       ///< Those that basic EMS cannot carry exactly.
        Repeated,     ///< Also the user's own that occur more than once.
        UserDefined,  ///< Also all of the user's own: these can be cut, and so fill up segments.
        All,          ///< Also the predefined ones.
    };

    Assignment reaching(Reach reach, Carriage extended) const;

    const Manuscript* m_manuscript;
    std::size_t m_freeBits;
    std::size_t m_textBits;
    std::vector<std::array<std::optional<std::size_t>, 3>> m_octets;
    std::vector<std::size_t> m_leastFrom;
    std::size_t m_choices = 0;
};

/// Basic EMS wherever it is exact, and nothing compressed.
Assignment plainestIn(const Setting& setting);

}  // namespace ems
