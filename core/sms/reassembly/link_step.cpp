// The step of assembly that finds hyperlinks in the text (9.2.3.24.12).
#include "core/base/text/unicode.h"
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
        "The hyperlink lies in or behind text that was lost, so its place is unknown; it stays text.")};
constexpr ProblemKind kLinkOverlap{"link-overlap", Severity::Warning, "9.2.3.24.12",
                                   say("Problem", "The hyperlink overlaps an earlier one; it stays text.")};
constexpr ProblemKind kLinkDecorated{
    "link-decorated", Severity::Note, "9.2.3.24.12",
    say("Problem", "The hyperlink has styles or objects within it; it stays text, so that they are kept.")};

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

    std::optional<Problem> findLinkConflict(const ContentRange& range) const {
        for (const FoundObject& found : m_assembly.objects)
            if (range.overlaps({found.character, found.character + found.coveredCharacters}))
                return found.coveredCharacters > 0 ? kLinkOverlap() : kLinkDecorated();
        const std::span<const TextStyle> styles = m_assembly.styles;
        if (!styles.empty() &&
            !std::ranges::all_of(styles.first(range.end).subspan(range.begin), &TextStyle::isPlain))
            return kLinkDecorated();
        return std::nullopt;
    }

    bool repeatsEarlier(const Hyperlink& link) const { return std::ranges::count(m_found, link) > 0; }

    void add(const Hyperlink& link, std::size_t part, std::size_t index) {
        const PartBits place = m_assembly.elementBits(part, index);
        if (repeatsEarlier(link))
            return m_assembly.linkElements.push_back(place);
        auto range = locate(link);
        if (!range)
            return m_assembly.report(std::move(range.error()), place);
        if (auto conflict = findLinkConflict(*range))
            return m_assembly.report(std::move(*conflict), place);
        FoundObject found{{Link{m_text.substr(range->begin, link.titleLength),
                                m_text.substr(range->end - link.urlLength, link.urlLength)}},
                          range->begin,
                          {part, index, 0},
                          {},
                          range->end - range->begin};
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
