#pragma once

#include "core/base/bytes/bit_range.h"
#include "core/base/text/phrase.h"

#include <expected>
#include <span>

namespace ems {

enum class Severity : std::uint8_t {
    Note,     ///< Worth knowing; nothing is wrong.
    Warning,  ///< The job is done, but not quite as given.
    Error,    ///< The job, or this part of it, cannot be done.
};

/// The location of a problem. Each layer adds what it knows as the problem is passed up.
struct Place {
    std::string file;
    std::optional<std::size_t> line;      ///< From 1.
    std::optional<std::size_t> column;    ///< From 1.
    std::optional<std::size_t> offset;    ///< In a binary file, in octets from 0.
    std::string key;                      ///< In a document, such as "content[2].pixels".
    std::optional<std::size_t> position;  ///< In a message: 16-bit units and objects before it.
    std::optional<std::size_t> segment;   ///< The part number, from 1.
    std::optional<BitRange> bits;         ///< In a PDU.
};

struct Problem;

/// One kind of problem. Kinds are constants beside the code that finds them.
struct ProblemKind {
    std::string_view id;  ///< Stable: scripts match on it.
    Severity severity;
    std::string_view clause;  ///< Of TS 23.040, unless it names another standard.
    SourceText sourceText;

    template <typename... Arguments>
    Problem operator()(Arguments&&... arguments) const;
};

struct Problem {
    std::string_view id;
    Severity severity = Severity::Error;
    std::string_view clause;
    Phrase cause;
    Place place;

    Problem at(Place where) && {
        place = std::move(where);
        return std::move(*this);
    }
};

template <typename... Arguments>
Problem ProblemKind::operator()(Arguments&&... arguments) const {
    return {id, severity, clause, sourceText(std::forward<Arguments>(arguments)...), {}};
}

using Problems = std::vector<Problem>;

template <typename Value>
using Result = std::expected<Value, Problem>;

inline std::unexpected<Problem> fail(Problem problem) {
    return std::unexpected(std::move(problem));
}

bool hasError(std::span<const Problem> problems);
void append(Problems& to, std::span<const Problem> more);

/// "error", "warning" or "note".
SourceText nameOf(Severity severity);

/// Such as "in.txt, line 3, octet 12 (bit 96)"; empty when nothing is known.
Phrase describe(const Place& place);

/// Place, severity, cause and clause on one line.
Phrase describe(const Problem& problem);

/// A clause with the name of its standard.
std::string citation(std::string_view clause);

}  // namespace ems
