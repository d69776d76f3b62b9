#pragma once

#include "core/sms/message/message.h"

#include <QRectF>

#include <functional>

class QPainter;

namespace ems {

/// A Nokia message where the phone would show it: a logo on the idle screen, an icon on an incoming call, a
/// tone behind a play button, settings as a list. Like ScreenLayout, which holds it, it keeps no font.
struct NokiaScene {
    /// An object of the message that the scene positions, instead of the text layout.
    struct SceneObject {
        std::size_t position = 0;
        const Object* object = nullptr;
        QRectF box;
    };

    /// Artwork, or a line of the phone's own interface text.
    struct Decoration {
        QRectF box;
        std::function<void(QPainter&, const QRectF&)> paint;
    };

    std::vector<SceneObject> sceneObjects;
    std::vector<Decoration> decorations;
    std::optional<QRectF> playButton;
    int height = 0;

    const SceneObject* objectAt(std::size_t position) const;
    void paint(QPainter& painter, const QRectF& area, qint64 timeMs) const;
};

/// False for Nokia vCards and vCalendars, which are shown inline as in any other message.
bool hasScene(const Message& message);

/// Lays out the message's text from `top` down, and returns its bottom.
using LayOutText = std::function<int(int top)>;

/// hasScene(message) must be true, and `message` must outlive the scene.
NokiaScene sceneOf(const Message& message, int width, const LayOutText& layOutText);

}  // namespace ems
