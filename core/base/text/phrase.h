#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace ems {

struct Phrase;

/// The key of a translatable text: its English source, with %1, %2... where the arguments go.
struct Wording {
    const char* context = "";
    const char* source = "";
    bool counted = false;

    template <typename... Arguments>
    Phrase operator()(Arguments&&... arguments) const;
};

/// Marks a text for Qt Linguist without using Qt. Both arguments must be literals.
constexpr Wording say(const char* context, const char* source) {
    return {context, source, false};
}

/// Like say(), for a text with a plural: the first argument is %n, and "(s)" follows it.
constexpr Wording sayN(const char* context, const char* source) {
    return {context, source, true};
}

/// A number, a user's text in UTF-8, or a phrase within the phrase.
struct Argument {
    std::variant<std::int64_t, std::string, std::shared_ptr<const Phrase>> value;

    template <std::integral Integer>
    Argument(Integer number) : value(static_cast<std::int64_t>(number)) {}
    Argument(std::string text) : value(std::move(text)) {}
    Argument(std::string_view text) : value(std::string(text)) {}
    Argument(const char* text) : value(std::string(text)) {}
    Argument(Phrase phrase);
    Argument(Wording wording);
};

/// A text that is put into words only when shown, and so in the reader's language.
struct Phrase {
    Wording wording;
    std::vector<Argument> arguments;

    bool empty() const { return *wording.source == '\0'; }
};

template <typename... Arguments>
Phrase Wording::operator()(Arguments&&... arguments) const {
    Phrase phrase{*this, {}};
    phrase.arguments.reserve(sizeof...(arguments));
    (phrase.arguments.emplace_back(std::forward<Arguments>(arguments)), ...);
    return phrase;
}

/// Text that needs no translation.
Phrase verbatim(std::string text);

/// Finds the template for a wording; `count` is set when it has a plural.
using Translator = std::function<std::string(const Wording&, std::optional<std::int64_t> count)>;

/// Arguments are put in once: a "%2" in a user's text stays as it is.
std::string spell(const Phrase& phrase, const Translator& translator);
std::string english(const Phrase& phrase);

/// Settles each "(s)" in an English source text.
std::string englishPlural(std::string_view source, std::int64_t count);

}  // namespace ems
