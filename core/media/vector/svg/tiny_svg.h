#pragma once

#include "core/media/vector/svg/xml_tree.h"

#include <QColor>
#include <QSizeF>
#include <QStringList>

namespace ems::svg {

/// Qt Svg paints text as bare outlines, so a text is labelled by the one thing that reaches the painter and
/// does not show: the decimals of its pen's mitre limit, which are its index in TinySvg::texts.
constexpr double kFirstLabel = 4.0000001;
constexpr double kLabelStep = 1e-9;

struct TinySvg {
    QByteArray xml;
    std::optional<QSizeF> units;  ///< The picture's size in its own user units, if the file gives one.
    QStringList texts;            ///< Those that are all in one style.
};

/// Rewrites a file with only what Qt Svg draws correctly. All input to Qt Svg passes through here, and no
/// element that could load a file is kept. <use> is expanded here, within the limits.
Result<TinySvg> toTinySvg(const XmlNode& root, const QColor& currentColor, Problems& notes);

}  // namespace ems::svg
