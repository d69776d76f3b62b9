#pragma once

#include "core/sms/message/message.h"

#include <QObject>

class QMenu;
class QToolBar;

namespace ems::ui {

class Workspace;

/// The actions that choose the target profile, and whether the message is adapted to it. None
/// changes the content.
class TargetActions : public QObject {
    Q_OBJECT

public:
    explicit TargetActions(Workspace& workspace);

    void addTo(QMenu& menu, QToolBar& bar);

private:
    void editNokia();
    void changeTarget(const TargetProfile& profile);
    void adaptTo(const TargetProfile& profile, Envelope envelope);
    void addAdaptActions(QMenu& menu);

    Workspace& m_workspace;
};

}  // namespace ems::ui
