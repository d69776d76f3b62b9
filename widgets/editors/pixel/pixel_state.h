#pragma once

#include "core/sms/message/object.h"

#include <QRect>

#include <functional>
#include <memory>

namespace ems::ui::pixel {

/// Never changed once made, so that the steps of the undo history share the frames they do not touch.
using PixelFramePtr = std::shared_ptr<const Bitmap>;
using BitmapTransform = std::function<Bitmap(const Bitmap&)>;

PixelFramePtr makeFrame(Bitmap bitmap);
Bitmap withDepth(const Bitmap& bitmap, Depth depth);

/// Once moved or pasted a selection floats: it covers what lies under it without destroying it.
struct PixelSelection {
    QRect area;  ///< A floating one may reach outside the frame.
    PixelFramePtr floating;
    PixelFramePtr under;  ///< The frame without `floating`.
};

/// All that one step of the undo history restores. Copying it copies no pixels.
struct PixelState {
    std::vector<PixelFramePtr> frames;  ///< At least one. They include the floating selection.
    std::optional<int> delayMs;
    int repeat = 0;
    int current = 0;
    std::optional<PixelSelection> selection;
    std::optional<QPoint> strokeEnd;  ///< Of the last stroke of the pencil or the eraser.

    /// Media without pixels gives a blank small picture.
    static PixelState from(const Media& media);
    Media toMedia() const;
    /// Disregards the current frame and the selection.
    bool hasSameContent(const PixelState& other) const;

    const Bitmap& bitmap() const { return *frames[current]; }
    int frameCount() const { return static_cast<int>(frames.size()); }
    QSize size() const { return {bitmap().width(), bitmap().height()}; }
    QRect rect() const { return {QPoint(), size()}; }
    Depth depth() const { return bitmap().depth(); }

    /// These four deselect, leaving a floating selection's pixels where they are.
    void goToFrame(int index);
    void setBitmap(Bitmap bitmap);
    void insertFrame(PixelFramePtr frame);  ///< After the current one.
    void removeFrame();
    void moveFrameTo(int index);

    /// Selects nothing when `area` misses the frame.
    void select(const QRect& area);
    void place(PixelFramePtr floating, QPoint topLeft);

    /// Without a selection these take the whole frame.
    Bitmap selectedPixels() const;
    void clearSelected();
    void moveSelected(QPoint offset);
    void transformSelected(const BitmapTransform& transform);

private:
    void floatSelection();
    void compose();
};

}  // namespace ems::ui::pixel
