#pragma once

#include "core/media/adapt/master_data.h"

#include <QObject>

class QAction;
class QMenu;

namespace ems::ui {

class Workspace;

/// The actions for the object at the caret.
class ObjectActions : public QObject {
    Q_OBJECT

public:
    explicit ObjectActions(Workspace& workspace);

    void addTo(QMenu& menu);

    /// Null when there is none.
    std::shared_ptr<const Object> currentObject() const;

    using ObjectPredicate = std::function<bool(const Object&)>;

    /// Keeps an action enabled while `applies` is true, and checked while `isChecked` is.
    QAction* bindActionState(QAction* action, ObjectPredicate applies, ObjectPredicate isChecked = {});
    void changeCurrent(const std::function<void(Object&)>& change);

private:
    void editCurrent();
    void openCurrentLink();
    void exportCurrent();

    Workspace& m_workspace;
};

}  // namespace ems::ui
