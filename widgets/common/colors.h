#pragma once

#include "core/base/problems/problem.h"

#include <QColor>
#include <QPalette>
#include <QPixmap>

/// Colours that work on light and dark palettes alike.
namespace ems::ui {

/// The colour that lies `fraction` of the way from `base` to `tint`.
QColor blend(const QColor& base, const QColor& tint, double fraction);

/// The colour of less important text on the base colour.
QColor secondaryTextColor(const QPalette& palette);

QColor colorOf(Severity severity);

/// The icon of a severity, in that severity's colour.
QPixmap severityIcon(Severity severity, int side, double pixelRatio);

}  // namespace ems::ui
