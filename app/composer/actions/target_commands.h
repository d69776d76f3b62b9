#pragma once

#include "core/sms/message/message.h"

#include <QObject>

class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;

/// Choosing the target, and with it between EMS and Nokia's formats.
class TargetCommands : public QObject {
    Q_OBJECT

public:
    explicit TargetCommands(Workspace& workspace);

    void addTo(QMenu& menu, QToolBar& bar);

private:
    void editSmart();
    /// Converts the content where the target or the kind of Nokia message calls for it, as one step of undo.
    void retarget(const Profile& profile, std::optional<Smart> smart);

    Workspace& m_workspace;
};

}  // namespace ems::ui
