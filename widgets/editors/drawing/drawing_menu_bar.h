#pragma once

#include "widgets/editors/drawing/drawing_canvas.h"

#include <QMenuBar>

namespace ems::ui::drawing_editor {

/// Every command of the editor, with its keys.
class DrawingMenuBar : public QMenuBar {
    Q_OBJECT

public:
    using ActionList = QList<QAction*>;

    /// The actions that also have a button.
    struct Buttons {
        ActionList tools;  ///< In the order of ToolKind.
        ActionList history;
        ActionList edits;
        ActionList order;
        ActionList grouping;
        ActionList transforms;
        ActionList zoom;
        ActionList overlays;
        ActionList pages;
        QAction* play = nullptr;
    };

    explicit DrawingMenuBar(DrawingCanvas& canvas, QWidget* parent = nullptr);

    const Buttons& buttons() const { return m_buttons; }
    /// How to use the tool.
    QString hintFor(ToolKind tool) const;

private:
    using Condition = std::function<bool(const DrawingState&)>;

    void addHistory(QMenu* menu);
    void addEditing(QMenu* menu);
    void addSelecting(QMenu* menu);
    void addTools(QMenu* menu);
    void addArranging(QMenu* menu);
    void addTransforms(QMenu* menu);
    void addPages(QMenu* menu);
    void addView(QMenu* menu);

    QAction* add(QMenu* menu, const char* iconName, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& work, const Condition& enabled = {});
    /// An action that makes one undo step, named after it.
    QAction* addEdit(QMenu* menu, const char* iconName, const QString& text, const QList<QKeySequence>& keys,
                     const DrawingDocument::Change& change, const Condition& enabled);
    QAction* addToggle(QMenu* menu, const char* iconName, const QString& text, const QKeySequence& key,
                       const std::function<void(bool)>& work);

    void copy() const;
    void paste();

    DrawingCanvas& m_canvas;
    DrawingDocument& m_document;
    Buttons m_buttons;
};

}  // namespace ems::ui::drawing_editor
