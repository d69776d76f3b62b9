#pragma once

#include "core/content/melody/imelody.h"
#include "core/content/melody/timeline.h"

/// The text of an iMelody while it is edited: UTF-8, with LF line ends.
namespace ems::melody {

/// The result of parsing the text in the editor.
struct MelodyDraft {
    std::optional<Tune> tune;  ///< Empty after an error. Unlike an iMelody, it may have no items.
    Problems problems;         ///< The most severe first.
    bool ambiguous = false;    ///< The two octave prefix scopes give different tunes.
};

/// Converts any octets to draft text. Line and column numbers do not change.
std::string draftTextOf(std::string_view imelody);

MelodyDraft readDraft(std::string_view text, std::optional<OctavePrefixScope> prefixScope);

/// Keeps every item, and folds the notes only between items: at each bar, and where a bar is long.
std::string writeDraft(const Tune& tune, int beatsPerBar = kDefaultBeatsPerBar);

/// Where the notes of a draft start, or its end when it has no MELODY line.
std::size_t startOfNotes(std::string_view text);

}  // namespace ems::melody
