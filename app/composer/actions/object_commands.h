#pragma once

#include "core/sms/message/object.h"

#include <QObject>

class QAction;
class QMenu;

namespace ems::ui {

class Workspace;

/// What can be done with the object at the caret.
class ObjectCommands : public QObject {
    Q_OBJECT

public:
    explicit ObjectCommands(Workspace& workspace);

    void addTo(QMenu& menu);

    /// Null when there is none.
    std::shared_ptr<const Object> current() const;

private:
    using Test = std::function<bool(const Object&)>;

    /// Keeps an action enabled where it `applies`, and checked where it `isOn`.
    QAction* track(QAction* action, Test applies, Test isOn = {});
    void changeCurrent(const std::function<void(Object&)>& change);
    void editCurrent();
    void openCurrentLink();
    void convertCurrent();
    void exportCurrent();

    Workspace& m_workspace;
};

}  // namespace ems::ui
