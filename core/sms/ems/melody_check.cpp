#include "core/sms/ems/melody_check.h"

#include "core/content/melody/imelody.h"

#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kInvalidMelody{
    "invalid-melody", Severity::Warning, "9.2.3.24.10.3.1",
    say("Problem", "The melody is not valid iMelody, and stays as its bytes. %1")};

}  // namespace

std::optional<Problem> findMelodyProblem(const Object& object) {
    const auto* sound = std::get_if<Melody>(&object.media);
    if (!sound || object.damaged)
        return std::nullopt;
    const auto tune = melody::readIMelody(sound->imelody);
    return tune ? std::nullopt : std::optional(kInvalidMelody(withMelodyPosition(tune.error()).cause));
}

Problem withMelodyPosition(Problem problem) {
    const Place place = std::exchange(problem.place, {});
    problem.cause = place.line ? say("Problem", "In line %1, column %2 of the melody: %3.")(
                                     *place.line, place.column.value_or(1), std::move(problem.cause))
                               : SourceText{.source = "%1."}(std::move(problem.cause));
    return problem;
}

}  // namespace ems
