#pragma once

#include "core/sms/message/message.h"

#include <QRectF>
#include <QString>

#include <functional>

class QPainter;

namespace ems {

/// A Nokia message where the phone would show it: a logo on the idle screen, an icon on an incoming call, a
/// tone behind a play button, settings as a list. Like ScreenLayout, which holds it, it keeps no font.
struct NokiaScene {
    /// An object of the message, which has its place here and not in a line of text.
    struct Prop {
        std::size_t position = 0;
        const Object* object = nullptr;
        QRectF box;
    };

    /// Artwork or a line of the phone's own words.
    struct Mark {
        QRectF box;
        std::function<void(QPainter&, const QRectF&)> paint;
    };

    std::vector<Prop> props;
    std::vector<Mark> marks;
    std::optional<QRectF> playButton;
    int height = 0;

    const Prop* propAt(std::size_t position) const;
    void paint(QPainter& painter, const QRectF& area, qint64 timeMs) const;
};

/// Cards are shown in a line like those of any message.
bool hasScene(const Message& message);

/// Lays out the message's text from `top` down, and gives where it ends.
using TextFlow = std::function<int(int top)>;

/// `message` has a scene, and outlives it.
NokiaScene sceneOf(const Message& message, int width, const TextFlow& flow);

}  // namespace ems
