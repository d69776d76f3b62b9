#pragma once

#include "core/document/snapshot/presentation.h"
#include "core/document/snapshot/selection.h"

#include <QObject>

namespace ems::ui {

class Workspace;

/// Keeps the one selection in editor, handset, segments and fields. After hand edits the editor's message and
/// the one that is read may differ; the selection then crosses only where they still agree.
class SharedSelection : public QObject {
    Q_OBJECT

public:
    explicit SharedSelection(Workspace& workspace);

    const Selection& current() const { return m_current; }

    /// For a new presentation. Picked bits stay picked until the editor's selection moves.
    void renew();

    /// An empty range picks only the part.
    void pickBits(const PartBits& place);
    void pickContent(ContentRange range);
    void pickPlace(const Place& place);

Q_SIGNALS:
    void changed();

private:
    /// Bits of the PDU at a place in the order of arrival, which an edit of that PDU does not change.
    struct Picked {
        std::size_t position = 0;
        BitRange bits;
    };

    const Presentation& shown() const;
    void followEditor();
    void selectInEditor(ContentRange range);
    void show(Selection selection);

    Workspace& m_workspace;
    Selection m_current;
    ContentRange m_inEditor;
    std::optional<Picked> m_picked;
    bool m_outdated = false;  ///< The text was edited after the presentation was made.
    bool m_picking = false;
};

}  // namespace ems::ui
