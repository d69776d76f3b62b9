#pragma once

#include "widgets/editors/drawing/drawing_canvas.h"

namespace ems::ui::drawing_editor {

/// Reads an SVG file off the UI thread and adds it to the drawing. The file is chosen, or dropped on the
/// canvas.
class ArtworkLoader : public QObject {
    Q_OBJECT

public:
    explicit ArtworkLoader(DrawingCanvas& canvas);

    void chooseFile();
    /// Returns at once. A dialog that can cancel it keeps the drawing from changing meanwhile.
    void load(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void add(const Result<svg::FittedDrawing>& artwork);

    DrawingCanvas& m_canvas;
};

}  // namespace ems::ui::drawing_editor
