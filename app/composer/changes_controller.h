#pragma once

#include "core/media/adapt/adapt.h"

#include <QObject>

namespace ems::ui {

class ChangesPanel;
class Workspace;

/// Fills the Changes tab, and turns what the user decides there into variants of the master's objects.
class ChangesController : public QObject {
    Q_OBJECT

public:
    explicit ChangesController(Workspace& workspace);

    QWidget* panel() const;

private:
    /// Of the message as it is now. Nothing if that has no such object, or is not adapted.
    std::optional<AdaptedObject> adaptedObject(std::size_t index);
    void chooseVariant(std::size_t index, const std::optional<ObjectVariant>& variant);
    void touchUp(std::size_t index);

    Workspace& m_workspace;
    ChangesPanel* m_panel;
};

}  // namespace ems::ui
