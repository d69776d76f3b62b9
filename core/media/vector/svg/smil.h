#pragma once

#include "core/media/vector/painting/timing.h"

#include <QStringList>

class QXmlStreamWriter;

// WVG's animations in SVG's terms.
namespace ems::svg {

/// To six digits.
QString numberText(double value);
QString secondsText(drawing::Time time);

/// An animation, and the event that starts its page.
struct Clocked {
    const wvg::Animation* animation = nullptr;
    QString pageBegins;  ///< Empty where there is only one page.
    bool atOnce = true;  ///< Whether it applies as soon as its element shows.
};

/// Writes an <animate>, or an <animateTransform> of a `type`, from one value to the other.
void writeChange(QXmlStreamWriter& xml, const Clocked& clocked, const QString& attribute, const QString& from,
                 const QString& to, const QString& type = {});

/// Opens a <g> for each part of the motion and for blinking, and returns how many. Viewers that do not
/// animate see the begin state.
int openAnimatedGroups(QXmlStreamWriter& xml, const Clocked& clocked, wvg::Point reference);

}  // namespace ems::svg
