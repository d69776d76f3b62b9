#pragma once

#include "core/io/pdu_export/export_formats.h"

#include <QString>

class QWidget;

/// The questions that exporting PDUs asks.
namespace ems::ui {

/// Offers the last sender, and remembers the new one. Returns nothing if the user cancels.
std::optional<PduExportOptions> askForSender(QWidget* parent, const QString& title);

/// `problems` hold the error that refused the export, and `segments` is the count in UCS-2.
bool askToSwitchToUcs2(QWidget* parent, const Problems& problems, std::size_t segments);

}  // namespace ems::ui
