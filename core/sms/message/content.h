#pragma once

#include "core/sms/message/object.h"
#include "core/sms/tpdu/text_style.h"

namespace ems {

/// Null unless the item is an object of that kind.
template <typename Kind>
const Kind* mediaIf(const ContentItem& item) {
    const auto* object = std::get_if<Object>(&item);
    return object ? std::get_if<Kind>(&object->media) : nullptr;
}

/// A range of content. Positions count 16-bit units of text and one for each object, as the editor does.
struct ContentRange {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool empty() const { return begin >= end; }
    bool contains(std::size_t position) const { return position >= begin && position < end; }
    bool overlaps(const ContentRange& other) const { return begin < other.end && other.begin < end; }
    bool operator==(const ContentRange&) const = default;
};

std::size_t lengthOf(const ContentItem& item);
std::size_t lengthOf(const Content& content);

/// Appends text, to the last run when that has the same style.
void appendText(Content& content, std::u16string_view text, const TextStyle& style);

/// Appends items, joining runs as appendText() does.
void appendContent(Content& content, const Content& more);

/// The text of all runs.
std::u16string plainText(const Content& content);

/// With U+FFFC for each object, so that an index is a position.
std::u16string textByPosition(const Content& content);

struct PlacedObject {
    std::size_t position = 0;
    const Object* object = nullptr;
};

std::vector<PlacedObject> objectsOf(const Content& content);

/// The index of the item that holds `position`.
std::optional<std::size_t> itemAt(const Content& content, std::size_t position);

/// A last line that shows objects and has no text. Any other line has a character to carry its alignment, if
/// only its line feed; this one needs a default format (9.2.3.24.10.1.1).
struct LineWithoutText {
    std::size_t firstItem = 0;
    TextAlignment alignment = TextAlignment::Default;
};
std::optional<LineWithoutText> findLastLineWithoutText(const Content& content);

/// Aligns that line, if there is one. An object states its alignment only where the text before has another.
void alignLastLine(Content& content, TextAlignment alignment);

}  // namespace ems
