#include "core/base/problems/skipped_faults.h"

namespace ems {

namespace {

constexpr std::size_t kListedFaults = 20;

constexpr ProblemKind kMoreFaults{"more-faults", Severity::Warning, "",
                                  sayN("Problem", "%n more fault(s) were skipped.")};

}  // namespace

Result<void> SkippedFaults::skip(Problem fault, SourceText outcome) {
    if (refuses())
        return fail(std::move(fault));
    if (m_count++ == 0)
        m_first = fault;
    if (m_warnings.size() < kListedFaults) {
        fault.severity = Severity::Warning;
        fault.cause = outcome(std::move(fault.cause));
        m_warnings.push_back(std::move(fault));
    }
    return {};
}

void SkippedFaults::report(Problems& problems) const {
    append(problems, m_warnings);
    if (m_count > m_warnings.size())
        problems.push_back(kMoreFaults(m_count - m_warnings.size()));
}

}  // namespace ems
