#pragma once

#include "core/sms/tpdu/text_style.h"

#include <QObject>

class QAction;
class QMenu;
class QToolBar;

namespace ems::ui {

class MessageEditor;

/// The actions that style text. They show the style at the editor's cursor.
class FormatActions : public QObject {
    Q_OBJECT

public:
    explicit FormatActions(MessageEditor& editor);

    void addTo(QMenu& menu) const;
    void addTo(QToolBar& bar) const;

private:
    /// `isOn` decides whether the action is checked for a given style.
    QAction* track(QAction* action, std::function<bool(const TextStyle&)> isOn);
    QAction* makeToggle(const QString& text, const char* iconName, const QKeySequence& keys,
                        bool TextStyle::* flag);
    QAction* makeAlignment(const QString& text, const char* iconName, const QKeySequence& keys,
                           TextAlignment alignment);
    QMenu* makeSizeMenu();
    QMenu* makeColorMenu(const QString& title, const char* iconName, TextColor TextStyle::* member);
    void showCurrentStyle();

    MessageEditor& m_editor;
    std::vector<std::pair<QAction*, std::function<bool(const TextStyle&)>>> m_tracked;
    QList<QAction*> m_toggles;
    QList<QAction*> m_alignments;
    QList<QMenu*> m_menus;
    QAction* m_clear = nullptr;
};

}  // namespace ems::ui
