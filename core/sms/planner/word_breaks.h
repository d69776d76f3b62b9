#pragma once

#include "core/sms/planner/flattened_content.h"

namespace ems {

/// For each position of the text, and for its end, whether a segment may end there when it is cut at words:
/// beside a space, an object or a cut, and anywhere in a word that does not fit the `freeBits` of a segment.
std::vector<bool> wordBreaksOf(const FlattenedContent& flattened, const EncodedText& text,
                               std::size_t freeBits);

}  // namespace ems
