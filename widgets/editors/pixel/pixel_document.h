#pragma once

#include "widgets/editors/kit/edit_history.h"
#include "widgets/editors/pixel/pixel_state.h"

namespace ems::ui::pixel {

/// The picture or animation that is being edited.
class PixelDocument : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(PixelState&)>;

    PixelDocument(PixelState state, EditHistory& history, QObject* parent = nullptr);

    const PixelState& state() const { return m_state; }
    bool isEdited() const { return !m_state.hasSameContent(m_original); }

    /// Makes an undo step named `label`, unless the content stays as it is.
    void edit(const QString& label, const Change& change, UndoMerge merge = UndoMerge::Separate);

    void goToFrame(int frame);
    void select(const QRect& area);

Q_SIGNALS:
    void changed();

private:
    void setState(PixelState state);

    PixelState m_original;
    PixelState m_state;
    EditHistory& m_history;
};

}  // namespace ems::ui::pixel
