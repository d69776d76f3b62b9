#include "core/io/logs/message_order.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace ems {

namespace {

/// Enough to tell texts apart, and it bounds the memory that sorting takes.
constexpr qsizetype kSortedCharacters = 40;

std::optional<std::int64_t> instantOf(const std::optional<Timestamp>& time) {
    using namespace std::chrono;
    if (!time || !time->isValid())
        return std::nullopt;
    const sys_seconds instant = sys_days(year(time->year) / time->month / time->day) + hours(time->hour) +
                                minutes(time->minute - 15 * time->zoneQuarters) + seconds(time->second);
    return instant.time_since_epoch().count();
}

std::optional<std::string> sortableText(const QString& text) {
    return text.isEmpty() ? std::nullopt
                          : std::optional(text.left(kSortedCharacters).toCaseFolded().toStdString());
}

/// `valueOf` gives an optional value for the number of a message.
std::vector<std::uint32_t> sortedByValue(const MessageSet& messages, bool descending, const auto& valueOf) {
    using Entry = std::pair<typename decltype(valueOf(0UZ))::value_type, std::uint32_t>;
    std::vector<Entry> entries;
    std::vector<std::uint32_t> numbers;
    messages.forEach([&](std::size_t message) {
        if (auto value = valueOf(message))
            entries.emplace_back(std::move(*value), static_cast<std::uint32_t>(message));
        else
            numbers.push_back(static_cast<std::uint32_t>(message));
    });
    std::ranges::sort(entries, [descending](const Entry& one, const Entry& other) {
        return one.first == other.first ? one.second < other.second : (one.first < other.first) != descending;
    });
    numbers.insert(numbers.begin(), entries.size(), 0);
    std::ranges::transform(entries, numbers.begin(), &Entry::second);
    return numbers;
}

}  // namespace

std::vector<std::uint32_t> sortMessages(const LogIndex& log, const MessageSet& messages,
                                        MessageSorting sorting) {
    const auto by = [&](const auto& valueOf) {
        return sortedByValue(messages, sorting.descending,
                             [&](std::size_t message) { return valueOf(log.summaryOf(message)); });
    };
    using enum MessageSortKey;
    switch (sorting.key) {
    case State: return by([](const MessageSummary& each) { return std::optional(each.state); });
    case Type: return by([](const MessageSummary& each) { return each.type; });
    case Time: return by([](const MessageSummary& each) { return instantOf(each.time); });
    case Address: return by([](const MessageSummary& each) { return sortableText(each.address); });
    case Status: return by([](const MessageSummary& each) { return each.status; });
    case Text: return by([](const MessageSummary& each) { return sortableText(each.text); });
    case Position: break;
    }
    if (!sorting.descending)
        return {};
    return sortedByValue(messages, true, [](std::size_t message) { return std::optional(message); });
}

}  // namespace ems
