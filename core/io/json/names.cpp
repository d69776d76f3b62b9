#include "core/io/json/names.h"

#include <QLatin1StringView>

namespace ems::names {

bool sameWord(std::string_view one, std::string_view other) {
    const auto view = [](std::string_view word) { return QLatin1StringView(word.begin(), word.end()); };
    return one.size() == other.size() && view(one).compare(view(other), Qt::CaseInsensitive) == 0;
}

std::string listOf(std::span<const std::string_view> words) {
    std::string list;
    for (const std::string_view word : words)
        if (!word.empty())
            list.append(list.empty() ? "" : ", ").append(word);
    return list;
}

Vocabulary<std::size_t> profileIndex() {
    static const std::vector<std::string_view> words = [] {
        std::vector<std::string_view> all;
        for (const Profile& profile : profiles())
            all.push_back(profile.name);
        return all;
    }();
    return {words};
}

}  // namespace ems::names
