#pragma once

#include "core/base/text/phrase.h"

#include <array>

namespace ems::ui {

/// A view of the inspector that can be asked for by name. Those from Packing on go step by step.
enum class ViewName : std::uint8_t {
    Fields,
    Problems,
    Packing,
    Alphabet,
    Picture,
    Compression,
    Drawing,
    Melody
};

/// By ViewName. Lessons store these words, so they never change.
constexpr std::array kViewWords{"fields",  "problems",    "packing", "alphabet",
                                "picture", "compression", "drawing", "melody"};

constexpr std::array kSteppedViews{ViewName::Packing,     ViewName::Alphabet, ViewName::Picture,
                                   ViewName::Compression, ViewName::Drawing,  ViewName::Melody};

std::string_view wordOf(ViewName view);
Phrase titleOf(ViewName view);

}  // namespace ems::ui
