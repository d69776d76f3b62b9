#include "widgets/editors/pixel/pixel_state.h"

#include "core/media/imaging/dither.h"
#include "core/media/imaging/image.h"

namespace ems::ui::pixel {

PixelFramePtr makeFrame(Bitmap bitmap) {
    return std::make_shared<const Bitmap>(std::move(bitmap));
}

Bitmap withDepth(const Bitmap& bitmap, Depth depth) {
    return imaging::quantize(imaging::toImage(bitmap), depth, imaging::Dither::None,
                             imaging::kNeutralThreshold);
}

PixelState PixelState::from(const Media& media) {
    constexpr int kSmallPictureSide = 16;
    PixelState state;
    for (const Bitmap& frame : framesOf(media))
        state.frames.push_back(makeFrame(frame));
    if (state.frames.empty() || state.size().isEmpty())
        state.frames = {makeFrame({kSmallPictureSide, kSmallPictureSide, Depth::Mono})};
    if (const auto* animation = std::get_if<Animation>(&media)) {
        state.delayMs = animation->delayMs;
        state.repeat = animation->repeat;
    }
    return state;
}

Media PixelState::toMedia() const {
    if (frames.size() == 1)
        return Picture{bitmap()};
    Animation animation{.delayMs = delayMs, .repeat = repeat};
    for (const PixelFramePtr& frame : frames)
        animation.frames.push_back(*frame);
    return animation;
}

bool PixelState::hasSameContent(const PixelState& other) const {
    const auto alike = [](const PixelFramePtr& a, const PixelFramePtr& b) { return a == b || *a == *b; };
    return delayMs == other.delayMs && repeat == other.repeat &&
           std::ranges::equal(frames, other.frames, alike);
}

void PixelState::goToFrame(int index) {
    current = index;
    selection.reset();
}

void PixelState::setBitmap(Bitmap bitmap) {
    frames[current] = makeFrame(std::move(bitmap));
    selection.reset();
}

void PixelState::insertFrame(PixelFramePtr frame) {
    frames.insert(frames.begin() + current + 1, std::move(frame));
    goToFrame(current + 1);
}

void PixelState::removeFrame() {
    frames.erase(frames.begin() + current);
    goToFrame(std::min(current, frameCount() - 1));
}

void PixelState::moveFrameTo(int index) {
    PixelFramePtr frame = frames[current];
    frames.erase(frames.begin() + current);
    frames.insert(frames.begin() + index, std::move(frame));
    current = index;
}

void PixelState::select(const QRect& area) {
    selection.reset();
    if (area.intersects(rect()))
        selection = PixelSelection{.area = area & rect()};
}

void PixelState::place(PixelFramePtr floating, QPoint topLeft) {
    const QRect area(topLeft, QSize(floating->width(), floating->height()));
    selection = PixelSelection{area, std::move(floating), frames[current]};
    compose();
}

Bitmap PixelState::selectedPixels() const {
    if (selection && selection->floating)
        return *selection->floating;
    const QRect area = selection ? selection->area : rect();
    return bitmap().cropped(area.x(), area.y(), area.width(), area.height());
}

void PixelState::clearSelected() {
    floatSelection();
    frames[current] = selection->under;
    selection.reset();
}

void PixelState::moveSelected(QPoint offset) {
    floatSelection();
    // At least one pixel of the selection stays inside the frame, so that it can still be dragged.
    QRect& area = selection->area;
    area.moveTo(std::clamp(area.x() + offset.x(), 1 - area.width(), rect().right()),
                std::clamp(area.y() + offset.y(), 1 - area.height(), rect().bottom()));
    compose();
}

void PixelState::transformSelected(const BitmapTransform& transform) {
    floatSelection();
    selection->floating = makeFrame(transform(*selection->floating));
    const QSize turned(selection->floating->width(), selection->floating->height());
    const QSize slack = selection->area.size() - turned;
    selection->area.setSize(turned);
    moveSelected({slack.width() / 2, slack.height() / 2});
}

void PixelState::floatSelection() {
    if (selection && selection->floating)
        return;
    const QRect area = selection ? selection->area : rect();
    Bitmap under = bitmap();
    under.paste({area.width(), area.height(), depth()}, area.x(), area.y());
    PixelFramePtr floating = makeFrame(selectedPixels());
    selection = PixelSelection{area, std::move(floating), makeFrame(std::move(under))};
}

void PixelState::compose() {
    Bitmap whole = *selection->under;
    whole.paste(*selection->floating, selection->area.x(), selection->area.y());
    frames[current] = makeFrame(std::move(whole));
}

}  // namespace ems::ui::pixel
