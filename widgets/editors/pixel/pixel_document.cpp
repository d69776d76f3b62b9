#include "widgets/editors/pixel/pixel_document.h"

namespace ems::ui::pixel {

PixelDocument::PixelDocument(PixelState state, EditHistory& history, QObject* parent)
    : QObject(parent), m_original(state), m_state(std::move(state)), m_history(history) {}

void PixelDocument::edit(const QString& label, const Change& change, UndoMerge merge) {
    PixelState next = m_state;
    change(next);
    if (!m_history.record(label, m_state, next, std::bind_front(&PixelDocument::setState, this), merge))
        setState(std::move(next));
}

void PixelDocument::goToFrame(int frame) {
    if (frame == m_state.current)
        return;
    m_history.endStep();
    m_state.goToFrame(frame);
    Q_EMIT changed();
}

void PixelDocument::select(const QRect& area) {
    m_history.endStep();
    m_state.select(area);
    Q_EMIT changed();
}

void PixelDocument::setState(PixelState state) {
    m_state = std::move(state);
    Q_EMIT changed();
}

}  // namespace ems::ui::pixel
