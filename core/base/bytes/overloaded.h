#pragma once

#include <concepts>

namespace ems {

/// Joins lambdas into one visitor for std::visit.
template <typename... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};

/// Lets alternatives share a case, as in `[](const OneOf<A, B> auto&)`. Unlike a plain `auto`, it leaves a
/// new alternative unhandled, so that the compiler points to it.
template <typename Type, typename... Alternatives>
concept OneOf = (std::same_as<Type, Alternatives> || ...);

}  // namespace ems
