#include "core/sms/message/content.h"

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

}  // namespace ems
