#pragma once

#include <QElapsedTimer>
#include <QUndoCommand>

#include <functional>
#include <string>

class QWidget;

namespace ems::ui {

/// A change of a card's text that has already been made. Quick changes in one field are one step.
class CardTextCommand : public QUndoCommand {
public:
    using Restore = std::function<void(const std::string&)>;

    CardTextCommand(std::string before, std::string after, const QWidget* field, Restore restore);

    int id() const override { return 0; }
    bool mergeWith(const QUndoCommand* later) override;
    void undo() override;
    void redo() override;

private:
    std::string m_before;
    std::string m_after;
    const QWidget* m_field;
    Restore m_restore;
    QElapsedTimer m_sinceChange;
    bool m_undone = false;
};

}  // namespace ems::ui
