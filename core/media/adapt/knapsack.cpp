#include "core/media/adapt/knapsack.h"

#include <algorithm>
#include <map>
#include <ranges>

namespace ems {

namespace {

constexpr int kCostSteps = 512;
constexpr std::size_t kMaxTrials = 300;
/// A costlier choice can fit where a cheaper one does not, so this many more are tried.
constexpr std::size_t kTrialsPastLimit = 24;

KnapsackChoice choiceBy(std::span<const KnapsackGroup> groups, auto rank) {
    KnapsackChoice choice;
    for (const KnapsackGroup& group : groups)
        choice.push_back(std::ranges::min_element(group, {}, rank) - group.begin());
    return choice;
}

/// The most valuable choice for each total cost, by rising cost and value (dynamic programming).
std::vector<KnapsackChoice> efficientChoices(std::span<const KnapsackGroup> groups, int capacity) {
    struct Cell {
        double value = -1;
        std::size_t option = 0;
    };
    const int unit = capacity / kCostSteps + 1;
    const int steps = capacity / unit + 1;
    const auto stepsOf = [unit](const KnapsackOption& option) { return (option.cost + unit / 2) / unit; };
    std::vector table(groups.size() + 1, std::vector<Cell>(steps));
    table[0][0].value = 0;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (int before = 0; before < steps; ++before) {
            for (std::size_t index = 0; table[group][before].value >= 0 && index < groups[group].size();
                 ++index) {
                const int after = before + stepsOf(groups[group][index]);
                const double value = table[group][before].value + groups[group][index].value;
                if (after < steps && value > table[group + 1][after].value)
                    table[group + 1][after] = {value, index};
            }
        }
    }
    std::vector<KnapsackChoice> choices;
    double best = -1;
    for (int total = 0; total < steps; ++total) {
        if (table.back()[total].value <= best)
            continue;
        best = table.back()[total].value;
        KnapsackChoice& choice = choices.emplace_back(groups.size());
        for (int group = static_cast<int>(groups.size()) - 1, left = total; group >= 0; --group) {
            choice[group] = table[group + 1][left].option;
            left -= stepsOf(groups[group][choice[group]]);
        }
    }
    return choices;
}

class KnapsackSearch {
public:
    KnapsackSearch(std::span<const KnapsackGroup> groups, int capacity,
                   const std::function<bool(const KnapsackChoice&)>& fits)
        : m_groups(groups), m_capacity(capacity), m_fits(fits) {}

    std::optional<KnapsackChoice> run() && {
        const auto byValue = [](const KnapsackOption& each) { return std::pair(-each.value, each.cost); };
        if (attempt(choiceBy(m_groups, byValue)))
            return m_best;
        attempt(cheapestChoice(m_groups));
        const std::vector<KnapsackChoice> choices = efficientChoices(m_groups, m_capacity);
        auto next = std::ranges::partition_point(choices, [this](const auto& each) { return attempt(each); });
        for (std::size_t trial = 0; trial < kTrialsPastLimit && next != choices.end(); ++trial)
            attempt(*next++);
        while (improveOneGroup()) {
        }
        return m_best;
    }

private:
    KnapsackOption sumOf(const KnapsackChoice& choice) const {
        KnapsackOption sum;
        for (std::size_t group = 0; group < choice.size(); ++group) {
            sum.cost += m_groups[group][choice[group]].cost;
            sum.value += m_groups[group][choice[group]].value;
        }
        return sum;
    }

    bool attempt(const KnapsackChoice& choice) {
        if (const auto known = m_tried.find(choice); known != m_tried.end())
            return known->second;
        if (m_tried.size() >= kMaxTrials)
            return false;
        const bool fits = m_tried[choice] = m_fits(choice);
        if (fits && (!m_best || sumOf(choice).value > sumOf(*m_best).value))
            m_best = choice;
        return fits;
    }

    /// Uses what room is left, the largest gain first.
    bool improveOneGroup() {
        const KnapsackChoice start = m_best.value_or(cheapestChoice(m_groups));
        std::vector<std::pair<double, KnapsackChoice>> better;
        for (std::size_t group = 0; group < start.size(); ++group) {
            for (std::size_t option = 0; option < m_groups[group].size(); ++option) {
                const double gain = m_groups[group][option].value - m_groups[group][start[group]].value;
                KnapsackChoice choice = start;
                choice[group] = option;
                if (gain > 0 && sumOf(choice).cost <= m_capacity)
                    better.emplace_back(gain, std::move(choice));
            }
        }
        std::ranges::sort(better, std::greater());
        return std::ranges::any_of(better, [this](const auto& each) { return attempt(each.second); });
    }

    std::span<const KnapsackGroup> m_groups;
    int m_capacity;
    const std::function<bool(const KnapsackChoice&)>& m_fits;
    std::map<KnapsackChoice, bool> m_tried;
    std::optional<KnapsackChoice> m_best;
};

}  // namespace

KnapsackChoice cheapestChoice(std::span<const KnapsackGroup> groups) {
    return choiceBy(groups, [](const KnapsackOption& each) { return std::pair(each.cost, each.value); });
}

std::optional<KnapsackChoice> chooseMostValuable(std::span<const KnapsackGroup> groups, int capacity,
                                                 const std::function<bool(const KnapsackChoice&)>& fits) {
    return KnapsackSearch(groups, capacity, fits).run();
}

}  // namespace ems
