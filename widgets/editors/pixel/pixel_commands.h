#pragma once

#include "widgets/editors/pixel/pixel_document.h"
#include "widgets/editors/pixel/pixel_gesture.h"

class QWidget;

namespace ems::ui::pixel {

/// The edits that may ask a question or take long: the clipboard and transformations.
class PixelCommands : public QObject {
    Q_OBJECT

public:
    enum class FrameScope { CurrentFrame, AllFrames };

    /// Questions and progress show over `window`.
    PixelCommands(PixelDocument& document, QWidget* window);

    void copy();
    /// False when nothing was pasted.
    bool paste(QPoint firstVisiblePixel);

    /// Applies to the selection where there is one.
    void transform(const QString& label, const BitmapTransform& transform, FrameScope scope);
    void drawOnAllFrames(const QString& label, const PixelGesture& gesture);
    void resize();
    void setDepth(Depth depth);

Q_SIGNALS:
    /// Reports something that the user could not see from the picture.
    void statusMessage(const QString& text);

private:
    /// The end of the last stroke moves with the pixels, so it is forgotten unless a new one is given.
    void transformFrames(const QString& label, const BitmapTransform& transform,
                         std::optional<QPoint> strokeEnd = {});
    std::optional<QSize> sizeToPaste(QSize size);

    PixelDocument& m_document;
    QWidget* m_window;
};

}  // namespace ems::ui::pixel
