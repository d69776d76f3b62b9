#include "core/document/advice/odd_characters.h"

#include "core/base/text/unicode.h"

#include <QChar>

#include <algorithm>
#include <array>

namespace ems {

namespace {

/// Where a character has a job to do.
enum class Need : std::uint8_t { Never, Script, ScriptOrEmoji, RightToLeft, Variant, Flag, Mark, Hangul };

struct OddRange {
    char32_t first = 0;
    char32_t last = 0;
    Wording name;
    std::u16string_view replacement;
    Need need = Need::Never;
};

constexpr Wording kOddQuote = say("Advice", "typographic quote");
constexpr Wording kOddDash = say("Advice", "dash");
constexpr Wording kOddSpace = say("Advice", "odd space");
constexpr Wording kOddBreak = say("Advice", "odd line break");
constexpr Wording kOddControl = say("Advice", "control character");
constexpr Wording kOddDirection = say("Advice", "direction mark");
constexpr Wording kOddSelector = say("Advice", "variation selector");
constexpr Wording kOddFiller = say("Advice", "Hangul filler");

constexpr auto kFancyRanges = std::to_array<OddRange>({
    {0x09, 0x09, say("Advice", "tab"), u" "},
    {0x85, 0x85, kOddBreak, u"\n"},
    {0xA0, 0xA0, say("Advice", "no-break space"), u" "},
    {0xAB, 0xAB, kOddQuote, u"\""},
    {0xBB, 0xBB, kOddQuote, u"\""},
    {0x2000, 0x200A, kOddSpace, u" "},
    {0x2010, 0x2015, kOddDash, u"-"},
    {0x2018, 0x201B, kOddQuote, u"'"},
    {0x201C, 0x201F, kOddQuote, u"\""},
    {0x2026, 0x2026, say("Advice", "ellipsis"), u"..."},
    {0x2028, 0x2029, kOddBreak, u"\n"},
    {0x202F, 0x202F, kOddSpace, u" "},
    {0x2032, 0x2032, kOddQuote, u"'"},
    {0x2033, 0x2033, kOddQuote, u"\""},
    {0x2039, 0x203A, kOddQuote, u"'"},
    {0x205F, 0x205F, kOddSpace, u" "},
    {0x2212, 0x2212, kOddDash, u"-"},
    {0x3000, 0x3000, kOddSpace, u" "},
});

constexpr auto kInvisibleRanges = std::to_array<OddRange>({
    {0x00, 0x08, kOddControl},
    {0x0B, 0x0B, kOddControl},
    {0x0E, 0x1F, kOddControl},
    {0x7F, 0x84, kOddControl},
    {0x86, 0x9F, kOddControl},
    {0xAD, 0xAD, say("Advice", "soft hyphen")},
    {0x034F, 0x034F, say("Advice", "combining grapheme joiner"), {}, Need::Mark},
    {0x061C, 0x061C, kOddDirection, {}, Need::RightToLeft},
    {0x180E, 0x180E, say("Advice", "Mongolian vowel separator"), {}, Need::Script},
    {0x200B, 0x200B, say("Advice", "zero width space"), {}, Need::Script},
    {0x200C, 0x200C, say("Advice", "zero width non-joiner"), {}, Need::Script},
    {0x200D, 0x200D, say("Advice", "zero width joiner"), {}, Need::ScriptOrEmoji},
    {0x200E, 0x200F, kOddDirection, {}, Need::RightToLeft},
    {0x202A, 0x202E, kOddDirection, {}, Need::RightToLeft},
    {0x2060, 0x2060, say("Advice", "word joiner"), {}, Need::Script},
    {0x2061, 0x2064, say("Advice", "invisible operator")},
    {0x2066, 0x2069, kOddDirection, {}, Need::RightToLeft},
    {0x3164, 0x3164, kOddFiller, {}, Need::Hangul},
    {0xFE00, 0xFE0F, kOddSelector, {}, Need::Variant},
    {0xFEFF, 0xFEFF, say("Advice", "byte order mark")},
    {0xFFA0, 0xFFA0, kOddFiller, {}, Need::Hangul},
    {0xE0000, 0xE007F, say("Advice", "tag character"), {}, Need::Flag},
    {0xE0100, 0xE01EF, kOddSelector, {}, Need::Variant},
});

constexpr char32_t kBlackFlag = 0x1F3F4;
constexpr char32_t kKeycap = 0x20E3;

const OddRange* rangeOf(char32_t character, std::span<const OddRange> ranges) {
    const auto found = std::ranges::lower_bound(ranges, character, {}, &OddRange::last);
    return found != ranges.end() && found->first <= character ? &*found : nullptr;
}

/// Those that are written with joiners, or with no spaces between words.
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

struct Surroundings {
    char32_t base = 0;  ///< The last character before it that is neither invisible nor a borrowed mark.
    char32_t next = 0;
    bool rightToLeft = false;
};

bool isNeeded(Need need, const Surroundings& around) {
    const bool shaped = isShapedScript(around.base) || isShapedScript(around.next);
    switch (need) {
    case Need::Script: return shaped;
    case Need::ScriptOrEmoji: return shaped || (isPictograph(around.base) && isPictograph(around.next));
    case Need::RightToLeft: return around.rightToLeft;
    case Need::Variant:
        return around.next == kKeycap ||
               (around.base > 0x7F && QChar::script(around.base) != QChar::Script_Latin);
    case Need::Flag: return around.base == kBlackFlag;
    case Need::Mark: return QChar::isMark(around.next);
    case Need::Hangul: return QChar::script(around.base) == QChar::Script_Hangul;
    case Need::Never: break;
    }
    return false;
}

/// `text` stands at `offset` of what was searched. Takes the oddities within it off the front of `oddities`.
std::u16string replaced(std::u16string_view text, std::size_t offset, std::span<const Oddity>& oddities) {
    std::u16string result;
    std::size_t done = 0;
    for (; !oddities.empty() && oddities.front().index < offset + text.size();
         oddities = oddities.subspan(1)) {
        const std::size_t index = oddities.front().index - offset;
        result.append(text.substr(done, index - done)).append(oddities.front().replacement);
        done = index + unitsAt(text, index);
    }
    return result.append(text.substr(done));
}

Phrase nameIn(std::u16string_view text, const Oddity& oddity) {
    return say("Advice", "%1 (%2)")(oddity.name, codePointName(codePointAt(text, oddity.index)));
}

void replaceInTitle(Link& link, std::size_t position, OddityFinder find, std::vector<AdvicePlace>& places) {
    const std::vector<Oddity> oddities = find(link.title);
    for (const Oddity& oddity : oddities)
        places.push_back({{position, position + 1}, nameIn(link.title, oddity)});
    std::span<const Oddity> rest = oddities;
    link.title = replaced(link.title, 0, rest);
}

}  // namespace

std::vector<Oddity> findFancyPunctuation(std::u16string_view text) {
    std::vector<Oddity> found;
    for (std::size_t index = 0; index < text.size(); ++index)
        if (const OddRange* range = rangeOf(text[index], kFancyRanges))
            found.push_back({index, range->name, range->replacement});
    return found;
}

std::vector<Oddity> findInvisibleCharacters(std::u16string_view text) {
    std::vector<Oddity> found;
    Surroundings around{.rightToLeft = hasRightToLeft(text)};
    for (std::size_t index = 0, next = 0; index < text.size(); index = next) {
        const char32_t character = codePointAt(text, index);
        next = index + unitsAt(text, index);
        around.next = next < text.size() ? codePointAt(text, next) : 0;
        const OddRange* range = rangeOf(character, kInvisibleRanges);
        if (range && !isNeeded(range->need, around))
            found.push_back({index, range->name, {}});
        else if (!range && QChar::script(character) != QChar::Script_Inherited)
            around.base = character;
    }
    return found;
}

std::vector<Oddity> findAllOddities(std::u16string_view text) {
    std::vector<Oddity> all;
    std::ranges::merge(findFancyPunctuation(text), findInvisibleCharacters(text), std::back_inserter(all), {},
                       &Oddity::index, &Oddity::index);
    return all;
}

std::vector<AdvicePlace> replaceOddities(Content& content, OddityFinder find) {
    // A change of style does not end a word or an emoji, so all is searched at once.
    std::u16string whole;
    for (const Item& item : content) {
        const auto* run = std::get_if<TextRun>(&item);
        whole += run ? std::u16string_view(run->text) : u" ";
    }
    const std::vector<Oddity> oddities = find(whole);
    std::vector<AdvicePlace> places;
    places.reserve(oddities.size());
    for (const Oddity& oddity : oddities)
        places.push_back(
            {{oddity.index, oddity.index + unitsAt(whole, oddity.index)}, nameIn(whole, oddity)});

    Content changed;
    std::span<const Oddity> rest = oddities;
    std::size_t position = 0;
    for (Item& item : content) {
        const std::size_t length = lengthOf(item);
        if (const auto* run = std::get_if<TextRun>(&item)) {
            appendText(changed, replaced(run->text, position, rest), run->style);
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
