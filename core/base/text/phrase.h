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
struct SourceText {
    const char* context = "";
    const char* source = "";
    bool hasPlural = false;

    template <typename... Arguments>
    Phrase operator()(Arguments&&... arguments) const;
};

/// Marks a text for Qt Linguist without using Qt. Both arguments must be literals.
constexpr SourceText say(const char* context, const char* source) {
    return {context, source, false};
}

/// Like say(), for a text with a plural: the first argument is %n, and "(s)" follows it.
constexpr SourceText sayN(const char* context, const char* source) {
    return {context, source, true};
}

/// A number, a user's text in UTF-8, or a phrase within the phrase.
struct PhraseArgument {
    std::variant<std::int64_t, std::string, std::shared_ptr<const Phrase>> value;

    template <std::integral Integer>
    PhraseArgument(Integer number) : value(static_cast<std::int64_t>(number)) {}
    PhraseArgument(std::string text) : value(std::move(text)) {}
    PhraseArgument(std::string_view text) : value(std::string(text)) {}
    PhraseArgument(const char* text) : value(std::string(text)) {}
    PhraseArgument(Phrase phrase);
    PhraseArgument(SourceText sourceText);
};

/// A source text with its arguments. It is translated and formatted only when shown, in the user's language.
struct Phrase {
    SourceText sourceText;
    std::vector<PhraseArgument> arguments;

    bool empty() const { return *sourceText.source == '\0'; }
};

template <typename... Arguments>
Phrase SourceText::operator()(Arguments&&... arguments) const {
    Phrase phrase{*this, {}};
    phrase.arguments.reserve(sizeof...(arguments));
    (phrase.arguments.emplace_back(std::forward<Arguments>(arguments)), ...);
    return phrase;
}

/// Text that needs no translation.
Phrase verbatim(std::string text);

/// Returns the translation of a source text; `count` is set if it has a plural.
using Translator = std::function<std::string(const SourceText&, std::optional<std::int64_t> count)>;

/// Translates the phrase and substitutes its arguments in one pass, so a "%2" in a user's text is left alone.
std::string formatPhrase(const Phrase& phrase, const Translator& translator);
std::string toEnglish(const Phrase& phrase);

/// Resolves each "(s)" in an English source text to singular or plural.
std::string englishPlural(std::string_view source, std::int64_t count);

}  // namespace ems
