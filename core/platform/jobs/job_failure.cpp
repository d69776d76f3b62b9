#include "core/platform/jobs/job_failure.h"

namespace ems::ui {

namespace {

constexpr ProblemKind kJobOutOfMemory{"out-of-memory", Severity::Error, "",
                                      say("Problem", "There was not enough memory to finish this.")};
constexpr ProblemKind kJobFailed{
    "internal-error", Severity::Error, "",
    say("Problem", "This could not be finished, because of an internal error: %1")};

}  // namespace

JobFailures& JobFailures::instance() {
    static JobFailures failures;
    return failures;
}

Problem currentExceptionAsProblem() {
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return kJobOutOfMemory();
    } catch (const std::exception& error) {
        return kJobFailed(std::string(error.what()));
    } catch (...) {
        return kJobFailed(std::string("?"));
    }
}

}  // namespace ems::ui
