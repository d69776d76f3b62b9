#pragma once

#include "core/sms/message/object.h"

#include <QRect>

#include <functional>
#include <memory>

namespace ems::ui::pixel {

/// Never changed once made, so that the steps of the undo history share the frames they do not touch.
using Frame = std::shared_ptr<const Bitmap>;
using Transform = std::function<Bitmap(const Bitmap&)>;

Frame makeFrame(Bitmap bitmap);
Bitmap withDepth(const Bitmap& bitmap, Depth depth);

/// Once moved or pasted a selection floats: it covers what lies under it without destroying it.
struct Selection {
    QRect area;  ///< A floating one may reach outside the frame.
    Frame floating;
    Frame under;  ///< The frame without `floating`.
};

/// All that one step of the undo history restores. Copying it copies no pixels.
struct Sheet {
    std::vector<Frame> frames;  ///< At least one. They include what floats.
    std::optional<int> delayMs;
    int repeat = 0;
    int current = 0;
    std::optional<Selection> selection;

    /// What has no pixels gives a blank small picture.
    static Sheet from(const Media& media);
    Media toMedia() const;
    /// Disregards the current frame and the selection.
    bool hasContentOf(const Sheet& other) const;

    const Bitmap& bitmap() const { return *frames[current]; }
    int frameCount() const { return static_cast<int>(frames.size()); }
    QSize size() const { return {bitmap().width(), bitmap().height()}; }
    QRect rect() const { return {QPoint(), size()}; }
    Depth depth() const { return bitmap().depth(); }

    /// These four drop the selection where it is.
    void goTo(int index);
    void setBitmap(Bitmap bitmap);
    void insertFrame(Frame frame);  ///< After the current one.
    void removeFrame();
    void moveFrameTo(int index);

    /// Selects nothing when `area` misses the frame.
    void select(const QRect& area);
    void place(Frame floating, QPoint topLeft);

    /// Without a selection these take the whole frame.
    Bitmap selectedPixels() const;
    void clearSelected();
    void moveSelected(QPoint offset);
    void transformSelected(const Transform& transform);

private:
    void lift();
    void compose();
};

}  // namespace ems::ui::pixel
