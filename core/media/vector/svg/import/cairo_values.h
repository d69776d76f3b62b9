#pragma once

#include "core/media/vector/svg/import/xml_tree.h"

#include <QPainterPath>
#include <QPen>
#include <QTransform>

// Reads the few forms in which Cairo writes SVG. Up to version 1.16 it puts properties into a style, and
// later into attributes.
namespace ems::svg::cairo {

QString propertyOf(const XmlNode& node, const QString& name);
double numberOf(const XmlNode& node, const QString& name, double absent = 0);
/// The id in "url(#id)"; empty for any other value.
QString idIn(const QString& value);
/// Invalid unless the value is "rgb(…%, …%, …%)".
QColor colorIn(const QString& value);

QTransform transformOf(const XmlNode& node);
/// Of a path, a rectangle or an image, with its fill rule and without its transform.
QPainterPath outlineOf(const XmlNode& node);
/// Without a colour. The width is `scale` times the node's.
QPen penOf(const XmlNode& node, double scale);

}  // namespace ems::svg::cairo
