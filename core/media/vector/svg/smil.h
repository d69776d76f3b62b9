#pragma once

#include "core/media/vector/painting/timing.h"

#include <QString>

class QXmlStreamWriter;

// Writes WVG animations as SMIL.
namespace ems::svg {

/// To six digits.
QString numberText(double value);
QString secondsText(drawing::DrawingTime time);

/// An animation, and the event that starts its page.
struct TimedAnimation {
    const wvg::ElementAnimation* animation = nullptr;
    QString pageBeginEvent;         ///< Empty where there is only one page.
    bool startsImmediately = true;  ///< Whether it applies as soon as its element shows.
};

/// Writes an <animate>, or an <animateTransform> of a `type`, from one value to the other.
void writeChange(QXmlStreamWriter& xml, const TimedAnimation& timed, const QString& attribute,
                 const QString& from, const QString& to, const QString& type = {});

/// Opens a <g> for each part of the motion and for blinking, and returns how many. Viewers that do not
/// animate see the begin state.
int openAnimatedGroups(QXmlStreamWriter& xml, const TimedAnimation& timed, wvg::Point reference);

}  // namespace ems::svg
