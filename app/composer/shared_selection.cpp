#include "app/composer/shared_selection.h"

#include "app/composer/workspace.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/segments/overview_panel.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QScopedValueRollback>
#include <QTabWidget>

namespace ems::ui {

namespace {

std::optional<std::size_t> partAt(const MessageSnapshot& displayedSnapshot, const Place& place) {
    for (std::size_t position = 0; position < displayedSnapshot.arrivalOrder.size(); ++position) {
        const std::size_t part = displayedSnapshot.arrivalOrder[position];
        if (displayedSnapshot.discardedAt(part) ? place.key == pduLocationKey(position)
                                                : place.segment == displayedSnapshot.pdu(part).sequence())
            return part;
    }
    return std::nullopt;
}

/// An empty or out-of-range selection, such as that of a problem at the very end, becomes the last octet.
BitRange clampToPdu(const BitRange& bits, const DecodedPdu& pdu) {
    return bits.bits > 0 && bits.endOctet() <= pdu.octets.size()
               ? bits
               : BitRange::ofOctets(pdu.octets.size() - 1, 1);
}

}  // namespace

SharedSelection::SharedSelection(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {
    const MessageEditor* editor = &workspace.editor();
    // Undoing a hand edit signals a selection that has not moved.
    const auto moved = [this, editor] {
        if (const ContentRange now = editor->selectedRange(); std::exchange(m_editorRange, now) != now)
            syncFromEditor();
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
            m_workspace.inspector().setCurrentWidget(&m_workspace.fields());
        pickBits(place);
    });
    connect(&workspace.overview().view(), &OverviewView::picked, this, &SharedSelection::pickBlock);
}

const MessageSnapshot& SharedSelection::displayedSnapshot() const {
    return *m_workspace.document().snapshot();
}

const MessageSnapshot& SharedSelection::editorSnapshot() const {
    const MessageSnapshot& snapshot = displayedSnapshot();
    return snapshot.beforeManualEdits ? *snapshot.beforeManualEdits : snapshot;
}

ContentRange SharedSelection::editorRange() const {
    return editorSnapshot().masterToDecoded(m_workspace.editor().selectedRange());
}

SharedSelection::PickedBits SharedSelection::pickedBits() const {
    return m_picked.value_or(PickedBits{displayedSnapshot().positionOf(m_current.part),
                                        m_current.focus ? m_current.focus->bits : BitRange{}});
}

void SharedSelection::refresh() {
    m_outdated = false;
    if (!m_picked || displayedSnapshot().arrivalOrder.empty()) {
        syncFromEditor();
        return;
    }
    const std::size_t part =
        displayedSnapshot()
            .arrivalOrder[std::min(m_picked->position, displayedSnapshot().arrivalOrder.size() - 1)];
    pickBits({part, m_picked->bits.bits == 0 ? BitRange{}
                                             : clampToPdu(m_picked->bits, displayedSnapshot().pdu(part))});
}

void SharedSelection::syncFromEditor() {
    if (m_picking)
        return;
    m_picked.reset();
    // Avoid repainting all panes for a snapshot that is about to be replaced.
    if (m_outdated)
        return;
    const MessageSnapshot& snapshot = displayedSnapshot();
    std::optional<ContentRange> range = editorRange();
    if (snapshot.beforeManualEdits)
        range = mapContentRange(*range, *snapshot.beforeManualEdits->decoded, *snapshot.decoded);
    applySelection(selectContent(*snapshot.decoded, range.value_or(ContentRange{})));
}

void SharedSelection::pickContent(ContentRange range) {
    m_picked.reset();
    selectInEditor(range);
    applySelection(selectContent(*displayedSnapshot().decoded,
                                 displayedSnapshot().beforeManualEdits ? range : editorRange()));
}

/// An object may run over several segments; the one that was clicked becomes the current one.
void SharedSelection::pickBlock(std::size_t part, ContentRange range) {
    if (range.empty()) {
        pickBits({part, {}});
        return;
    }
    m_picked.reset();
    selectInEditor(range);
    MessageSelection selection = selectContent(*displayedSnapshot().decoded, range);
    if (selection.part != part) {
        const auto within = std::ranges::find(selection.bits, part, &PartBits::part);
        selection.part = part;
        selection.focus = within == selection.bits.end() ? std::nullopt : std::optional(*within);
    }
    applySelection(std::move(selection));
}

void SharedSelection::pickBits(const PartBits& place) {
    const DecodedMessage& decoded = *displayedSnapshot().decoded;
    MessageSelection selection =
        place.bits.bits == 0 ? MessageSelection{.part = place.part} : selectBits(decoded, place);
    const bool startOfPart = place.bits.bits == 0 && !displayedSnapshot().discardedAt(place.part);
    if (startOfPart)
        selection.content = {decoded.partStarts[place.part], decoded.partStarts[place.part]};
    if (startOfPart || !selection.content.empty()) {
        selectInEditor(selection.content);
    } else {
        const QScopedValueRollback picking(m_picking, true);
        const std::size_t caret = m_workspace.editor().selectedRange().end;
        m_workspace.editor().select({caret, caret});
    }
    m_picked = {displayedSnapshot().positionOf(place.part), place.bits};
    applySelection(std::move(selection));
}

void SharedSelection::pickPlace(const Place& place) {
    if (place.position) {
        const ContentRange range{*place.position, *place.position + 1};
        if (displayedSnapshot().beforeManualEdits) {
            pickContent(range);
        } else {
            m_workspace.editor().select(range);
            syncFromEditor();
        }

        m_workspace.editor().setFocus();
    } else if (const auto part = partAt(displayedSnapshot(), place); part && place.bits) {
        m_workspace.showFields();
        pickBits({*part, clampToPdu(*place.bits, displayedSnapshot().pdu(*part))});
    }
}

void SharedSelection::collapseEditorSelection() {
    const QScopedValueRollback picking(m_picking, true);
    const std::size_t start = m_workspace.editor().selectedRange().begin;
    m_workspace.editor().select({start, start});
}

void SharedSelection::selectInEditor(ContentRange range) {
    const MessageSnapshot& snapshot = displayedSnapshot();
    const std::size_t caret = editorRange().end;
    if (snapshot.beforeManualEdits)
        range = mapContentRange(range, *snapshot.decoded, *snapshot.beforeManualEdits->decoded)
                    .value_or(ContentRange{caret, caret});
    const QScopedValueRollback picking(m_picking, true);
    m_workspace.editor().select(editorSnapshot().decodedToMaster(range));
}

void SharedSelection::applySelection(MessageSelection selection) {
    m_current = std::move(selection);
    m_workspace.preview().handset().setSelection(m_current);
    m_workspace.overview().setSelection(m_current);
    m_workspace.segments().view().setSelection(m_current);
    m_workspace.fields().setSelection(m_workspace.document().snapshot(), m_current);
    Q_EMIT changed();
}

}  // namespace ems::ui
