#pragma once

#include "core/media/imaging/convert.h"

#include <QElapsedTimer>
#include <QUndoCommand>

namespace ems::ui {

/// A change of settings that has already been made. Quick changes with the same `mergeId`, as in a drag,
/// merge.
class ImportSettingsCommand : public QUndoCommand {
public:
    using Restore = std::function<void(const imaging::ImageSettings&)>;

    ImportSettingsCommand(const imaging::ImageSettings& before, const imaging::ImageSettings& after,
                          std::optional<int> mergeId, Restore restore);

    int id() const override { return m_mergeId.value_or(-1); }
    bool mergeWith(const QUndoCommand* later) override;
    void undo() override;
    void redo() override;

private:
    imaging::ImageSettings m_before;
    imaging::ImageSettings m_after;
    std::optional<int> m_mergeId;
    Restore m_restore;
    QElapsedTimer m_sinceChange;
    bool m_undone = false;
};

}  // namespace ems::ui
