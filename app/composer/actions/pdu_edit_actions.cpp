#include "app/composer/actions/pdu_edit_actions.h"

#include "app/composer/manual_edit_bar.h"
#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "widgets/common/actions.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QMenu>

namespace ems::ui {

namespace {

/// So few are decoded within the key press, which saves painting the views twice.
constexpr std::size_t kMostPdusToWaitFor = 16;

bool sameOctets(const PduSequence& one, const PduSequence& other) {
    const auto octetsOf = [](const EditablePdu& pdu) -> const Bytes& { return pdu.raw.octets; };
    return std::ranges::equal(one, other, {}, octetsOf, octetsOf);
}

}  // namespace

PduEditActions::PduEditActions(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace), m_menu(new QMenu(&workspace.segments())) {
    addOctetActions(*m_menu);
    m_menu->addSeparator();
    addSegmentActions(*m_menu);
    m_menu->addSeparator();
    addRevertActions(*m_menu);
    workspace.segments().setMenu(*m_menu);
    workspace.addBelowEditor(new ManualEditBar(workspace.document()));
    connectViews();
}

void PduEditActions::addTo(QMenu& menu) {
    menu.addActions(m_menu->actions());
    menu.addSeparator();
}

/// The shortcuts mean something else in the editor, so they are active only in the segments view.
void PduEditActions::addEditAction(QMenu& menu, const QString& text, const char* iconName,
                                   const QKeySequence& keys, const EditFunction& edit) {
    QAction* action = makeAction(this, text, iconName, keys, [this, edit] { apply(edit); });
    action->setShortcutContext(Qt::WidgetShortcut);
    m_workspace.segments().view().addAction(action);
    menu.addAction(action);
}

void PduEditActions::addOctetActions(QMenu& menu) {
    menu.addAction(makeAction(this, tr("&Type over Octets"), "pencil", tr("Ctrl+T"), [this] {
        m_workspace.panes().setShown(PaneId::Octets, true);
        m_workspace.segments().view().setFocus();
        apply([](EditState& state) {
            state.bits = BitRange::ofOctets(state.bits.firstOctet(), 1);
            return tr("Type two hex digits for each octet.");
        });
    }));
    menu.addAction(makeAction(this, tr("Edit Field &Value"), "", tr("Ctrl+Shift+H"), [this] {
        m_workspace.showFields();
        if (!m_workspace.fields().editCurrent())
            Q_EMIT m_workspace.statusMessage(tr("Select a field whose value can be typed."));
    }));
    addEditAction(menu, tr("&Insert Octet Before"), "", Qt::Key_Insert,
                  [](EditState& state) { return insertOctet(state, false); });
    addEditAction(menu, tr("Insert Octet &After"), "add", Qt::Key_Plus,
                  [](EditState& state) { return insertOctet(state, true); });
    addEditAction(menu, tr("De&lete Octets"), "", Qt::Key_Delete, deleteOctets);
}

void PduEditActions::addSegmentActions(QMenu& menu) {
    addEditAction(menu, tr("&Drop Segment"), "remove", tr("Ctrl+Del"), [](EditState& state) {
        if (state.pdus.size() == 1)
            return tr("The only PDU cannot be dropped.");
        state.pdus.erase(state.pdus.begin() + static_cast<std::ptrdiff_t>(state.position));
        state.position = std::min(state.position, state.pdus.size() - 1);
        state.bits = {};
        return QString();
    });
    addEditAction(menu, tr("D&uplicate Segment"), "duplicate", tr("Ctrl+D"), [](EditState& state) {
        state.pdus.push_back(state.pdu());
        const std::size_t next = std::exchange(state.position, state.pdus.size() - 1) + 1;
        return moveTo(state, next);
    });
    addEditAction(menu, tr("Arrive &Earlier"), "move-left", tr("Ctrl+Left"), [](EditState& state) {
        return state.position == 0 ? tr("This PDU arrives first.") : moveTo(state, state.position - 1);
    });
    addEditAction(menu, tr("Arrive Late&r"), "move-right", tr("Ctrl+Right"), [](EditState& state) {
        return state.position + 1 == state.pdus.size() ? tr("This PDU arrives last.")
                                                       : moveTo(state, state.position + 1);
    });
}

void PduEditActions::addRevertActions(QMenu& menu) {
    MessageDocument* document = &m_workspace.document();
    for (QAction* action : {makeAction(this, tr("&Go Back: Discard Hand Edits"), "undo", {},
                                       [document] { document->discardManualEdits(); }),
                            makeAction(this, tr("Take What the &Handset Shows into the Editor"), "", {},
                                       [this] { copyDecodedToEditor(); })}) {
        action->setEnabled(false);
        menu.addAction(action);
        connect(document, &MessageDocument::snapshotChanged, action, [document, action] {
            action->setEnabled(document->snapshot()->beforeManualEdits != nullptr);
        });
    }
}

void PduEditActions::connectViews() {
    const SegmentsView* view = &m_workspace.segments().view();
    connect(view, &SegmentsView::octetTyped, this, [this](std::uint8_t value) {
        apply([value](EditState& state) {
            Bytes octets = state.pdu().raw.octets;
            const std::size_t index = state.bits.firstOctet();
            octets[index] = value;
            state.pdu().replace(octets);
            state.bits = BitRange::ofOctets(std::min(index + 1, octets.size() - 1), 1);
            return QString();
        });
    });
    connect(view, &SegmentsView::dragged, this, [this](std::size_t position) {
        apply([position](EditState& state) { return moveTo(state, position); });
    });
    connect(&m_workspace.fields().bits(), &BitStrip::flipped, this, [this](std::size_t bit) {
        apply([bit](EditState& state) {
            Bytes octets = state.pdu().raw.octets;
            octets[bit / 8] ^= octet(0x80 >> bit % 8);
            state.pdu().replace(octets);
            state.bits = {bit, 1};
            return QString();
        });
    });
    connect(&m_workspace.fields(), &FieldsPanel::editRejected, this,
            [this](const Problem& problem) { m_workspace.notices().showProblems({problem}); });
    connect(&m_workspace.fields(), &FieldsPanel::edited, this, [this](std::size_t part, const Bytes& octets) {
        apply([&, position = m_workspace.document().snapshot()->positionOf(part)](EditState& state) {
            state.pdus[position].replace(octets);
            return QString();
        });
    });
}

/// Each edit starts from the one before it, even if the views do not show that yet.
std::optional<PduEditActions::EditState> PduEditActions::currentState() {
    MessageDocument& document = m_workspace.document();
    const SnapshotPtr displayed = document.snapshot();
    if (const auto edited = document.editedPdus(); edited && edited != displayed->pdus) {
        const auto [position, bits] = m_workspace.selection().pickedBits();
        if (position >= edited->size() || bits.endOctet() > (*edited)[position].raw.octets.size())
            return std::nullopt;
        return EditState{*edited, position, bits};
    }
    // If an edit of the message is still being encoded, the views report positions that are out of date.
    if (displayed != m_workspace.sendableSnapshot())
        return std::nullopt;
    const MessageSelection& selection = m_workspace.selection().current();
    return EditState{toPduSequence(*displayed), displayed->positionOf(selection.part),
                     selection.focus ? selection.focus->bits : BitRange{}};
}

void PduEditActions::apply(const EditFunction& edit) {
    std::optional<EditState> state = currentState();
    if (!state)
        return;
    const PduSequence before = state->pdus;
    const QString statusText = edit(*state);
    const bool changed = !sameOctets(before, state->pdus);
    const BitRange bits = state->bits.endOctet() <= state->pdu().raw.octets.size() ? state->bits : BitRange{};
    if (changed) {
        m_workspace.document().applyManualEdit(std::move(state->pdus));
        m_workspace.notices().showProblems({});
    }
    if (changed && before.size() > kMostPdusToWaitFor)
        m_workspace.selection().pickInNextSnapshot({state->position, bits});
    else if (const SnapshotPtr snapshot = m_workspace.sendableSnapshot())
        m_workspace.selection().pickBits({snapshot->arrivalOrder[state->position], bits});
    Q_EMIT m_workspace.statusMessage(statusText);
}

void PduEditActions::copyDecodedToEditor() {
    MessageDocument& document = m_workspace.document();
    const SnapshotPtr snapshot = m_workspace.sendableSnapshot();
    if (!snapshot)
        return;
    Message decodedMessage = snapshot->decoded->message;
    decodedMessage.options.profile = document.options().profile;
    if (decodedMessage == document.message())
        Q_EMIT m_workspace.statusMessage(tr("The editor holds that message already."));
    else
        document.changeMessage(decodedMessage);
}

QString PduEditActions::insertOctet(EditState& state, bool after) {
    if (state.bits.bits == 0)
        return tr("Select an octet first.");
    const std::size_t index = after ? state.bits.endOctet() : state.bits.firstOctet();
    state.pdu().splice(index, 0, Bytes(1));
    state.bits = BitRange::ofOctets(index, 1);
    return {};
}

QString PduEditActions::deleteOctets(EditState& state) {
    if (state.bits.bits == 0)
        return tr("Select an octet first.");
    const std::size_t first = state.bits.firstOctet();
    const std::size_t remaining = state.pdu().raw.octets.size() - (state.bits.endOctet() - first);
    if (remaining == 0)
        return tr("A PDU needs at least one octet; drop the segment instead.");
    state.pdu().splice(first, state.bits.endOctet() - first, {});
    state.bits = BitRange::ofOctets(std::min(first, remaining - 1), 1);
    return {};
}

QString PduEditActions::moveTo(EditState& state, std::size_t position) {
    for (const std::size_t step = position > state.position ? 1 : -1UZ; state.position != position;
         state.position += step)
        std::swap(state.pdu(), state.pdus[state.position + step]);
    return {};
}

}  // namespace ems::ui
