#include "tests/app/composer/random_input.h"

#include "core/platform/jobs/workers.h"
#include "widgets/tools/send/listen_dialog.h"
#include "widgets/tools/send/send_dialog.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabBar>
#include <QTest>
#include <QTimer>
#include <QWindow>

#include <array>

namespace ems::ui {
namespace {

/// With EMS_RANDOM_TRACE set, each event is printed before it is sent, so that a crash can be retraced.
void trace(const QWidget& target, const QString& event) {
    static const bool enabled = qEnvironmentVariableIsSet("EMS_RANDOM_TRACE");
    if (enabled)
        qInfo("%s: %s", target.metaObject()->className(), qPrintable(event));
}

QWidgetList usableWidgetsIn(QWidget& window) {
    QWidgetList widgets{&window};
    for (QWidget* widget : window.findChildren<QWidget*>())
        if (widget->window() == &window && widget->isEnabled() && !widget->visibleRegion().isEmpty())
            widgets << widget;
    return widgets;
}

/// The shortcuts of the window's actions, and the Alt keys of its labels, buttons and tabs.
QList<QKeySequence> shortcutsIn(QWidget& window) {
    QList<QKeySequence> keys{QKeySequence::Undo, QKeySequence::Redo, QKeySequence::Paste,
                             QKeySequence::Copy, QKeySequence::Cut,  QKeySequence::SelectAll};
    for (const QAction* action : window.findChildren<QAction*>())
        keys << action->shortcut();
    for (const QWidget* widget : usableWidgetsIn(window)) {
        if (const auto* label = qobject_cast<const QLabel*>(widget); label && label->buddy())
            keys << QKeySequence::mnemonic(label->text());
        if (const auto* button = qobject_cast<const QAbstractButton*>(widget))
            keys << button->shortcut();
        if (const auto* tabs = qobject_cast<const QTabBar*>(widget))
            for (int tab = 0; tab < tabs->count(); ++tab)
                keys << QKeySequence::mnemonic(tabs->tabText(tab));
    }
    keys.removeAll(QKeySequence());
    return keys;
}

}  // namespace

RandomInput::RandomInput(QWidget& mainWindow, unsigned seed, QStringList files)
    : m_mainWindow(mainWindow), m_random(seed), m_files(std::move(files)) {}

void RandomInput::run(int steps, const std::function<void()>& openEditor) {
    m_stepsLeft = steps;
    m_openEditor = openEditor;
    if (openEditor)
        m_events.push_back(openEditor);
    scheduleTick();
    while (!m_finished) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

void RandomInput::scheduleTick() {
    QTimer::singleShot(0, &m_mainWindow, [this] { tick(); });
}

void RandomInput::tick() {
    // Waiting for the background jobs makes a seed take the same course on a slow machine and on a fast one.
    workerPool()->waitForDone();
    m_finished = m_stepsLeft == 0 && m_events.empty() && m_depth == 0 && &topWindow() == &m_mainWindow;
    if (m_finished)
        return;
    scheduleTick();
    ++m_depth;
    if (!m_events.empty()) {
        const std::function<void()> event = std::move(m_events.front());
        m_events.pop_front();
        event();
    } else if (m_stepsLeft > 0) {
        --m_stepsLeft;
        step();
    } else {
        closeTopWindow();
    }
    --m_depth;
}

QWidget& RandomInput::topWindow() const {
    if (QWidget* popup = QApplication::activePopupWidget())
        return *popup;
    if (QWidget* modal = QApplication::activeModalWidget())
        return *modal;
    for (QDialog* dialog : m_mainWindow.findChildren<QDialog*>())
        if (dialog->isVisible())
            return *dialog;
    return m_mainWindow;
}

void RandomInput::step() {
    m_mainWindow.show();  // Ctrl+Q closes it.
    QWidget& window = topWindow();
    if (answerSystemDialog(window))
        return;
    if (!QApplication::activePopupWidget())
        window.activateWindow();
    ++m_stepsByClass[QString::fromLatin1(window.metaObject()->className()).section(u':', -1)];
    const int choice = below(100);
    if (choice < 25 && &window == &m_mainWindow && m_openEditor)
        m_openEditor();
    else if (choice < 35)
        pressKey(window);
    else if (choice < 60)
        pressShortcut(window);
    else if (choice < 94)
        useMouse(window);
    else if (choice < 98)
        fillClipboard();
    else
        closeTopWindow();
}

bool RandomInput::closeTopWindow() {
    QWidget& window = topWindow();
    if (&window == &m_mainWindow)
        return false;
    trace(window, QStringLiteral("close"));
    const auto* question = qobject_cast<QMessageBox*>(&window);
    if (QAbstractButton* discard = question ? question->button(QMessageBox::Discard) : nullptr)
        discard->click();
    else if (auto* dialog = qobject_cast<QDialog*>(&window))
        dialog->reject();
    else
        window.close();
    return true;
}

bool RandomInput::answerSystemDialog(QWidget& window) {
    if (qobject_cast<SendDialog*>(&window) || qobject_cast<ListenDialog*>(&window) ||
        window.inherits("QPrintDialog"))
        return closeTopWindow();
    auto* dialog = qobject_cast<QFileDialog*>(&window);
    if (!dialog)
        return false;
    const bool saves = dialog->acceptMode() == QFileDialog::AcceptSave;
    QString path = m_saveFolder.filePath(QString::number(m_stepsLeft));
    if (!saves) {
        // A copy, since Save writes over the document that was opened.
        const QString original = oneOf(m_files);
        path += QFileInfo(original).fileName();
        QFile::copy(original, path);
    }
    trace(window, path);
    dialog->findChild<QLineEdit*>(QStringLiteral("fileNameEdit"))->setText(path);
    static_cast<QDialog*>(dialog)->accept();
    return true;
}

void RandomInput::queueKey(QWidget& window, QKeyCombination keys) {
    trace(window, QKeySequence(keys).toString());
    const bool types = keys.keyboardModifiers() == Qt::NoModifier && keys.key() <= Qt::Key_AsciiTilde;
    const QString text = types ? QString(QChar(static_cast<char16_t>(keys.key()))).toLower() : QString();
    // Not QTest::keyClick(): it runs the event loop, and releases the key on a window that may be gone.
    for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease})
        m_events.emplace_back([target = QPointer(window.windowHandle()), type, keys, text] {
            if (target)
                qt_handleKeyEvent(target, type, keys.key(), keys.keyboardModifiers(), text);
        });
}

void RandomInput::queueMouse(QWidget& window, QEvent::Type type, Qt::MouseButton button, QPoint point) {
    const Qt::MouseButtons held = type == QEvent::MouseButtonRelease ? Qt::NoButton : button;
    const Qt::MouseButton changed = type == QEvent::MouseMove ? Qt::NoButton : button;
    m_events.emplace_back([=, target = QPointer(window.windowHandle()), time = m_mouseTime] {
        if (target)
            qt_handleMouseEvent(target, point, target->mapToGlobal(point), held, changed, type, {}, time);
    });
}

void RandomInput::pressKey(QWidget& window) {
    using enum Qt::Key;
    constexpr std::array kKeys{Key_Left,   Key_Right,    Key_Up,     Key_Down,      Key_Home, Key_End,
                               Key_PageUp, Key_PageDown, Key_Delete, Key_Backspace, Key_Tab,  Key_Return,
                               Key_Space,  Key_Plus,     Key_Minus,  Key_Insert};
    constexpr std::array kModifiers{Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier, Qt::ControlModifier};
    constexpr std::string_view kCharacters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#*&:;.()<@[{";
    const bool types = below(2) == 0;
    for (int count = 1 + below(3); count > 0; --count) {
        const Qt::Key key = types ? static_cast<Qt::Key>(oneOf(kCharacters)) : oneOf(kKeys);
        queueKey(window, (types ? Qt::NoModifier : oneOf(kModifiers)) | key);
    }
}

void RandomInput::pressShortcut(QWidget& window) {
    queueKey(window, oneOf(shortcutsIn(window))[0]);
}

void RandomInput::useMouse(QWidget& window) {
    constexpr std::array kButtons{Qt::LeftButton, Qt::LeftButton,  Qt::LeftButton,  Qt::LeftButton,
                                  Qt::LeftButton, Qt::RightButton, Qt::MiddleButton};
    // Half of the clicks go by area, so that a canvas gets its share beside its many small buttons.
    const QWidget* widget = below(2) == 0 ? &window : oneOf(usableWidgetsIn(window));
    const auto somewhere = [&] {
        const QRect area = widget->visibleRegion().boundingRect();
        const int x = area.left() + below(std::max(area.width(), 1));
        return widget->mapTo(&window, QPoint(x, area.top() + below(std::max(area.height(), 1))));
    };
    const Qt::MouseButton button = oneOf(kButtons);
    QPoint point = somewhere();
    const QWidget* hit = window.childAt(point);
    trace(hit ? *hit : window,
          QStringLiteral("button %1 at %2, %3").arg(button).arg(point.x()).arg(point.y()));
    m_mouseTime += 2 * QApplication::doubleClickInterval();
    for (int clicks = below(10) == 0 ? 2 : 1; clicks > 0; --clicks) {
        queueMouse(window, QEvent::MouseButtonPress, button, point);
        for (int moves = below(2) * below(5); moves > 0; --moves)
            queueMouse(window, QEvent::MouseMove, button, point = somewhere());
        queueMouse(window, QEvent::MouseButtonRelease, button, point);
    }
}

void RandomInput::fillClipboard() {
    const QStringList texts{"Grüße €{ Привет 🎂\nمرحبا",
                            "00410004812143000008050003070301C2",
                            "BEGIN:VCARD\r\nVERSION:2.1\r\nN:Example;Pat\r\nEND:VCARD\r\n",
                            "(c2*4#d3@3)r1ledon",
                            "<b>&amp;</b>%1",
                            QString(300, u'9')};
    QClipboard& clipboard = *QGuiApplication::clipboard();
    const int choice = below(texts.size() + 3);
    trace(m_mainWindow, QStringLiteral("clipboard %1").arg(choice));
    if (choice < texts.size()) {
        clipboard.setText(texts[choice]);
    } else if (choice == texts.size()) {
        QImage image(20, 12, QImage::Format_RGB32);
        image.fill(Qt::darkCyan);
        clipboard.setImage(image);
    } else {
        clipboard.clear();
    }
}

}  // namespace ems::ui
