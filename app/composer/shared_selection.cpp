#include "app/composer/shared_selection.h"

#include "app/composer/workspace.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QScopedValueRollback>

namespace ems::ui {

namespace {

std::optional<std::size_t> partAt(const Presentation& shown, const Place& place) {
    for (std::size_t position = 0; position < shown.order.size(); ++position) {
        const std::size_t part = shown.order[position];
        if (shown.asideAt(part) ? place.key == arrivalKey(position)
                                : place.segment == shown.pdu(part).sequence())
            return part;
    }
    return std::nullopt;
}

/// The last octet stands for bits that are not there, such as those of a problem at the very end.
BitRange withinPdu(const BitRange& bits, const DecodedPdu& pdu) {
    return bits.bits > 0 && bits.endOctet() <= pdu.octets.size()
               ? bits
               : BitRange::ofOctets(pdu.octets.size() - 1, 1);
}

}  // namespace

SharedSelection::SharedSelection(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    const MessageEditor* editor = &workspace.editor();
    // Undoing a hand edit signals a selection that has not moved.
    const auto moved = [this, editor] {
        if (const ContentRange now = editor->selectedRange(); std::exchange(m_inEditor, now) != now)
            followEditor();
    };
    connect(editor, &QTextEdit::selectionChanged, this, moved);
    connect(editor, &QTextEdit::cursorPositionChanged, this, moved);
    connect(editor->document(), &QTextDocument::contentsChange, this, [this] {
        m_picked.reset();
        m_outdated = true;
    });
    connect(&workspace.preview().handset(), &HandsetView::picked, this, &SharedSelection::pickContent);
    connect(&workspace.fields(), &FieldsPanel::picked, this, &SharedSelection::pickBits);
    connect(&workspace.segments().view(), &SegmentsView::picked, this, [this](const PartBits& place) {
        if (place.bits.bits > 0)
            m_workspace.showFields();
        pickBits(place);
    });
}

const Presentation& SharedSelection::shown() const {
    return *m_workspace.composition().presentation();
}

void SharedSelection::renew() {
    m_outdated = false;
    if (!m_picked || shown().order.empty()) {
        followEditor();
        return;
    }
    const std::size_t part = shown().order[std::min(m_picked->position, shown().order.size() - 1)];
    pickBits({part, m_picked->bits.bits == 0 ? BitRange{} : withinPdu(m_picked->bits, shown().pdu(part))});
}

void SharedSelection::followEditor() {
    if (m_picking)
        return;
    m_picked.reset();
    // The panes would all be painted once more for a message that is about to be replaced.
    if (m_outdated)
        return;
    const Presentation& presentation = shown();
    std::optional<ContentRange> range = m_workspace.editor().selectedRange();
    if (presentation.beforeHandEdits)
        range = carriedOver(*range, *presentation.beforeHandEdits->received, *presentation.received);
    show(selectContent(*presentation.received, range.value_or(ContentRange{})));
}

void SharedSelection::pickContent(ContentRange range) {
    m_picked.reset();
    selectInEditor(range);
    show(selectContent(*shown().received,
                       shown().beforeHandEdits ? range : m_workspace.editor().selectedRange()));
}

void SharedSelection::pickBits(const PartBits& place) {
    const Received& received = *shown().received;
    Selection selection = place.bits.bits == 0 ? Selection{.part = place.part} : selectBits(received, place);
    const bool startOfPart = place.bits.bits == 0 && !shown().asideAt(place.part);
    if (startOfPart)
        selection.content = {received.starts[place.part], received.starts[place.part]};
    if (startOfPart || !selection.content.empty()) {
        selectInEditor(selection.content);
    } else {
        const QScopedValueRollback picking(m_picking, true);
        const std::size_t caret = m_workspace.editor().selectedRange().end;
        m_workspace.editor().select({caret, caret});
    }
    m_picked = {shown().positionOf(place.part), place.bits};
    show(std::move(selection));
}

void SharedSelection::pickPlace(const Place& place) {
    if (place.position) {
        pickContent({*place.position, *place.position + 1});
        m_workspace.editor().setFocus();
    } else if (const auto part = partAt(shown(), place); part && place.bits) {
        m_workspace.showFields();
        pickBits({*part, withinPdu(*place.bits, shown().pdu(*part))});
    }
}

void SharedSelection::selectInEditor(ContentRange range) {
    const Presentation& presentation = shown();
    const std::size_t caret = m_workspace.editor().selectedRange().end;
    if (presentation.beforeHandEdits)
        range = carriedOver(range, *presentation.received, *presentation.beforeHandEdits->received)
                    .value_or(ContentRange{caret, caret});
    const QScopedValueRollback picking(m_picking, true);
    m_workspace.editor().select(range);
}

void SharedSelection::show(Selection selection) {
    m_current = std::move(selection);
    m_workspace.preview().handset().setSelection(m_current);
    m_workspace.segments().setSelection(m_current);
    m_workspace.fields().follow(m_workspace.composition().presentation(), m_current);
    Q_EMIT changed();
}

}  // namespace ems::ui
