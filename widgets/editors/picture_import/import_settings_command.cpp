#include "widgets/editors/picture_import/import_settings_command.h"

namespace ems::ui {

ImportSettingsCommand::ImportSettingsCommand(const imaging::ImageSettings& before,
                                             const imaging::ImageSettings& after, std::optional<int> mergeId,
                                             Restore restore)
    : m_before(before), m_after(after), m_mergeId(mergeId), m_restore(std::move(restore)) {
    m_sinceChange.start();
}

bool ImportSettingsCommand::mergeWith(const QUndoCommand* later) {
    constexpr int kPauseMs = 1000;
    if (m_sinceChange.restart() > kPauseMs)
        return false;
    m_after = static_cast<const ImportSettingsCommand*>(later)->m_after;
    return true;
}

void ImportSettingsCommand::undo() {
    m_undone = true;
    m_restore(m_before);
}

void ImportSettingsCommand::redo() {
    if (std::exchange(m_undone, false))
        m_restore(m_after);
}

}  // namespace ems::ui
