#pragma once

#include <QEvent>
#include <QPointer>
#include <QTemporaryDir>
#include <QWidget>

#include <deque>
#include <functional>
#include <random>

namespace ems::ui {

/// Sends seeded keys, clicks and drags to the topmost window, by the route that a window system's events
/// take. It saves only into a folder of its own, and closes the dialog that would open a serial port.
class RandomInput {
public:
    /// File dialogs that open are answered with one of `files`.
    RandomInput(QWidget& mainWindow, unsigned seed, QStringList files);

    /// Returns after so many steps, with all other windows closed. `openEditor` is called at the start, and
    /// soon after each time that the editor has been closed.
    void run(int steps, const std::function<void()>& openEditor);

    /// How many of the steps went to a window of this class.
    int stepsIn(const QString& className) const { return m_stepsByClass.value(className); }

private:
    void scheduleTick();
    void tick();
    void step();
    bool closeTopWindow();
    bool answerSystemDialog(QWidget& window);

    void pressKey(QWidget& window);
    void pressShortcut(QWidget& window);
    void useMouse(QWidget& window);
    void fillClipboard();
    void queueKey(QWidget& window, QKeyCombination keys);
    void queueMouse(QWidget& window, QEvent::Type type, Qt::MouseButton button, QPoint point);

    QWidget& topWindow() const;
    int below(qsizetype count) { return static_cast<int>(m_random() % count); }
    template <typename List>
    auto oneOf(const List& list) {
        return list[below(std::ssize(list))];
    }

    QWidget& m_mainWindow;
    std::mt19937 m_random;
    QStringList m_files;
    QTemporaryDir m_saveFolder;
    std::function<void()> m_openEditor;
    std::deque<std::function<void()>> m_events;  ///< One for each tick, since any may run a modal dialog.
    QHash<QString, int> m_stepsByClass;
    int m_stepsLeft = 0;
    int m_mouseTime = 0;  ///< In milliseconds; two clicks of one time are a double click.
    int m_depth = 0;      ///< Ticks that wait for a modal dialog or a menu.
    bool m_finished = false;
};

}  // namespace ems::ui
