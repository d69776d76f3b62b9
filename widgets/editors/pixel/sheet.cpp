#include "widgets/editors/pixel/sheet.h"

#include "core/media/imaging/dither.h"
#include "core/media/imaging/image.h"

#include <algorithm>

namespace ems::ui::pixel {

Frame makeFrame(Bitmap bitmap) {
    return std::make_shared<const Bitmap>(std::move(bitmap));
}

Bitmap withDepth(const Bitmap& bitmap, Depth depth) {
    return imaging::quantised(imaging::toImage(bitmap), depth, imaging::Dither::None,
                              imaging::kNeutralThreshold);
}

Sheet Sheet::from(const Media& media) {
    constexpr int kSmallPictureSide = 16;
    Sheet sheet;
    for (const Bitmap& frame : framesOf(media))
        sheet.frames.push_back(makeFrame(frame));
    if (sheet.frames.empty() || sheet.size().isEmpty())
        sheet.frames = {makeFrame({kSmallPictureSide, kSmallPictureSide, Depth::Mono})};
    if (const auto* animation = std::get_if<Animation>(&media)) {
        sheet.delayMs = animation->delayMs;
        sheet.repeat = animation->repeat;
    }
    return sheet;
}

Media Sheet::toMedia() const {
    if (frames.size() == 1)
        return Picture{bitmap()};
    Animation animation{.delayMs = delayMs, .repeat = repeat};
    for (const Frame& frame : frames)
        animation.frames.push_back(*frame);
    return animation;
}

bool Sheet::hasContentOf(const Sheet& other) const {
    const auto alike = [](const Frame& a, const Frame& b) { return a == b || *a == *b; };
    return delayMs == other.delayMs && repeat == other.repeat &&
           std::ranges::equal(frames, other.frames, alike);
}

void Sheet::goTo(int index) {
    current = index;
    selection.reset();
}

void Sheet::setBitmap(Bitmap bitmap) {
    frames[current] = makeFrame(std::move(bitmap));
    selection.reset();
}

void Sheet::insertFrame(Frame frame) {
    frames.insert(frames.begin() + current + 1, std::move(frame));
    goTo(current + 1);
}

void Sheet::removeFrame() {
    frames.erase(frames.begin() + current);
    goTo(std::min(current, frameCount() - 1));
}

void Sheet::moveFrameTo(int index) {
    Frame frame = frames[current];
    frames.erase(frames.begin() + current);
    frames.insert(frames.begin() + index, std::move(frame));
    current = index;
}

void Sheet::select(const QRect& area) {
    selection.reset();
    if (area.intersects(rect()))
        selection = Selection{.area = area & rect()};
}

void Sheet::place(Frame floating, QPoint topLeft) {
    const QRect area(topLeft, QSize(floating->width(), floating->height()));
    selection = Selection{area, std::move(floating), frames[current]};
    compose();
}

Bitmap Sheet::selectedPixels() const {
    if (selection && selection->floating)
        return *selection->floating;
    const QRect area = selection ? selection->area : rect();
    return bitmap().cropped(area.x(), area.y(), area.width(), area.height());
}

void Sheet::clearSelected() {
    lift();
    frames[current] = selection->under;
    selection.reset();
}

void Sheet::moveSelected(QPoint offset) {
    lift();
    // A pixel of it stays in the frame, to take hold of.
    QRect& area = selection->area;
    area.moveTo(std::clamp(area.x() + offset.x(), 1 - area.width(), rect().right()),
                std::clamp(area.y() + offset.y(), 1 - area.height(), rect().bottom()));
    compose();
}

void Sheet::transformSelected(const Transform& transform) {
    lift();
    selection->floating = makeFrame(transform(*selection->floating));
    const QSize turned(selection->floating->width(), selection->floating->height());
    const QSize slack = selection->area.size() - turned;
    selection->area.setSize(turned);
    moveSelected({slack.width() / 2, slack.height() / 2});
}

void Sheet::lift() {
    if (selection && selection->floating)
        return;
    const QRect area = selection ? selection->area : rect();
    Bitmap under = bitmap();
    under.paste({area.width(), area.height(), depth()}, area.x(), area.y());
    Frame floating = makeFrame(selectedPixels());
    selection = Selection{area, std::move(floating), makeFrame(std::move(under))};
}

void Sheet::compose() {
    Bitmap whole = *selection->under;
    whole.paste(*selection->floating, selection->area.x(), selection->area.y());
    frames[current] = makeFrame(std::move(whole));
}

}  // namespace ems::ui::pixel
