#pragma once

#include "core/base/fields/field.h"
#include "core/base/problems/problem.h"
#include "tests/support/tiling.h"

#include <algorithm>
#include <stdexcept>
#include <string>

/// What the targets ask of every parser.
namespace ems::fuzz {

inline void require(bool kept, std::string_view promise) {
    if (!kept)
        throw std::logic_error("not true: " + std::string(promise));
}

inline void require(const testing::AssertionResult& kept, std::string_view promise) {
    if (!kept)
        require(false, std::string(promise) + ": " + kept.message());
}

template <typename Value>
Value valueOf(Result<Value> result, std::string_view promise) {
    if (!result)
        require(false, std::string(promise) + ": " + english(describe(result.error())));
    return std::move(*result);
}

inline void requireNoError(const Problems& problems, std::string_view promise) {
    const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
    if (error != problems.end())
        require(false, std::string(promise) + ": " + english(describe(*error)));
}

inline void requireWords(const Problem& problem) {
    require(!problem.id.empty() && !english(problem.cause).empty(), "a problem has an id and a cause");
}

inline void requireWords(const Problems& problems) {
    for (const Problem& problem : problems)
        requireWords(problem);
}

/// Whether there is a value. Either way, what is said must have words.
template <typename Value>
bool accepted(const Result<Value>& result, const Problems& notes = {}) {
    requireWords(notes);
    if (!result)
        requireWords(result.error());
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
