#pragma once

#include "core/io/files/file_formats.h"

/// Nokia's logo and ringing tone files (docs/nokia.md). An error or a note has its offset in the file.
namespace ems {

/// By the contents, or else by the suffix, since a bitmap has no signature.
FileTest isNokiaFile;
FileReader readNokiaFile;
FileWriter writeNokiaPicture, writeOtaFile;

/// Whether the message is an operator logo or a CLI icon.
bool isLogo(const std::optional<NokiaMessageInfo>& nokia);

/// A note that a file's picture was imported without its kind and network.
Problem nokiaKindLostNote(const NokiaMessageInfo& nokia);

}  // namespace ems
