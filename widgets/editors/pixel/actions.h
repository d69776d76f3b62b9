#pragma once

#include "widgets/editors/pixel/commands.h"
#include "widgets/editors/pixel/gesture.h"

#include <QKeySequence>

class QAction;
class QActionGroup;
class QMenu;
class QMenuBar;

namespace ems::ui::pixel {

class Canvas;
class PaletteView;

/// Everything that has a key: fills the menus, and keeps the canvas's pen in step with the choices.
class Actions : public QObject {
    Q_OBJECT

public:
    using Group = QList<QAction*>;

    /// Those that also have a button.
    struct Buttons {
        Group history, clipboard, transforms, tools, mirrors, zoom, overlays, frames;
        QAction* allFrames = nullptr;
        QAction* resize = nullptr;
        QAction* play = nullptr;
    };

    static constexpr int kLargestBrush = 8;

    Actions(Document& document, Commands& commands, Canvas& canvas, PaletteView& palette, QMenuBar& menus);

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
    void enableWhen(QAction* action, const std::function<bool(const Sheet&)>& condition);
    void choose(Tool tool);
    void updatePen();

    Document& m_document;
    Commands& m_commands;
    Canvas& m_canvas;
    PaletteView& m_palette;
    Buttons m_buttons;
    Pen m_pen;
};

}  // namespace ems::ui::pixel
