#pragma once

#include <QImage>
#include <QString>

namespace ems {

/// Draws one square of an SVG resource that is a row of squares, counting from 0, on a transparent
/// background. The image is null if there is no such resource or `side` is not positive.
/// Safe in any thread; recent results are kept, up to a few megabytes.
QImage svgCell(const QString& resource, int cell, int side);

}  // namespace ems
