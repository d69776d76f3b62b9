#pragma once

#include "core/base/problems/problem.h"

namespace ems {

/// What a reader does about a fault in one line, note or entry.
enum class OnFault : std::uint8_t {
    Refuse,  ///< For text that is being typed, or that will be sent as it is.
    Skip,    ///< For a file that is imported: all that can be read is given.
};

/// The faults that a reader went past. Each is reported as a warning with the fault's own id and place.
class SkippedFaults {
public:
    explicit SkippedFaults(OnFault onFault) : m_onFault(onFault) {}

    /// Records `fault`, or returns it if faults are refused. `outcome` says what was done, and its %1 is the
    /// fault's cause.
    Result<void> skip(Problem fault, SourceText outcome);

    bool refuses() const { return m_onFault == OnFault::Refuse; }
    std::size_t count() const { return m_count; }

    /// The error to give when nothing could be read: the first fault, or else `otherwise`.
    Problem firstOr(Problem otherwise) const { return m_first.value_or(std::move(otherwise)); }

    /// Adds the first 20 warnings, and one that counts the rest.
    void report(Problems& problems) const;

private:
    OnFault m_onFault;
    std::optional<Problem> m_first;
    Problems m_warnings;
    std::size_t m_count = 0;
};

}  // namespace ems
