#include "core/document/advice/special_characters.h"

#include "core/base/text/unicode.h"

#include <QChar>

#include <algorithm>
#include <array>

namespace ems {

namespace {

/// The context in which an invisible character is needed.
enum class RequiredContext : std::uint8_t {
    Never,
    Script,
    ScriptOrEmoji,
    RightToLeft,
    Variant,
    Flag,
    Mark,
    Hangul
};

struct SpecialCharacterRange {
    char32_t first = 0;
    char32_t last = 0;
    SourceText name;
    std::u16string_view replacement;
    RequiredContext requiredContext = RequiredContext::Never;
};

constexpr SourceText kQuoteName = say("Advice", "typographic quote");
constexpr SourceText kDashName = say("Advice", "dash");
constexpr SourceText kSpaceName = say("Advice", "special space");
constexpr SourceText kLineBreakName = say("Advice", "special line break");
constexpr SourceText kControlName = say("Advice", "control character");
constexpr SourceText kDirectionMarkName = say("Advice", "direction mark");
constexpr SourceText kSelectorName = say("Advice", "variation selector");
constexpr SourceText kFillerName = say("Advice", "Hangul filler");

constexpr auto kTypographicRanges = std::to_array<SpecialCharacterRange>({
    {0x09, 0x09, say("Advice", "tab"), u" "},
    {0x85, 0x85, kLineBreakName, u"\n"},
    {0xA0, 0xA0, say("Advice", "no-break space"), u" "},
    {0xAB, 0xAB, kQuoteName, u"\""},
    {0xBB, 0xBB, kQuoteName, u"\""},
    {0x2000, 0x200A, kSpaceName, u" "},
    {0x2010, 0x2015, kDashName, u"-"},
    {0x2018, 0x201B, kQuoteName, u"'"},
    {0x201C, 0x201F, kQuoteName, u"\""},
    {0x2026, 0x2026, say("Advice", "ellipsis"), u"..."},
    {0x2028, 0x2029, kLineBreakName, u"\n"},
    {0x202F, 0x202F, kSpaceName, u" "},
    {0x2032, 0x2032, kQuoteName, u"'"},
    {0x2033, 0x2033, kQuoteName, u"\""},
    {0x2039, 0x203A, kQuoteName, u"'"},
    {0x205F, 0x205F, kSpaceName, u" "},
    {0x2212, 0x2212, kDashName, u"-"},
    {0x3000, 0x3000, kSpaceName, u" "},
});

constexpr auto kInvisibleRanges = std::to_array<SpecialCharacterRange>({
    {0x00, 0x08, kControlName},
    {0x0B, 0x0B, kControlName},
    {0x0E, 0x1F, kControlName},
    {0x7F, 0x84, kControlName},
    {0x86, 0x9F, kControlName},
    {0xAD, 0xAD, say("Advice", "soft hyphen")},
    {0x034F, 0x034F, say("Advice", "combining grapheme joiner"), {}, RequiredContext::Mark},
    {0x061C, 0x061C, kDirectionMarkName, {}, RequiredContext::RightToLeft},
    {0x180E, 0x180E, say("Advice", "Mongolian vowel separator"), {}, RequiredContext::Script},
    {0x200B, 0x200B, say("Advice", "zero width space"), {}, RequiredContext::Script},
    {0x200C, 0x200C, say("Advice", "zero width non-joiner"), {}, RequiredContext::Script},
    {0x200D, 0x200D, say("Advice", "zero width joiner"), {}, RequiredContext::ScriptOrEmoji},
    {0x200E, 0x200F, kDirectionMarkName, {}, RequiredContext::RightToLeft},
    {0x202A, 0x202E, kDirectionMarkName, {}, RequiredContext::RightToLeft},
    {0x2060, 0x2060, say("Advice", "word joiner"), {}, RequiredContext::Script},
    {0x2061, 0x2064, say("Advice", "invisible operator")},
    {0x2066, 0x2069, kDirectionMarkName, {}, RequiredContext::RightToLeft},
    {0x3164, 0x3164, kFillerName, {}, RequiredContext::Hangul},
    {0xFE00, 0xFE0F, kSelectorName, {}, RequiredContext::Variant},
    {0xFEFF, 0xFEFF, say("Advice", "byte order mark")},
    {0xFFA0, 0xFFA0, kFillerName, {}, RequiredContext::Hangul},
    {0xE0000, 0xE007F, say("Advice", "tag character"), {}, RequiredContext::Flag},
    {0xE0100, 0xE01EF, kSelectorName, {}, RequiredContext::Variant},
});

constexpr char32_t kBlackFlag = 0x1F3F4;
constexpr char32_t kKeycap = 0x20E3;

const SpecialCharacterRange* rangeOf(char32_t character, std::span<const SpecialCharacterRange> ranges) {
    const auto found = std::ranges::lower_bound(ranges, character, {}, &SpecialCharacterRange::last);
    return found != ranges.end() && found->first <= character ? &*found : nullptr;
}

/// Whether the character's script is written with joiners, or without spaces between words.
bool isShapedScript(char32_t character) {
    constexpr std::array kUnshaped{QChar::Script_Unknown, QChar::Script_Inherited, QChar::Script_Common,
                                   QChar::Script_Latin,   QChar::Script_Greek,     QChar::Script_Cyrillic,
                                   QChar::Script_Han,     QChar::Script_Hiragana,  QChar::Script_Katakana,
                                   QChar::Script_Hangul};
    return std::ranges::find(kUnshaped, QChar::script(character)) == kUnshaped.end();
}

/// By block, so that emoji newer than Qt's tables count too.
bool isPictograph(char32_t character) {
    return (character >= 0x2190 && character < 0x2C00) || (character >= 0x1F000 && character < 0x1FB00);
}

bool hasRightToLeft(std::u16string_view text) {
    for (std::size_t index = 0; index < text.size(); index += unitsAt(text, index))
        if (const char32_t each = codePointAt(text, index);
            QChar::isLetter(each) &&
            (QChar::direction(each) == QChar::DirR || QChar::direction(each) == QChar::DirAL))
            return true;
    return false;
}

struct CharacterContext {
    char32_t base = 0;  ///< The last preceding character that is neither invisible nor of Script_Inherited.
    char32_t next = 0;
    bool rightToLeft = false;
};

bool isNeeded(RequiredContext requiredContext, const CharacterContext& context) {
    const bool shaped = isShapedScript(context.base) || isShapedScript(context.next);
    switch (requiredContext) {
    case RequiredContext::Script: return shaped;
    case RequiredContext::ScriptOrEmoji:
        return shaped || (isPictograph(context.base) && isPictograph(context.next));
    case RequiredContext::RightToLeft: return context.rightToLeft;
    case RequiredContext::Variant:
        return context.next == kKeycap ||
               (context.base > 0x7F && QChar::script(context.base) != QChar::Script_Latin);
    case RequiredContext::Flag: return context.base == kBlackFlag;
    case RequiredContext::Mark: return QChar::isMark(context.next);
    case RequiredContext::Hangul: return QChar::script(context.base) == QChar::Script_Hangul;
    case RequiredContext::Never: break;
    }
    return false;
}

/// `text` starts at `offset` in the searched string. Consumes the entries within it from the front of
/// `specials`.
std::u16string applyReplacements(std::u16string_view text, std::size_t offset,
                                 std::span<const SpecialCharacter>& specials) {
    std::u16string result;
    std::size_t done = 0;
    for (; !specials.empty() && specials.front().index < offset + text.size();
         specials = specials.subspan(1)) {
        const std::size_t index = specials.front().index - offset;
        result.append(text.substr(done, index - done)).append(specials.front().replacement);
        done = index + unitsAt(text, index);
    }
    return result.append(text.substr(done));
}

Phrase describeCharacter(std::u16string_view text, const SpecialCharacter& special) {
    return say("Advice", "%1 (%2)")(special.name, codePointName(codePointAt(text, special.index)));
}

void replaceInTitle(Link& link, std::size_t position, SpecialCharacterFinder find,
                    std::vector<AdvicePlace>& places) {
    for (AdvicePlace& place : replaceSpecialCharacters(link.title, find))
        places.push_back({{position, position + 1}, std::move(place.description)});
}

}  // namespace

std::vector<SpecialCharacter> findTypographicPunctuation(std::u16string_view text) {
    std::vector<SpecialCharacter> found;
    for (std::size_t index = 0; index < text.size(); ++index)
        if (const SpecialCharacterRange* range = rangeOf(text[index], kTypographicRanges))
            found.push_back({index, range->name, range->replacement});
    return found;
}

std::vector<SpecialCharacter> findInvisibleCharacters(std::u16string_view text) {
    std::vector<SpecialCharacter> found;
    CharacterContext context{.rightToLeft = hasRightToLeft(text)};
    for (std::size_t index = 0, next = 0; index < text.size(); index = next) {
        const char32_t character = codePointAt(text, index);
        next = index + unitsAt(text, index);
        context.next = next < text.size() ? codePointAt(text, next) : 0;
        const SpecialCharacterRange* range = rangeOf(character, kInvisibleRanges);
        if (range && !isNeeded(range->requiredContext, context))
            found.push_back({index, range->name, {}});
        else if (!range && QChar::script(character) != QChar::Script_Inherited)
            context.base = character;
    }
    return found;
}

std::vector<SpecialCharacter> findAllSpecialCharacters(std::u16string_view text) {
    std::vector<SpecialCharacter> all;
    std::ranges::merge(findTypographicPunctuation(text), findInvisibleCharacters(text),
                       std::back_inserter(all), {}, &SpecialCharacter::index, &SpecialCharacter::index);
    return all;
}

std::vector<AdvicePlace> replaceSpecialCharacters(Content& content, SpecialCharacterFinder find) {
    // A change of style does not end a word or an emoji, so all is searched at once.
    std::u16string whole;
    for (const ContentItem& item : content) {
        const auto* run = std::get_if<TextRun>(&item);
        whole += run ? std::u16string_view(run->text) : u" ";
    }
    const std::vector<SpecialCharacter> specials = find(whole);
    std::vector<AdvicePlace> places;
    places.reserve(specials.size());
    for (const SpecialCharacter& special : specials)
        places.push_back({{special.index, special.index + unitsAt(whole, special.index)},
                          describeCharacter(whole, special)});

    Content changed;
    std::span<const SpecialCharacter> rest = specials;
    std::size_t position = 0;
    for (ContentItem& item : content) {
        const std::size_t length = lengthOf(item);
        if (const auto* run = std::get_if<TextRun>(&item)) {
            appendText(changed, applyReplacements(run->text, position, rest), run->style);
        } else {
            if (auto* link = std::get_if<Link>(&std::get<Object>(item).media))
                replaceInTitle(*link, position, find, places);
            changed.push_back(std::move(item));
        }
        position += length;
    }
    content = std::move(changed);
    std::ranges::stable_sort(places, {}, [](const AdvicePlace& place) { return place.range.begin; });
    return places;
}

}  // namespace ems
