#pragma once

#include "core/imaging/convert.h"

#include <QStringList>

namespace ems {

enum class FileKind : std::uint8_t { Picture, Melody, Midi, Card };

/// Told from the contents, and from the name where they do not show it. What is nothing else is a picture.
FileKind kindOfFile(const QByteArray& contents, const QString& path);

/// In lower case, without the dot.
QStringList importSuffixes(FileKind kind);

/// What to make of a file that holds a sound.
struct SoundChoice {
    std::optional<FileKind> as;  ///< Melody or Midi: the other of the two is converted to it.
    std::optional<int> channel;  ///< The only one to take from a MIDI file, from 0.
};

/// The objects that a file holds: one, unless it is a list such as of contacts. The kind of file is told from
/// its contents and its name. `picture` applies to pictures and animations. What had to change goes to
/// `notes`.
Result<std::vector<Media>> importFile(const QString& path, const imaging::Settings& picture, Problems& notes,
                                      const SoundChoice& sound = {});

/// Like importFile(), for a file that is read already.
Result<std::vector<Media>> importContents(const QByteArray& contents, const QString& path,
                                          const imaging::Settings& picture, Problems& notes,
                                          const SoundChoice& sound = {});

/// Reads a picture or an animation without converting it yet.
Result<imaging::Source> readPictureFile(const QString& path);

}  // namespace ems
