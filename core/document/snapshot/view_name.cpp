#include "core/document/snapshot/view_name.h"

#include <utility>

namespace ems::ui {

std::string_view wordOf(ViewName view) {
    return kViewWords[std::to_underlying(view)];
}

Phrase titleOf(ViewName view) {
    static constexpr std::array kTitles{say("Steps", "Fields"),  say("Steps", "Problems"),
                                        say("Steps", "Packing"), say("Steps", "Alphabet"),
                                        say("Steps", "Picture"), say("Steps", "Compression"),
                                        say("Steps", "Drawing"), say("Steps", "Melody")};
    static_assert(kTitles.size() == kViewWords.size());
    return kTitles[std::to_underlying(view)]();
}

}  // namespace ems::ui
