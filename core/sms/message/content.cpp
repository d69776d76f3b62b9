#include "core/sms/message/content.h"

#include <algorithm>
#include <ranges>
#include <span>

namespace ems {

std::size_t lengthOf(const ContentItem& item) {
    const auto* run = std::get_if<TextRun>(&item);
    return run ? run->text.size() : 1;
}

std::size_t lengthOf(const Content& content) {
    std::size_t length = 0;
    for (const ContentItem& item : content)
        length += lengthOf(item);
    return length;
}

void appendText(Content& content, std::u16string_view text, const TextStyle& style) {
    if (text.empty())
        return;
    auto* last = content.empty() ? nullptr : std::get_if<TextRun>(&content.back());
    if (last && last->style == style)
        last->text += text;
    else
        content.emplace_back(TextRun{std::u16string(text), style});
}

std::u16string plainText(const Content& content) {
    std::u16string text;
    for (const ContentItem& item : content)
        if (const auto* run = std::get_if<TextRun>(&item))
            text += run->text;
    return text;
}

std::vector<PlacedObject> objectsOf(const Content& content) {
    std::vector<PlacedObject> objects;
    std::size_t position = 0;
    for (const ContentItem& item : content) {
        if (const auto* object = std::get_if<Object>(&item))
            objects.push_back({position, object});
        position += lengthOf(item);
    }
    return objects;
}

std::optional<std::size_t> itemAt(const Content& content, std::size_t position) {
    std::size_t end = 0;
    for (std::size_t index = 0; index < content.size(); ++index) {
        end += lengthOf(content[index]);
        if (position < end)
            return index;
    }
    return std::nullopt;
}

std::u16string textByPosition(const Content& content) {
    std::u16string text;
    for (const ContentItem& item : content) {
        const auto* run = std::get_if<TextRun>(&item);
        text += run ? std::u16string_view(run->text) : u"\uFFFC";
    }
    return text;
}

void appendContent(Content& content, const Content& more) {
    for (const ContentItem& item : more) {
        if (const auto* run = std::get_if<TextRun>(&item))
            appendText(content, run->text, run->style);
        else
            content.push_back(item);
    }
}

std::optional<LineWithoutText> findLastLineWithoutText(const Content& content) {
    std::optional<TextAlignment> stated;
    std::optional<std::size_t> first;
    TextAlignment inherited = TextAlignment::Default;
    bool shows = false;
    for (std::size_t index = content.size(); index-- > 0;) {
        if (const auto* object = std::get_if<Object>(&content[index])) {
            const MediaFamily family = traitsOf(object->media).family;
            if (family == MediaFamily::Link)
                return std::nullopt;
            shows = shows || family == MediaFamily::Image || family == MediaFamily::Card;
            stated = object->align ? object->align : stated;
            first = index;
        } else if (const auto& run = std::get<TextRun>(content[index]); !run.text.empty()) {
            shows = shows && run.text.back() == u'\n';
            inherited = run.style.align;
            break;
        }
    }
    return shows ? std::optional(LineWithoutText{*first, stated.value_or(inherited)}) : std::nullopt;
}

void alignLastLine(Content& content, TextAlignment alignment) {
    const auto line = findLastLineWithoutText(content);
    if (!line)
        return;
    for (ContentItem& item : std::span(content).subspan(line->firstItem))
        if (auto* object = std::get_if<Object>(&item))
            object->align.reset();
    if (findLastLineWithoutText(content)->alignment != alignment)
        std::get<Object>(content[line->firstItem]).align = alignment;
}

}  // namespace ems
