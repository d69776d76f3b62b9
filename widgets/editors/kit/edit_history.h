#pragma once

#include <QElapsedTimer>
#include <QGuiApplication>
#include <QUndoStack>

#include <functional>

namespace ems::ui {

enum class UndoMerge : std::uint8_t {
    Separate,
    Continuous,  ///< One of a run of small edits: typing, a drag, the steps of a slider.
};

/// A value may also hold a selection or a page, which undo restores but which is no edit by itself.
template <typename Value>
bool hasSameContent(const Value& one, const Value& other) {
    if constexpr (requires { one.hasSameContent(other); })
        return one.hasSameContent(other);
    else
        return one == other;
}

/// The one undo command of the editors: it replaces a value as a whole.
template <typename Value>
class ChangeValue final : public QUndoCommand {
public:
    using Apply = std::function<void(const Value&)>;

    /// Commands with the same `run` merge.
    ChangeValue(const QString& name, int run, Value before, Value after, Apply apply)
        : QUndoCommand(name), m_run(run), m_before(std::move(before)), m_after(std::move(after)),
          m_apply(std::move(apply)) {}

    void undo() override { m_apply(m_before); }
    void redo() override { m_apply(m_after); }
    int id() const override { return m_run; }

    bool mergeWith(const QUndoCommand* later) override {
        m_after = static_cast<const ChangeValue*>(later)->m_after;
        setObsolete(hasSameContent(m_before, m_after));
        return true;
    }

private:
    int m_run;
    Value m_before;
    Value m_after;
    Apply m_apply;
};

/// The undo history of one value. Continuous edits of the same name are one step, until endStep(), an undo,
/// or a pause of a second outside a drag. A step that returns to its start is dropped.
class EditHistory : public QUndoStack {
public:
    using QUndoStack::QUndoStack;
    /// QUndoStack emits signals while it is destroyed, when their receivers are partly gone.
    ~EditHistory() override { blockSignals(true); }

    /// Calls `apply` with `after`, and again on each undo and redo. If the content is the same it does
    /// nothing, and returns false.
    template <typename Value>
    bool record(const QString& name, const Value& before, std::type_identity_t<Value> after,
                typename ChangeValue<Value>::Apply apply, UndoMerge merge = UndoMerge::Separate) {
        if (hasSameContent(before, after))
            return false;
        if (merge == UndoMerge::Separate || !continuesStep(name))
            endStep();
        push(new ChangeValue<Value>(name, m_run, before, std::move(after), std::move(apply)));
        m_sinceEdit.start();
        if (merge == UndoMerge::Separate)
            endStep();
        return true;
    }

    /// Makes the next edit a step of its own.
    void endStep() { ++m_run; }

private:
    bool continuesStep(const QString& name) const {
        constexpr int kPauseMs = 1000;
        const bool dragging = QGuiApplication::mouseButtons() != Qt::NoButton;
        return name == undoText() && !canRedo() && (dragging || !m_sinceEdit.hasExpired(kPauseMs));
    }

    int m_run = 0;
    QElapsedTimer m_sinceEdit;
};

}  // namespace ems::ui
