#include "core/sms/message/link.h"

#include <algorithm>
#include <utility>

namespace ems {

Link::Link(std::u16string_view titleText, std::u16string target, const TextStyle& wholeStyle)
    : url(std::move(target)), style(wholeStyle) {
    appendText(title, titleText, wholeStyle);
}

Link::Link() = default;
Link::Link(const Link& other) = default;
Link::Link(Link&& other) noexcept = default;
Link& Link::operator=(const Link& other) = default;
Link& Link::operator=(Link&& other) noexcept = default;
Link::~Link() = default;
bool Link::operator==(const Link& other) const = default;

bool needsLeadingSpace(const Link& link) {
    const auto first =
        std::ranges::find_if(link.title, [](const ContentItem& item) { return lengthOf(item) > 0; });
    return first != link.title.end() && std::holds_alternative<Object>(*first);
}

Content sentContentOf(const Link& link) {
    Content sent;
    if (needsLeadingSpace(link))
        appendText(sent, u" ", firstStyleOf(link));
    appendContent(sent, link.title);
    appendText(sent, u' ' + link.url, link.style);
    return sent;
}

std::u16string sentTextOf(const Link& link) {
    return (needsLeadingSpace(link) ? u" " : u"") + plainText(link.title) + u' ' + link.url;
}

std::size_t titleLengthOf(const Link& link) {
    return sentTextOf(link).size() - 1 - link.url.size();
}

bool fitsInLinkTitle(const Media& media) {
    return traitsOf(media).family == MediaFamily::Image && !std::holds_alternative<Drawing>(media);
}

TextStyle firstStyleOf(const Link& link) {
    for (const ContentItem& item : link.title)
        if (const auto* run = std::get_if<TextRun>(&item))
            return run->style;
    return link.style;
}

void restyle(Link& link, const std::function<void(TextStyle&)>& change) {
    Content title = std::exchange(link.title, {});
    for (ContentItem& item : title)
        if (auto* run = std::get_if<TextRun>(&item))
            change(run->style);
    appendContent(link.title, title);
    change(link.style);
}

std::vector<TextAlignment> linkAlignmentsOf(const Content& content) {
    std::vector<TextAlignment> alignments;
    std::optional<TextAlignment> line;
    std::size_t waiting = 0;  // The links so far on a line whose alignment is not yet known.
    const auto setLine = [&](TextAlignment alignment) {
        std::fill_n(alignments.rbegin(), std::exchange(waiting, 0), alignment);
        line = alignment;
    };
    for (const ContentItem& item : content) {
        if (const auto* run = std::get_if<TextRun>(&item); run && !run->text.empty()) {
            setLine(run->style.align);
            if (run->text.back() == u'\n')
                line.reset();
        } else if (const auto* link = mediaIf<Link>(item)) {
            if (const TextAlignment own = firstStyleOf(*link).align; own != TextAlignment::Default)
                setLine(own);
            alignments.push_back(line.value_or(TextAlignment::Default));
            waiting += line ? 0 : 1;
        }
    }
    return alignments;
}

}  // namespace ems
