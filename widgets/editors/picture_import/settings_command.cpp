#include "widgets/editors/picture_import/settings_command.h"

namespace ems::ui {

SettingsCommand::SettingsCommand(const imaging::Settings& before, const imaging::Settings& after,
                                 std::optional<int> mergeId, Restore restore)
    : m_before(before), m_after(after), m_mergeId(mergeId), m_restore(std::move(restore)) {
    m_sinceChange.start();
}

bool SettingsCommand::mergeWith(const QUndoCommand* later) {
    constexpr int kPauseMs = 1000;
    if (m_sinceChange.restart() > kPauseMs)
        return false;
    m_after = static_cast<const SettingsCommand*>(later)->m_after;
    return true;
}

void SettingsCommand::undo() {
    m_undone = true;
    m_restore(m_before);
}

void SettingsCommand::redo() {
    if (std::exchange(m_undone, false))
        m_restore(m_after);
}

}  // namespace ems::ui
