#pragma once

#include "core/media/imaging/convert.h"

#include <QElapsedTimer>
#include <QUndoCommand>

namespace ems::ui {

/// A change of settings that has already been made. Quick changes with one `mergeId`, as in a drag, are one.
class SettingsCommand : public QUndoCommand {
public:
    using Restore = std::function<void(const imaging::Settings&)>;

    SettingsCommand(const imaging::Settings& before, const imaging::Settings& after,
                    std::optional<int> mergeId, Restore restore);

    int id() const override { return m_mergeId.value_or(-1); }
    bool mergeWith(const QUndoCommand* later) override;
    void undo() override;
    void redo() override;

private:
    imaging::Settings m_before;
    imaging::Settings m_after;
    std::optional<int> m_mergeId;
    Restore m_restore;
    QElapsedTimer m_sinceChange;
    bool m_undone = false;
};

}  // namespace ems::ui
