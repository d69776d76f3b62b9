// The step of assembly that finds hyperlinks in the text (9.2.3.24.12).
#include "core/base/text/unicode.h"
#include "core/sms/message/link.h"
#include "core/sms/reassembly/assembly.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kLinkMismatch{
    "link-mismatch", Severity::Warning, "9.2.3.24.12",
    say("Problem", "From character %1 on the text does not hold a title of length %2, a space and a URL of "
                   "length %3; it stays text.")};
constexpr ProblemKind kLinkAfterGap{
    "link-behind-gap", Severity::Warning, "9.2.3.24.12",
    say("Problem",
        "The hyperlink lies in or after text that was lost, so its place is unknown; it stays text.")};
constexpr ProblemKind kLinkOverlap{"link-overlap", Severity::Warning, "9.2.3.24.12",
                                   say("Problem", "The hyperlink overlaps an earlier one; it stays text.")};
constexpr ProblemKind kLinkDecorated{
    "link-decorated", Severity::Note, "9.2.3.24.12",
    say("Problem", "The hyperlink has a sound or the like in its title, or an object or a change of style in "
                   "its URL; it stays text, so that they are kept.")};

class LinkFinder {
public:
    explicit LinkFinder(AssemblyState& assembly) : m_assembly(assembly), m_text(assembly.text) {}

    void run() {
        for (std::size_t part = 0; part < m_assembly.partCount(); ++part) {
            const std::vector<Element>& header = m_assembly.userData(part).header;
            for (std::size_t index = 0; index < header.size(); ++index)
                if (const auto link = elementAs<Hyperlink>(header[index]);
                    link && !m_assembly.isQuoted(part, index))
                    add(*link, part, index);
        }
    }

private:
    /// The characters before the first loss, and whether there is one.
    std::pair<std::size_t, bool> unbrokenText() const {
        for (std::size_t part = 0; part <= m_assembly.partCount(); ++part)
            if (m_assembly.lostBefore(part) > 0 ||
                (part > 0 && m_assembly.result.parts[part - 1].layout.truncated))
                return {m_assembly.textStarts[part], true};
        return {m_text.size(), false};
    }

    bool fits(const Hyperlink& link, const ContentRange& range) const {
        return range.end <= unbrokenText().first && link.urlLength > 0 &&
               m_text[range.begin + link.titleLength] == u' ' && !isLowSurrogate(m_text[range.begin]) &&
               !isHighSurrogate(m_text[range.end - 1]);
    }

    Result<ContentRange> locate(const Hyperlink& link) const {
        const std::size_t length = link.titleLength + 1 + link.urlLength;
        // Some senders count the position from 0. The space after the title shows which was meant.
        const std::size_t stated = std::max<std::size_t>(link.position, 1) - 1;
        for (const std::size_t begin : {stated, std::size_t{link.position}})
            if (const ContentRange range{begin, begin + length}; fits(link, range))
                return range;
        const auto [unbroken, lost] = unbrokenText();
        return fail(lost && stated + length > unbroken
                        ? kLinkAfterGap()
                        : kLinkMismatch(link.position, link.titleLength, link.urlLength));
    }

    /// Positions count from 1, so an object before the first character is outside.
    static bool isWithin(const FoundObject& found, const ContentRange& range) {
        return found.character > range.begin && found.character < range.end;
    }

    std::optional<Problem> findLinkConflict(const ContentRange& range, std::size_t titleEnd) const {
        for (const FoundObject& found : m_assembly.objects) {
            if (found.coveredCharacters > 0 &&
                range.overlaps({found.character, found.character + found.coveredCharacters}))
                return kLinkOverlap();
            if (isWithin(found, range) &&
                (found.character > titleEnd || !fitsInLinkTitle(found.object.media)))
                return kLinkDecorated();
        }
        Content url;
        m_assembly.appendStyledText(titleEnd + 1, range.end, url);
        return url.size() > 1 ? std::optional(kLinkDecorated()) : std::nullopt;
    }

    /// Moves the objects in the title into the link.
    FoundObject takeLink(const ContentRange& range, std::size_t titleEnd) {
        const auto inner = std::ranges::stable_partition(
            m_assembly.objects, [&](const FoundObject& each) { return !isWithin(each, range); });
        std::ranges::sort(inner, {},
                          [](const FoundObject& each) { return std::tuple(each.character, each.arrival); });
        FoundObject found{.character = range.begin, .coveredCharacters = range.end - range.begin};
        Link link({}, m_text.substr(titleEnd + 1, range.end - titleEnd - 1),
                  m_assembly.styles.empty() ? TextStyle{} : m_assembly.styles[titleEnd + 1]);
        std::size_t character = range.begin;
        for (FoundObject& each : inner) {
            const std::size_t next = each.character + unitsAt(m_text, each.character - 1) - 1;
            m_assembly.appendStyledText(std::exchange(character, next), next, link.title);
            link.title.emplace_back(std::move(each.object));
            for (const ContentOrigin& origin : each.origins)
                found.origins.push_back({origin.kind, {}, origin.place, {}});
        }
        m_assembly.appendStyledText(character, titleEnd, link.title);
        m_assembly.objects.erase(inner.begin(), inner.end());
        found.object.media = std::move(link);
        return found;
    }

    bool repeatsEarlier(const Hyperlink& link) const { return std::ranges::count(m_found, link) > 0; }

    void add(const Hyperlink& link, std::size_t part, std::size_t index) {
        const PartBits place = m_assembly.elementBits(part, index);
        if (repeatsEarlier(link))
            return m_assembly.linkElements.push_back(place);
        auto range = locate(link);
        if (!range)
            return m_assembly.report(std::move(range.error()), place);
        const std::size_t titleEnd = range->begin + link.titleLength;
        if (auto conflict = findLinkConflict(*range, titleEnd))
            return m_assembly.report(std::move(*conflict), place);
        FoundObject found = takeLink(*range, titleEnd);
        found.arrival = {part, index, 0};
        if (m_assembly.explain == Explain::Yes)
            found.origins.push_back({ContentOrigin::Kind::Object, {}, place, {}});
        m_assembly.objects.push_back(std::move(found));
        m_assembly.linkElements.push_back(place);
        m_found.push_back(link);
    }

    AssemblyState& m_assembly;
    const std::u16string& m_text;
    std::vector<Hyperlink> m_found;
};

}  // namespace

void findLinks(AssemblyState& assembly) {
    LinkFinder(assembly).run();
}

}  // namespace ems
