#pragma once

#include "core/content/melody/imelody.h"

/// The text of an iMelody while it is edited: UTF-8, with LF line ends.
namespace ems::melody {

/// What a draft says.
struct Draft {
    std::optional<Tune> tune;  ///< None for an error. Unlike an iMelody, it may have no items yet.
    Problems problems;         ///< The gravest first.
    bool ambiguous = false;    ///< The two octave readings give different tunes.
};

/// Any octets as a draft. Lines and columns stay as they were.
std::string draftTextOf(std::string_view imelody);

Draft readDraft(std::string_view text, std::optional<OctaveReading> reading);

/// Keeps every item, and folds the notes only between items: at each bar, and where a bar is long.
std::string writeDraft(const Tune& tune);

/// Where the notes of a draft start, or its end when it has no MELODY line.
std::size_t startOfNotes(std::string_view text);

}  // namespace ems::melody
