#include "widgets/editors/card/card_text_command.h"

namespace ems::ui {

CardTextCommand::CardTextCommand(std::string before, std::string after, const QWidget* field, Restore restore)
    : m_before(std::move(before)), m_after(std::move(after)), m_field(field), m_restore(std::move(restore)) {
    m_sinceChange.start();
}

bool CardTextCommand::mergeWith(const QUndoCommand* later) {
    constexpr int kPauseMs = 1000;
    const auto* next = static_cast<const CardTextCommand*>(later);
    if (next->m_field != m_field || m_sinceChange.restart() > kPauseMs)
        return false;
    m_after = next->m_after;
    setObsolete(m_after == m_before);
    return true;
}

void CardTextCommand::undo() {
    m_undone = true;
    m_restore(m_before);
}

void CardTextCommand::redo() {
    if (std::exchange(m_undone, false))
        m_restore(m_after);
}

}  // namespace ems::ui
