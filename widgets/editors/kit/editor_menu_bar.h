#pragma once

#include "widgets/common/actions.h"

#include <QCoreApplication>
#include <QMenuBar>

namespace ems::ui {

/// The menus of an editor whose `Document` has state(), edit() and a signal changed().
template <typename Document>
class EditorMenuBar : public QMenuBar {
protected:
    using ActionList = QList<QAction*>;
    using Condition = std::function<bool(decltype(std::declval<Document>().state()))>;

    explicit EditorMenuBar(Document& document) : m_document(document) { setNativeMenuBar(false); }

    QAction* add(QMenu* menu, const char* iconName, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& work, const Condition& enabled = {}) {
        QAction* action = makeAction(this, text, iconName, keys, work);
        menu->addAction(action);
        if (enabled) {
            const auto check = [=, this] { action->setEnabled(enabled(m_document.state())); };
            connect(&m_document, &Document::changed, action, check);
            check();
        }
        return action;
    }

    /// An action that makes one undo step, named after it.
    QAction* addEdit(QMenu* menu, const char* iconName, const QString& text, const QList<QKeySequence>& keys,
                     const typename Document::Change& change, const Condition& enabled = {}) {
        const QString label = QAction(text).iconText();
        return add(menu, iconName, text, keys, [=, this] { m_document.edit(label, change); }, enabled);
    }

    QAction* addToggle(QMenu* menu, const char* iconName, const QString& text, const QKeySequence& key,
                       const std::function<void(bool)>& work, const Condition& enabled = {}) {
        QAction* action = add(menu, iconName, text, {key}, [] {}, enabled);
        action->setIconVisibleInMenu(false);
        action->setCheckable(true);
        connect(action, &QAction::toggled, this, work);
        return action;
    }

    /// Returns Zoom Out, Zoom to Fit and Zoom In, in that order.
    template <typename Canvas>
    ActionList addZoom(QMenu* menu, Canvas& canvas, const char* fitIconName) {
        return {add(menu, "zoom-out", QCoreApplication::translate("Zoom", "Zoom &Out"),
                    {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus}, [&canvas] { canvas.zoomBy(-1); }),
                add(menu, fitIconName, QCoreApplication::translate("Zoom", "Zoom to &Fit"), {Qt::Key_0},
                    [&canvas] { canvas.zoomToFit(); }),
                add(menu, "zoom-in", QCoreApplication::translate("Zoom", "Zoom &In"),
                    {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus}, [&canvas] { canvas.zoomBy(1); })};
    }

    Document& m_document;
};

}  // namespace ems::ui
