#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"

#include <QByteArray>
#include <QString>

namespace ems {

/// One VCard (2.1) or VCalendar (1.0) for each entry of a vCard, vCalendar or iCalendar file: at least one.
/// `notes` says what was left out.
Result<std::vector<Media>> importCards(const QByteArray& contents, Problems& notes);

/// A file of contacts for the suffix "vcf", or of calendar entries for "vcs" and "ics" (iCalendar 2.0).
Result<Bytes> exportCards(std::span<const Media> cards, const QString& suffix, Problems& notes);

}  // namespace ems
