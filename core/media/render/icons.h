#pragma once

#include <QIcon>

namespace ems {

/// The line icon resources/icons/NAME.svg. It takes its colour from the application's palette each time it
/// is painted, so it follows a change of theme. An unknown name gives a null icon and a warning.
QIcon icon(const QString& name);

/// Paints a line icon in the largest square centred in `area`. Safe in any thread.
void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& color);

/// Renders the line icons of these names ahead of their first paint. `side` is in device pixels. Safe in any
/// thread.
void prepareIcons(const QStringList& names, int side);

QIcon applicationIcon();
/// Renders the application icon ahead of its first use. Safe in any thread.
void prepareApplicationIcon();

}  // namespace ems
