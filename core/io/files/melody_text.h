#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

#include <QString>

/// Tells the text formats of melodies apart, in a file or on the clipboard.
namespace ems {

enum class MelodyFormat : std::uint8_t { IMelody, EMelody, Rtttl };

std::optional<MelodyFormat> detectMelodyFormat(const QString& text);

/// The most characters that are pasted, and the most notes once their repeats are expanded.
constexpr int kMaxPastedMelody = 100'000;

struct PastedMelody {
    melody::Tune tune;
    bool hasHeader = true;  ///< False for bare notes, which have no tempo or style.
};

/// Reads iMelody, eMelody, RTTTL or RTX, or the bare notes of an iMelody or of RTTTL.
Result<PastedMelody> readPastedMelody(const QString& text, Problems& notes);

}  // namespace ems
