#pragma once

#include "widgets/editors/melody/note_input.h"

#include <QWidget>

class QBoxLayout;
class QMenu;

namespace ems::ui {

class MelodyClipboard;
class PianoRoll;

/// The row of tools above the roll. Their keys work while the roll has the focus, and they are its menu.
class NoteTools : public QWidget {
    Q_OBJECT

public:
    NoteTools(NoteInput& noteInput, MelodyClipboard& clipboard, PianoRoll& roll, QWidget* parent = nullptr);

private:
    enum class Needs : std::uint8_t { Nothing, Items, Target };

    QAction* rollAction(const QString& text, const QList<QKeySequence>& keys, std::function<void()> work,
                        Needs needs = Needs::Nothing);
    void addLengths();
    void addInsertions();
    void addTransposition();
    void addMoves();
    void addClipboard(MelodyClipboard& clipboard);
    void addEdits();
    void addEditButton(QAction* action, const char* iconName);
    void addZoom();
    QMenu* addMenuButton(const QString& title);
    void addDivider();
    void refresh();

    NoteInput& m_noteInput;
    PianoRoll& m_roll;
    QBoxLayout* m_row;
    QMenu* m_menu;
    std::vector<QAction*> m_durations;
    std::vector<std::pair<melody::DurationSpecifier, QAction*>> m_specifiers;
    std::vector<std::pair<QAction*, Needs>> m_actions;
};

}  // namespace ems::ui
