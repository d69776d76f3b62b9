#pragma once

#include "widgets/editors/pixel/document.h"

class QWidget;

namespace ems::ui::pixel {

/// The edits that are not drawn: clipboard, transformations and frames.
class Commands : public QObject {
    Q_OBJECT

public:
    enum class Reach { CurrentFrame, AllFrames };

    /// Questions and progress show over `window`.
    Commands(Document& document, QWidget* window);

    void copy();
    void cut();
    void clear();
    /// False when nothing was pasted.
    bool paste(QPoint firstVisiblePixel);

    /// Applies to the selection where there is one.
    void transform(const QString& label, const Transform& transform, Reach reach);
    void resize();
    void setDepth(Depth depth);

    void addFrame();
    void duplicateFrame();
    void deleteFrame();
    void moveFrameTo(int index);
    void setDelay(std::optional<int> delayMs);
    void setRepeat(int repeat);

Q_SIGNALS:
    /// Something that the user could not tell from the picture.
    void remarked(const QString& text);

private:
    void transformFrames(const QString& label, const Transform& transform);
    std::optional<QSize> sizeToPaste(QSize size);

    Document& m_document;
    QWidget* m_window;
};

}  // namespace ems::ui::pixel
