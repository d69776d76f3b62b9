#pragma once

#include "core/io/logs/block_source.h"

#include <QString>

/// Running Wireshark's tshark, which knows every carrier of SMS.
namespace ems {

/// The program that $EMS_TSHARK names, else the tshark on the search path. Empty if there is none.
QString findTshark();

/// Passes the source to `program` as it is read, and the PDUs that it finds to `sink`. It looks up no names.
void readWithTshark(const QString& program, BlockSource& source, const LogSink& sink);

}  // namespace ems
