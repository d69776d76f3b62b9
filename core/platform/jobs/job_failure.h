#pragma once

#include "core/base/problems/problem.h"

#include <QObject>

namespace ems::ui {

/// Announces the exceptions of jobs whose result has no room for a problem.
class JobFailures : public QObject {
    Q_OBJECT

public:
    static JobFailures& instance();

Q_SIGNALS:
    void failed(const ems::Problem& problem);
};

/// Call in a catch block.
Problem currentExceptionAsProblem();

template <typename Work>
Result<std::invoke_result_t<Work&>> catchExceptions(Work& work) {
    try {
        return Result<std::invoke_result_t<Work&>>(std::in_place, work());
    } catch (...) {
        return fail(currentExceptionAsProblem());
    }
}

/// What a job's `done` is called with. For a job that threw, that is the problem if `Value` is a Result;
/// otherwise there is nothing, and JobFailures announces the problem.
template <typename Value>
std::optional<Value> valueToDeliver(Result<Value> outcome) {
    if (outcome)
        return std::optional<Value>(std::in_place, std::move(*outcome));
    if constexpr (requires { typename Value::unexpected_type; }) {
        return std::optional<Value>(std::in_place, fail(std::move(outcome.error())));
    } else {
        Q_EMIT JobFailures::instance().failed(outcome.error());
        return std::nullopt;
    }
}

}  // namespace ems::ui
