#pragma once

#include "core/document/snapshot/message_snapshot.h"

#include <QString>

namespace ems::ui {

/// Such as "3 segments · GSM 7-bit · 124 characters left".
QString counterText(const MessageSnapshot& snapshot);

}  // namespace ems::ui
