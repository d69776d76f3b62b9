#pragma once

#include "widgets/editors/midi/arrangement.h"

#include <QUndoCommand>

namespace ems::ui {

/// A change of choices. Changes with the same `gesture` above 0, such as the steps of a drag, merge.
class MidiChoicesCommand : public QUndoCommand {
public:
    using Apply = std::function<void(const MidiChoices&)>;

    MidiChoicesCommand(MidiChoices before, MidiChoices after, int gesture, Apply apply)
        : m_before(std::move(before)), m_after(std::move(after)), m_gesture(gesture),
          m_apply(std::move(apply)) {}

    int id() const override { return m_gesture > 0 ? m_gesture : -1; }

    bool mergeWith(const QUndoCommand* later) override {
        m_after = static_cast<const MidiChoicesCommand*>(later)->m_after;
        return true;
    }

    void undo() override { m_apply(m_before); }
    void redo() override { m_apply(m_after); }

private:
    MidiChoices m_before;
    MidiChoices m_after;
    int m_gesture;
    Apply m_apply;
};

}  // namespace ems::ui
