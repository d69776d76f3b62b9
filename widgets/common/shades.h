#pragma once

#include "core/base/problems/problem.h"

#include <QColor>
#include <QPalette>
#include <QPixmap>

/// Colours that work on light and dark palettes alike.
namespace ems::ui {

/// `share` of the way from `base` to `tint`.
QColor blend(const QColor& base, const QColor& tint, double share);

/// For text of lesser weight on the base colour.
QColor quietText(const QPalette& palette);

QColor colourOf(Severity severity);

/// The severity's own shape, in its colour.
QPixmap markOf(Severity severity, int side, double pixelRatio);

}  // namespace ems::ui
