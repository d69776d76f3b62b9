#pragma once

#include "core/sms/message/message.h"

#include <QObject>

class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;

/// The actions that choose the target profile, and with it either EMS or Nokia's formats.
class TargetActions : public QObject {
    Q_OBJECT

public:
    explicit TargetActions(Workspace& workspace);

    void addTo(QMenu& menu, QToolBar& bar);

private:
    void editNokia();
    /// Converts the content where the target or the kind of Nokia message calls for it, as one step of undo.
    void changeTarget(const TargetProfile& profile, std::optional<NokiaMessageInfo> nokia);

    Workspace& m_workspace;
};

}  // namespace ems::ui
