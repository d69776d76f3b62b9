#pragma once

#include "core/io/files/file_formats.h"

/// Import and export of melodies and MIDI, and conversion between them (docs/sounds.md, docs/midi.md).
namespace ems {

FileTest looksLikeMelody, isMidiFile;
FileReader readMelodyFile, readMidiFile;
FileWriter writeIMelodyFile, writeRtttlFile, writeMidiFile, writeWavFile;

/// As much of a melody or a MIDI file as fits `segments`, with warnings of what is lost.
Result<Media> fitSound(const Media& sound, int segments, const imaging::ImageSegmentCounter& count,
                       Problems& notes);

}  // namespace ems
