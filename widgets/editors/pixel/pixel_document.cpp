#include "widgets/editors/pixel/pixel_document.h"

namespace ems::ui::pixel {

class PixelDocument::StateCommand final : public QUndoCommand {
public:
    StateCommand(PixelDocument& document, const QString& label, PixelState after, UndoMerge merge)
        : QUndoCommand(label), m_document(document), m_before(document.state()), m_after(std::move(after)),
          m_merge(merge) {}

    void redo() override { m_document.setState(m_after); }
    void undo() override { m_document.setState(m_before); }
    int id() const override { return m_merge == UndoMerge::MergeWithPrevious ? 1 : -1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = *static_cast<const StateCommand*>(other);
        if (next.text() != text() || floatingOf(next.m_before) != floatingOf(m_after))
            return false;
        m_after = next.m_after;
        setObsolete(m_after.hasSameContent(m_before));
        return true;
    }

private:
    static PixelFramePtr floatingOf(const PixelState& state) {
        return state.selection ? state.selection->floating : nullptr;
    }

    PixelDocument& m_document;
    PixelState m_before;
    PixelState m_after;
    UndoMerge m_merge;
};

PixelDocument::PixelDocument(PixelState state, QObject* parent)
    : QObject(parent), m_original(state), m_state(std::move(state)) {}

void PixelDocument::edit(const QString& label, const std::function<void(PixelState&)>& change,
                         UndoMerge merge) {
    PixelState next = m_state;
    change(next);
    if (next.hasSameContent(m_state))
        setState(std::move(next));
    else
        m_history.push(new StateCommand(*this, label, std::move(next), merge));
}

void PixelDocument::goToFrame(int frame) {
    if (frame == m_state.current)
        return;
    m_state.goToFrame(frame);
    Q_EMIT changed();
}

void PixelDocument::select(const QRect& area) {
    m_state.select(area);
    Q_EMIT changed();
}

void PixelDocument::setState(PixelState state) {
    m_state = std::move(state);
    Q_EMIT changed();
}

}  // namespace ems::ui::pixel
