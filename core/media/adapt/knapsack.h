#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace ems {

struct KnapsackOption {
    int cost = 0;
    double value = 0;
};

/// One option of each group is chosen. No group is empty.
using KnapsackGroup = std::vector<KnapsackOption>;
/// For each group, the index of an option.
using KnapsackChoice = std::vector<std::size_t>;

KnapsackChoice cheapestChoice(std::span<const KnapsackGroup> groups);

/// The most valuable choice that is found to fit. The costs only guide the search, and `capacity` bounds
/// them: `fits` has the last word, since header elements do not fill their segments exactly. It is asked a
/// few hundred times at most.
std::optional<KnapsackChoice> chooseMostValuable(std::span<const KnapsackGroup> groups, int capacity,
                                                 const std::function<bool(const KnapsackChoice&)>& fits);

}  // namespace ems
