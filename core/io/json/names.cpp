#include "core/io/json/names.h"

#include <QLatin1StringView>

namespace ems::names {

bool equalsIgnoringCase(std::string_view one, std::string_view other) {
    const auto view = [](std::string_view word) { return QLatin1StringView(word.begin(), word.end()); };
    return one.size() == other.size() && view(one).compare(view(other), Qt::CaseInsensitive) == 0;
}

std::string joinWords(std::span<const std::string_view> words) {
    std::string list;
    for (const std::string_view word : words)
        if (!word.empty())
            list.append(list.empty() ? "" : ", ").append(word);
    return list;
}

EnumNames<std::size_t> profileIndex() {
    static const std::vector<std::string_view> words = [] {
        std::vector<std::string_view> all;
        for (const TargetProfile& profile : profiles())
            all.push_back(profile.name);
        return all;
    }();
    return {words};
}

}  // namespace ems::names
