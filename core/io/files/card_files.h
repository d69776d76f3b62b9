#pragma once

#include "core/io/files/file_formats.h"

namespace ems {

FileTest looksLikeCard;
FileReader readCardFile;
FileWriter writeVersitFile, writeICalendarFile;

/// One VCard (2.1) or VCalendar (1.0) for each entry of a vCard, vCalendar or iCalendar file: at least one.
/// `notes` says what was left out.
Result<std::vector<Media>> importCards(const QByteArray& contents, Problems& notes);

}  // namespace ems
