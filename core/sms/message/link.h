#pragma once

#include "core/sms/message/content.h"

#include <functional>

namespace ems {

/// An object at the very start of a title would stand before the link (9.2.3.24.12), so a space precedes it.
bool needsLeadingSpace(const Link& link);

/// The title, a space and the URL, as they are sent.
Content sentContentOf(const Link& link);
std::u16string sentTextOf(const Link& link);
/// The characters of the title, as it is sent.
std::size_t titleLengthOf(const Link& link);

/// Whether a title can hold it: only pictures and animations.
bool fitsInLinkTitle(const Media& media);

/// The style of the link's first character.
TextStyle firstStyleOf(const Link& link);
void restyle(Link& link, const std::function<void(TextStyle&)>& change);

/// For each link of `content` in its order, its alignment: its own, or else that of the text on its line,
/// since a line has only one (9.2.3.24.10.1.1).
std::vector<TextAlignment> linkAlignmentsOf(const Content& content);

}  // namespace ems
