#pragma once

#include "core/base/fields/field.h"
#include "core/base/problems/problem.h"
#include "tests/support/field_coverage.h"

#include <algorithm>
#include <stdexcept>
#include <string>

/// The invariants that the fuzz targets check for every parser.
namespace ems::fuzz {

inline void require(bool holds, std::string_view invariant) {
    if (!holds)
        throw std::logic_error("not true: " + std::string(invariant));
}

inline void require(const testing::AssertionResult& holds, std::string_view invariant) {
    if (!holds)
        require(false, std::string(invariant) + ": " + holds.message());
}

template <typename Value>
Value valueOf(Result<Value> result, std::string_view invariant) {
    if (!result)
        require(false, std::string(invariant) + ": " + toEnglish(describe(result.error())));
    return std::move(*result);
}

inline void requireNoError(const Problems& problems, std::string_view invariant) {
    const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
    if (error != problems.end())
        require(false, std::string(invariant) + ": " + toEnglish(describe(*error)));
}

inline void requireProblemText(const Problem& problem) {
    require(!problem.id.empty() && !toEnglish(problem.cause).empty(), "a problem has an id and a cause");
}

inline void requireProblemText(const Problems& problems) {
    for (const Problem& problem : problems)
        requireProblemText(problem);
}

/// Whether `result` has a value. Also checks that each problem has an id and a cause.
template <typename Value>
bool accepted(const Result<Value>& result, const Problems& notes = {}) {
    requireProblemText(notes);
    if (!result)
        requireProblemText(result.error());
    return result.has_value();
}

inline void requireSameIds(const Problems& plain, const Problems& explained) {
    require(std::ranges::equal(plain, explained, {}, &Problem::id, &Problem::id),
            "the problems are the same with and without the tree");
}

inline void requireCovered(const FieldTree& fields, ByteSpan octets) {
    std::size_t end = 0;
    forEachLeaf(fields, [&end](const Field& leaf) {
        require(leaf.range.bit == end, "each leaf starts where the last one ends");
        end = leaf.range.end();
    });
    require(end == octets.size() * 8 && test::childrenFillParents(fields), "the leaves cover all bits");
}

}  // namespace ems::fuzz
