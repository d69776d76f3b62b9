#include "core/document/lessons/lesson.h"

#include <algorithm>

namespace ems::ui {

SnapshotPtr StepMessage::snapshot() const {
    const SnapshotPtr encoded = message ? makeSnapshot(*message) : nullptr;
    return pdus ? makeSnapshot(pdus, encoded) : encoded;
}

bool StepMessage::operator==(const StepMessage& other) const {
    const auto samePdu = [](const EditablePdu& one, const EditablePdu& another) {
        return one.raw.octets == another.raw.octets && one.decodeOptions.type == another.decodeOptions.type &&
               one.decodeOptions.smsc == another.decodeOptions.smsc;
    };
    return (message == other.message || (message && other.message && *message == *other.message)) &&
           (pdus == other.pdus || (pdus && other.pdus && std::ranges::equal(*pdus, *other.pdus, samePdu)));
}

Problem inLessonStep(Problem problem, std::size_t step) {
    problem.cause = say("Problem", "Step %1: %2")(step + 1, std::move(problem.cause));
    return problem;
}

}  // namespace ems::ui
