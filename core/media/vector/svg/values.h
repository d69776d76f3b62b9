#pragma once

#include "core/media/vector/svg/xml_tree.h"

#include <QRectF>
#include <QTransform>

// Parses the attribute values that Qt Svg misreads or silently ignores.
namespace ems::svg {

/// In user units. `whole` is what 100% means.
std::optional<double> lengthIn(const QString& text, double whole);

/// Nothing unless it has four numbers and an area.
std::optional<QRectF> viewBoxOf(const XmlNode& node);

/// Places `box` in `viewport` as the attribute preserveAspectRatio says.
QTransform viewTransform(const QRectF& box, const QRectF& viewport, const QString& preserveAspectRatio);

/// As the value of a transform attribute.
QString transformText(const QTransform& transform);

/// The length of the valid prefix of path data. SVG draws that much.
qsizetype validPathLength(QStringView data);

/// Declarations or a style sheet with rgb(), hsl() and colours with alpha spelt as SVG Tiny has them.
QString withTinyColors(const QString& css);

}  // namespace ems::svg
