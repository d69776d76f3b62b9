#pragma once

#include "core/media/vector/svg/xml_tree.h"

#include <QRectF>
#include <QTransform>

// The attribute values that Qt Svg misreads, or passes over in silence.
namespace ems::svg {

/// In user units. `whole` is what 100% means.
std::optional<double> lengthIn(const QString& text, double whole);

/// Nothing unless it has four numbers and an area.
std::optional<QRectF> viewBoxOf(const XmlNode& node);

/// Places `box` in `viewport` as the attribute preserveAspectRatio says.
QTransform viewTransform(const QRectF& box, const QRectF& viewport, const QString& preserveAspectRatio);

/// As the value of a transform attribute.
QString transformText(const QTransform& transform);

/// The length of the part of some path data that is sound. SVG draws that much.
qsizetype soundPathLength(QStringView data);

/// Declarations or a style sheet with rgb(), hsl() and colours with alpha spelt as SVG Tiny has them.
QString withTinyColours(const QString& css);

}  // namespace ems::svg
