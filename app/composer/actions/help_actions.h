#pragma once

#include <QObject>

class QAction;
class QMenu;

namespace ems::ui {

/// Opens the manual, the list of keys and the glossary. Each modal dialog of the window gets the same
/// shortcuts, which lead to its own page and its own keys.
class HelpActions : public QObject {
    Q_OBJECT

public:
    explicit HelpActions(QWidget& window);

    void addTo(QMenu& menu);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    static QList<QAction*> actionsFor(QWidget& window, const QString& page);

    QWidget& m_window;
};

}  // namespace ems::ui
