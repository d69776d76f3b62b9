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

    void addTo(QMenu& menu, QToolBar& bar);

private:
    /// `isOn` decides whether the action is checked for a given style.
    QAction* track(QAction* action, std::function<bool(const TextStyle&)> isOn);
    QAction* makeToggle(const QString& text, const char* iconName, const QKeySequence& keys,
                        bool TextStyle::* flag);
    QAction* makeAlignment(const QString& text, const char* iconName, const QKeySequence& keys,
                           TextAlignment alignment);
    /// A submenu with an action for each of `values`, which gets the shortcut at its index, if any.
    template <typename Value>
    QMenu* makeMenu(const QString& title, const char* iconName, Value TextStyle::* member,
                    const std::vector<Value>& values, const QStringList& keys = {});
    void showCurrentStyle();

    struct ColorMenu {
        QMenu* menu = nullptr;
        const char* iconName = nullptr;
        TextColor TextStyle::* member = nullptr;
        std::optional<TextColor> shown;
    };

    MessageEditor& m_editor;
    std::vector<ColorMenu> m_colorMenus;
    std::vector<std::pair<QAction*, std::function<bool(const TextStyle&)>>> m_tracked;
};

}  // namespace ems::ui
