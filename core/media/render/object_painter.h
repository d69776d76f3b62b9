#pragma once

#include "core/sms/message/content.h"

#include <QImage>
#include <QSize>

class QPainter;
class QRectF;

/// Paints objects at a given animation time. Shared by the handset's screen and the editor.
namespace ems {

struct AnimationTiming {
    int frames = 1;
    int delayMs = Animation::kDefaultDelayMs;
    int repeat = 0;  ///< 0 is for ever. After its last pass an animation rests on its last frame.

    int cycleMs() const { return frames * delayMs; }
    int frameAt(qint64 timeMs) const;
    /// The first time after `timeMs` at which the frame changes, if it ever does.
    std::optional<qint64> nextChange(qint64 timeMs) const;
};

/// The moment at which objects are painted.
struct ObjectMoment {
    qint64 timeMs = 0;
    /// How often the user has turned the frames of drawings; `timeMs` counts from the last turn. None: they
    /// turn by themselves.
    std::optional<std::size_t> frame;
};

/// A static object has one frame.
AnimationTiming timingOf(const Media& media);

/// True for links and character-size drawings, which grow with the text.
bool isLikeText(const Media& media);

/// In pixels of a handset's screen.
QSize naturalSize(const Media& media, const TextStyle& surroundingStyle = {});

/// The object's first frame, at most `limit` large. Null for what only its name can tell: a link or a card.
QImage thumbnailOf(const Object& object, QSize limit);

/// Fills `box`, which should have the proportions of naturalSize(). Safe in any thread.
void paintObject(QPainter& painter, const Object& object, const QRectF& box, ObjectMoment moment,
                 const TextStyle& surroundingStyle = {});

}  // namespace ems
