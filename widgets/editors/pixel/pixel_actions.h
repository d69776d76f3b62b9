#pragma once

#include "widgets/editors/kit/editor_menu_bar.h"
#include "widgets/editors/pixel/pixel_commands.h"
#include "widgets/editors/pixel/pixel_gesture.h"

namespace ems::ui::pixel {

class PixelCanvas;
class PaletteView;

/// Creates the actions and their shortcuts, fills the menus, and keeps the canvas's pen in sync with them.
class PixelActions : public EditorMenuBar<PixelDocument> {
    Q_OBJECT

public:
    /// The actions that also have a button.
    struct Buttons {
        ActionList clipboard, transforms, tools, mirrors, zoom, overlays, frames;
        QAction* allFrames = nullptr;
        QAction* resize = nullptr;
        QAction* play = nullptr;
    };

    static constexpr int kLargestBrush = 8;

    PixelActions(PixelDocument& document, PixelCommands& commands, PixelCanvas& canvas, PaletteView& palette,
                 const ActionList& history);

    const Buttons& buttons() const { return m_buttons; }
    PixelTool tool() const { return m_pen.tool; }
    void setBrushSize(int size);
    void setText(const raster::PixelText& text);

Q_SIGNALS:
    void brushSizeChanged(int size);
    /// The user has chosen a tool, perhaps the same again, or a command has chosen one.
    void toolChosen();
    void hintChanged(const QString& hint);

private:
    void addEditing(QMenu* menu);
    void addTools(QMenu* menu);
    void addPenOptions(QMenu* menu);
    void addTransforms(QMenu* menu);
    void addFrames(QMenu* menu);
    void addView(QMenu* menu);
    void choose(PixelTool tool);
    void updatePen();

    PixelCommands& m_commands;
    PixelCanvas& m_canvas;
    PaletteView& m_palette;
    Buttons m_buttons;
    PixelPen m_pen;
};

}  // namespace ems::ui::pixel
