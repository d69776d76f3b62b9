#pragma once

#include "widgets/editors/drawing/canvas.h"

#include <QMenuBar>

namespace ems::ui::sketch {

/// Every command of the editor, with its keys.
class Menus : public QMenuBar {
    Q_OBJECT

public:
    using Actions = QList<QAction*>;

    /// Those that also have a button.
    struct Buttons {
        Actions tools;  ///< In the order of ToolKind.
        Actions history;
        Actions edits;
        Actions order;
        Actions grouping;
        Actions turns;
        Actions zoom;
        Actions overlays;
        Actions pages;
        QAction* play = nullptr;
    };

    explicit Menus(Canvas& canvas, QWidget* parent = nullptr);

    const Buttons& buttons() const { return m_buttons; }
    /// How to use the tool.
    QString hintFor(ToolKind tool) const;

private:
    using Condition = std::function<bool(const Sheet&)>;

    void addHistory(QMenu* menu);
    void addEditing(QMenu* menu);
    void addSelecting(QMenu* menu);
    void addTools(QMenu* menu);
    void addArranging(QMenu* menu);
    void addTurns(QMenu* menu);
    void addPages(QMenu* menu);
    void addView(QMenu* menu);

    QAction* add(QMenu* menu, const char* iconName, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& work, const Condition& enabled = {});
    /// An action that makes one undo step, named after it.
    QAction* addEdit(QMenu* menu, const char* iconName, const QString& text, const QList<QKeySequence>& keys,
                     const Document::Change& change, const Condition& enabled);
    QAction* addToggle(QMenu* menu, const char* iconName, const QString& text, const QKeySequence& key,
                       const std::function<void(bool)>& work);

    void copy() const;
    void paste();

    Canvas& m_canvas;
    Document& m_document;
    Buttons m_buttons;
};

}  // namespace ems::ui::sketch
