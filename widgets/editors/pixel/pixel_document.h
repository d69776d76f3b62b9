#pragma once

#include "widgets/editors/pixel/pixel_state.h"

#include <QUndoStack>

namespace ems::ui::pixel {

/// The picture or animation that is being edited, and its undo history.
class PixelDocument : public QObject {
    Q_OBJECT

public:
    /// Whether an edit merges with the previous undo step, if that has the same label.
    enum class UndoMerge { Separate, MergeWithPrevious };

    explicit PixelDocument(PixelState state, QObject* parent = nullptr);

    const PixelState& state() const { return m_state; }
    QUndoStack& history() { return m_history; }
    bool isEdited() const { return !m_state.hasSameContent(m_original); }

    /// Makes an undo step named `label`, unless the content stays as it is.
    void edit(const QString& label, const std::function<void(PixelState&)>& change,
              UndoMerge merge = UndoMerge::Separate);

    void goToFrame(int frame);
    void select(const QRect& area);

Q_SIGNALS:
    void changed();

private:
    class StateCommand;

    void setState(PixelState state);

    PixelState m_original;
    PixelState m_state;
    QUndoStack m_history;
};

}  // namespace ems::ui::pixel
