#pragma once

#include "core/sms/message/object.h"

class QWidget;

namespace ems::ui {

/// Asks which of a file's contacts and calendar entries to take. They keep their order; none when cancelled.
std::vector<Media> chooseEntries(std::vector<Media> entries, QWidget* parent);

}  // namespace ems::ui
