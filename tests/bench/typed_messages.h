// The messages that the benchmarks of the window open.
#pragma once

#include "core/sms/planner/plan.h"

namespace ems::bench {

/// Rings of colour: these compress, but not to nothing.
inline Picture colorRings(int side) {
    Bitmap bitmap(side, side, Depth::Color);
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x)
            bitmap.set(x, y, octet((x * x + y * y) / 400 % 64));
    return {std::move(bitmap)};
}

/// A message of `objects` followed by text up to the middle of the last of `segments`. If
/// `sentencesInParagraph` is 0, the text is a single paragraph.
inline Message filledTo(std::size_t segments, Content objects, int sentencesInParagraph) {
    Message message{.content = std::move(objects)};
    const std::u16string_view sentence = u"Some words, and then some more. ";
    int sentences = 0;
    for (std::size_t count = 0; (count = planMessage(message).segments.size()) < segments && count > 0;) {
        for (std::size_t more = (segments - count - 1) * 4 + 1; more > 0; --more) {
            appendText(message.content, sentence, {});
            if (sentencesInParagraph > 0 && ++sentences % sentencesInParagraph == 0)
                appendText(message.content, u"\n", {});
        }
    }
    return message;
}

inline Message tenSegments() {
    return filledTo(10,
                    {TextRun{u"Greetings ", {.bold = true}}, Object{Picture{Bitmap(16, 16, Depth::Mono)}},
                     Object{PredefinedAnimation{1}}, Object{PredefinedSound{3}}, Object{colorRings(24)}},
                    0);
}

inline Message longestMessage(int sentencesInParagraph) {
    return filledTo(255, {Object{PredefinedSound{3}}, Object{colorRings(128)}}, sentencesInParagraph);
}

}  // namespace ems::bench
