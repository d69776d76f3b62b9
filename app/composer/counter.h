#pragma once

#include "core/document/snapshot/presentation.h"

#include <QString>

namespace ems::ui {

/// Such as "3 segments · GSM 7-bit · 124 characters left".
QString counterText(const Presentation& presentation);

}  // namespace ems::ui
