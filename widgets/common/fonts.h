#pragma once

#include <QFont>

namespace ems::ui {

/// The system's fixed-width font, at the size of `text`.
QFont fixedWidthFont(const QFont& text);

}  // namespace ems::ui
