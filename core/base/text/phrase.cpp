#include "core/base/text/phrase.h"

#include "core/base/bytes/overloaded.h"
#include "core/base/text/strings.h"

namespace ems {

PhraseArgument::PhraseArgument(Phrase phrase) : value(std::make_shared<const Phrase>(std::move(phrase))) {}

PhraseArgument::PhraseArgument(SourceText sourceText) : PhraseArgument(sourceText()) {}

Phrase verbatim(std::string text) {
    return SourceText{.source = "%1"}(std::move(text));
}

namespace {

/// A text may come from a message, a file or a modem.
std::string formatArgument(const PhraseArgument& argument, const Translator& translator) {
    return std::visit(Overloaded{[](std::int64_t number) { return std::to_string(number); },
                                 [](const std::string& text) { return withVisibleControls(text); },
                                 [&](const std::shared_ptr<const Phrase>& inner) {
                                     return formatPhrase(*inner, translator);
                                 }},
                      argument.value);
}

/// The argument that the character after a percent sign stands for.
const PhraseArgument* argumentFor(const Phrase& phrase, char marker) {
    std::size_t index = phrase.arguments.size();
    if (marker == 'n' && phrase.sourceText.hasPlural)
        index = 0;
    else if (marker >= '1' && marker <= '9')
        index = static_cast<std::size_t>(marker - '1') + (phrase.sourceText.hasPlural ? 1 : 0);
    return index < phrase.arguments.size() ? &phrase.arguments[index] : nullptr;
}

}  // namespace

std::string formatPhrase(const Phrase& phrase, const Translator& translator) {
    std::optional<std::int64_t> count;
    if (const PhraseArgument* counter = argumentFor(phrase, 'n'))
        count = std::get<std::int64_t>(counter->value);
    const std::string pattern = translator(phrase.sourceText, count);

    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (const PhraseArgument* argument =
                pattern[i] == '%' ? argumentFor(phrase, pattern[i + 1]) : nullptr) {
            text += formatArgument(*argument, translator);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

std::string toEnglish(const Phrase& phrase) {
    return formatPhrase(phrase, [](const SourceText& sourceText, std::optional<std::int64_t> count) {
        return count ? englishPlural(sourceText.source, *count) : sourceText.source;
    });
}

std::string englishPlural(std::string_view source, std::int64_t count) {
    constexpr std::string_view kMark = "(s)";
    std::string text;
    for (auto at = source.find(kMark); at != std::string_view::npos; at = source.find(kMark)) {
        text.append(source.substr(0, at)).append(count == 1 ? 0 : 1, 's');
        source.remove_prefix(at + kMark.size());
    }
    return text.append(source);
}

}  // namespace ems
