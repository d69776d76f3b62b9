#pragma once

#include "core/base/problems/problem.h"
#include "core/media/imaging/fit.h"
#include "core/sms/message/object.h"

#include <QStringList>

/// Import and export of melodies and MIDI, and conversion between them (docs/sounds.md, docs/midi.md).
namespace ems {

/// Whether a text starts as iMelody, eMelody or RTTTL does.
bool looksLikeMelody(const QString& text);

/// iMelody, eMelody, RTTTL or RTX in any encoding, as the shortest iMelody.
Result<Media> importMelody(const QByteArray& contents, const QString& suffix, Problems& notes);

/// Reduced without loss, unless only one `channel` (from 0) is asked for.
Result<Media> importMidi(ByteSpan file, std::optional<int> channel, Problems& notes);

/// The top voice of `channel` (from 0), or of the most important melodic one.
Result<Media> melodyFromMidi(ByteSpan file, std::optional<int> channel, Problems& notes);

Result<Media> midiFromMelody(const Melody& sound, Problems& notes);

/// As much of a melody or a MIDI file as fits `segments`, with warnings of what is lost.
Result<Media> fitSound(const Media& sound, int segments, const imaging::ImageSegmentCounter& count,
                       Problems& notes);

/// What a sound can be saved as, the most fitting first.
QStringList soundSuffixes(const Media& sound);

/// `suffix` is one of soundSuffixes(). An empty `soundFont` stands for the packaged one.
Result<Bytes> exportSound(const Media& sound, const QString& suffix, Problems& notes,
                          const QString& soundFont);

}  // namespace ems
