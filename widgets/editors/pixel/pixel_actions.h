#pragma once

#include "widgets/editors/pixel/pixel_commands.h"
#include "widgets/editors/pixel/pixel_gesture.h"

#include <QKeySequence>

class QAction;
class QActionGroup;
class QMenu;
class QMenuBar;

namespace ems::ui::pixel {

class PixelCanvas;
class PaletteView;

/// Creates the actions and their shortcuts, fills the menus, and keeps the canvas's pen in sync with them.
class PixelActions : public QObject {
    Q_OBJECT

public:
    using Group = QList<QAction*>;

    /// The actions that also have a button.
    struct Buttons {
        Group history, clipboard, transforms, tools, mirrors, zoom, overlays, frames;
        QAction* allFrames = nullptr;
        QAction* resize = nullptr;
        QAction* play = nullptr;
    };

    static constexpr int kLargestBrush = 8;

    PixelActions(PixelDocument& document, PixelCommands& commands, PixelCanvas& canvas, PaletteView& palette,
                 QMenuBar& menus);

    const Buttons& buttons() const { return m_buttons; }
    void setBrushSize(int size);

Q_SIGNALS:
    void brushSizeChanged(int size);
    void toolChosen(const QString& hint);

private:
    QAction* add(QMenu* menu, const char* iconName, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& work);
    QAction* addToggle(QMenu* menu, const char* iconName, const QString& text, const QKeySequence& key,
                       const std::function<void(bool)>& work);
    void addEditing(QMenu* menu);
    void addTools(QMenu* menu);
    void addPenOptions(QMenu* menu);
    void addTransforms(QMenu* menu);
    void addFrames(QMenu* menu);
    void addView(QMenu* menu);
    void enableWhen(QAction* action, const std::function<bool(const PixelState&)>& condition);
    void choose(PixelTool tool);
    void updatePen();

    PixelDocument& m_document;
    PixelCommands& m_commands;
    PixelCanvas& m_canvas;
    PaletteView& m_palette;
    Buttons m_buttons;
    PixelPen m_pen;
};

}  // namespace ems::ui::pixel
