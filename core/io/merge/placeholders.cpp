#include "core/io/merge/placeholders.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"

#include <QString>
#include <QUrl>

#include <algorithm>
#include <ranges>

namespace ems {

namespace {

constexpr ProblemKind kStrayBraces{
    "merge-braces", Severity::Warning, "",
    say("Problem", "“%1” is not a whole placeholder such as {{name}}, and is sent as it is.")};
constexpr ProblemKind kPlaceholderInCard{
    "merge-braces", Severity::Warning, "",
    say("Problem", "Placeholders are not filled in within a card, which is sent as it is.")};

constexpr std::u16string_view kOpening = u"{{";
constexpr std::u16string_view kClosing = u"}}";
constexpr std::u16string_view kWordEnds = u" \n\uFFFC";

struct PlaceholderMatch {
    ContentRange range;  ///< With the braces.
    std::size_t nameBegin = 0;
    std::string name;
    bool inWrittenUrl = false;  ///< Within a word such as https://example.org/.
};

/// A handset offers to open a URL that is written in the text, as that of a link is where links are lacking.
void markWrittenUrls(std::u16string_view text, std::vector<PlaceholderMatch>& matches) {
    std::size_t from = 0;
    bool inUrl = false;
    for (PlaceholderMatch& match : matches) {
        const std::u16string_view before = text.substr(from, match.range.begin - from);
        const std::size_t word = before.find_last_of(kWordEnds) + 1;
        inUrl = (inUrl && word == 0) || before.substr(word).contains(u"://");
        match.inWrittenUrl = inUrl;
        from = match.range.end;
    }
}

std::u16string percentEncoded(const std::u16string& cell) {
    return QString::fromLatin1(QUrl::toPercentEncoding(QString::fromStdU16String(cell))).toStdU16String();
}

/// Keeps the delimiters and the escapes that a URL has (RFC 3986, 2.2).
std::u16string asWholeUrl(const std::u16string& cell) {
    QByteArray encoded = QUrl::toPercentEncoding(QString::fromStdU16String(cell), ":/?#[]@!$&'()*+,;=");
    return QString::fromLatin1(encoded.replace("%25", "%")).toStdU16String();
}

/// A name holds no brace, line break or object, so of "{{{a}}}" the outer braces are text.
std::vector<PlaceholderMatch> matchPlaceholders(std::u16string_view text) {
    std::vector<PlaceholderMatch> matches;
    for (std::size_t at = text.find(kOpening); at != std::u16string_view::npos;
         at = text.find(kOpening, at + 1)) {
        const std::size_t begin = at + kOpening.size();
        const std::size_t end = text.find_first_of(u"{}\r\n\uFFFC", begin);
        if (end == std::u16string_view::npos || !text.substr(end).starts_with(kClosing))
            continue;
        if (const QStringView name = QStringView(text.substr(begin, end - begin)).trimmed(); !name.isEmpty())
            matches.push_back({{at, end + kClosing.size()},
                               static_cast<std::size_t>(name.utf16() - text.data()),
                               name.toUtf8().toStdString()});
    }
    markWrittenUrls(text, matches);
    return matches;
}

/// Calls `visit` with the text, and then with the title and the URL of each link.
void forEachText(const Content& content, const auto& visit) {
    visit(textByPosition(content), false);
    for (const ContentItem& item : content) {
        if (const auto* link = mediaIf<Link>(item)) {
            visit(textByPosition(link->title), false);
            visit(link->url, true);
        }
    }
}

void fillRuns(Content& content, const CellLookup& cellFor) {
    const std::vector<PlaceholderMatch> matches = matchPlaceholders(textByPosition(content));
    auto match = matches.begin();
    std::size_t position = 0;
    for (ContentItem& item : content) {
        auto* run = std::get_if<TextRun>(&item);
        if (!run) {
            position += lengthOf(item);
            continue;
        }
        std::u16string filled;
        for (const char16_t unit : run->text) {
            if (match == matches.end() || !match->range.contains(position))
                filled += unit;
            else if (position == match->nameBegin)
                filled += match->inWrittenUrl ? percentEncoded(cellFor(match->name)) : cellFor(match->name);
            ++position;
            if (match != matches.end() && position == match->range.end)
                ++match;
        }
        run->text = std::move(filled);
    }
}

/// A cell at the very start is itself a URL.
std::u16string filledUrl(std::u16string url, const CellLookup& cellFor) {
    const std::vector<PlaceholderMatch> matches = matchPlaceholders(url);
    for (const PlaceholderMatch& match : std::views::reverse(matches)) {
        const auto [begin, end] = match.range;
        const std::u16string cell = cellFor(match.name);
        url.replace(begin, end - begin, begin == 0 ? asWholeUrl(cell) : percentEncoded(cell));
    }
    return url;
}

/// The word around the first pair of braces that belongs to no placeholder.
std::optional<std::string> firstStrayBraces(std::u16string text) {
    for (const PlaceholderMatch& match : matchPlaceholders(text))
        std::fill_n(text.begin() + static_cast<std::ptrdiff_t>(match.range.begin),
                    match.range.end - match.range.begin, u' ');
    const std::size_t at = std::min(text.find(kOpening), text.find(kClosing));
    if (at == std::u16string::npos)
        return std::nullopt;

    const std::size_t begin = text.find_last_of(kWordEnds, at) + 1;
    return excerpt(toUtf8(text.substr(begin, text.find_first_of(kWordEnds, at) - begin)));
}

}  // namespace

std::string columnKeyOf(std::string_view name) {
    return QString::fromUtf8(name)
        .simplified()
        .normalized(QString::NormalizationForm_C)
        .toCaseFolded()
        .toStdString();
}

std::vector<Placeholder> placeholdersIn(const Content& content) {
    std::vector<Placeholder> found;
    forEachText(content, [&found](std::u16string_view text, bool isUrl) {
        for (PlaceholderMatch& match : matchPlaceholders(text))
            found.push_back({std::move(match.name), isUrl || match.inWrittenUrl});
    });
    return found;
}

Problems findStrayBraces(const Content& content) {
    Problems problems;
    forEachText(content, [&problems](std::u16string_view text, bool) {
        if (const auto word = firstStrayBraces(std::u16string(text)))
            problems.push_back(kStrayBraces(*word));
    });
    if (std::ranges::any_of(objectsOf(content), [](const PlacedObject& each) {
            const Media& media = each.object->media;
            return traitsOf(media).family == MediaFamily::Card && asText(octetsOf(media)).contains("{{");
        }))
        problems.push_back(kPlaceholderInCard());
    return problems;
}

Content fillPlaceholders(Content content, const CellLookup& cellFor) {
    fillRuns(content, cellFor);
    for (ContentItem& item : content) {
        auto* object = std::get_if<Object>(&item);
        if (auto* link = object ? std::get_if<Link>(&object->media) : nullptr) {
            fillRuns(link->title, cellFor);
            link->url = filledUrl(std::move(link->url), cellFor);
        }
    }
    return content;
}

}  // namespace ems
