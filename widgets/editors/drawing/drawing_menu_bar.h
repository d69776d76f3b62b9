#pragma once

#include "widgets/editors/drawing/drawing_canvas.h"
#include "widgets/editors/kit/editor_menu_bar.h"

namespace ems::ui::drawing_editor {

/// Every command of the editor, with its keys.
class DrawingMenuBar : public EditorMenuBar<DrawingDocument> {
    Q_OBJECT

public:
    /// The actions that also have a button.
    struct Buttons {
        ActionList tools;  ///< In the order of ToolKind.
        ActionList edits, order, grouping, aligning, spacing, transforms, zoom, overlays, pages;
        QAction* play = nullptr;
    };

    DrawingMenuBar(DrawingCanvas& canvas, const ActionList& history);

    const Buttons& buttons() const { return m_buttons; }
    /// How to use the tool.
    QString hintFor(ToolKind tool) const;

Q_SIGNALS:
    void artworkRequested();
    void positionRequested();
    void repetitionRequested();

private:
    void addEditing(QMenu* menu);
    void addSelecting(QMenu* menu);
    void addTools(QMenu* menu);
    void addArranging(QMenu* menu);
    void addGrouping(QMenu* menu);
    void addAligning(QMenu* menu);
    void addTransforms(QMenu* menu);
    void addPages(QMenu* menu);
    void addView(QMenu* menu);

    void copy() const;
    void paste();

    DrawingCanvas& m_canvas;
    Buttons m_buttons;
};

}  // namespace ems::ui::drawing_editor
