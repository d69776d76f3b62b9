#include "app/composer/actions/hand_commands.h"

#include "app/composer/hand_bar.h"
#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "widgets/common/actions.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QMenu>

namespace ems::ui {

namespace {

bool sameOctets(const Wire& one, const Wire& other) {
    const auto octetsOf = [](const WirePdu& pdu) -> const Bytes& { return pdu.raw.octets; };
    return std::ranges::equal(one, other, {}, octetsOf, octetsOf);
}

}  // namespace

HandCommands::HandCommands(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace), m_menu(new QMenu(&workspace.segments())) {
    addOctetActions(*m_menu);
    m_menu->addSeparator();
    addSegmentActions(*m_menu);
    m_menu->addSeparator();
    addWayBack(*m_menu);
    workspace.segments().setMenu(*m_menu);
    workspace.addBelowEditor(new HandBar(workspace.composition()));
    connectViews();
}

void HandCommands::addTo(QMenu& menu) {
    menu.addActions(m_menu->actions());
    menu.addSeparator();
}

/// The keys mean something else in the editor, so they count only among the segments.
void HandCommands::addEdit(QMenu& menu, const QString& text, const char* iconName, const QKeySequence& keys,
                           const Edit& edit) {
    QAction* action = makeAction(this, text, iconName, keys, [this, edit] { apply(edit); });
    action->setShortcutContext(Qt::WidgetShortcut);
    m_workspace.segments().view().addAction(action);
    menu.addAction(action);
}

void HandCommands::addOctetActions(QMenu& menu) {
    menu.addAction(makeAction(this, tr("&Type over Octets"), "pencil", tr("Ctrl+H"), [this] {
        m_workspace.segments().view().setFocus();
        apply([](Draft& draft) {
            draft.bits = BitRange::ofOctets(draft.bits.firstOctet(), 1);
            return tr("Type two hex digits for each octet.");
        });
    }));
    menu.addAction(makeAction(this, tr("Edit Field &Value"), "", tr("Ctrl+Shift+H"), [this] {
        m_workspace.showFields();
        if (!m_workspace.fields().editCurrent())
            Q_EMIT m_workspace.told(tr("Select a field whose value can be typed."));
    }));
    addEdit(menu, tr("&Insert Octet Before"), "", Qt::Key_Insert,
            [](Draft& draft) { return insertOctet(draft, false); });
    addEdit(menu, tr("Insert Octet &After"), "add", Qt::Key_Plus,
            [](Draft& draft) { return insertOctet(draft, true); });
    addEdit(menu, tr("De&lete Octets"), "", Qt::Key_Delete, deleteOctets);
}

void HandCommands::addSegmentActions(QMenu& menu) {
    addEdit(menu, tr("&Drop Segment"), "remove", tr("Ctrl+Del"), [](Draft& draft) {
        if (draft.wire.size() == 1)
            return tr("The only PDU cannot be dropped.");
        draft.wire.erase(draft.wire.begin() + static_cast<std::ptrdiff_t>(draft.position));
        draft.position = std::min(draft.position, draft.wire.size() - 1);
        draft.bits = {};
        return QString();
    });
    addEdit(menu, tr("D&uplicate Segment"), "duplicate", tr("Ctrl+D"), [](Draft& draft) {
        draft.wire.push_back(draft.pdu());
        const std::size_t next = std::exchange(draft.position, draft.wire.size() - 1) + 1;
        return moveTo(draft, next);
    });
    addEdit(menu, tr("Arrive &Earlier"), "move-left", tr("Ctrl+Left"), [](Draft& draft) {
        return draft.position == 0 ? tr("This PDU arrives first.") : moveTo(draft, draft.position - 1);
    });
    addEdit(menu, tr("Arrive Late&r"), "move-right", tr("Ctrl+Right"), [](Draft& draft) {
        return draft.position + 1 == draft.wire.size() ? tr("This PDU arrives last.")
                                                       : moveTo(draft, draft.position + 1);
    });
}

void HandCommands::addWayBack(QMenu& menu) {
    Composition* composition = &m_workspace.composition();
    for (QAction* action : {makeAction(this, tr("&Go Back: Discard Hand Edits"), "undo", {},
                                       [composition] { composition->discardHandEdits(); }),
                            makeAction(this, tr("Take What the &Handset Shows into the Editor"), "", {},
                                       [this] { takeIntoEditor(); })}) {
        action->setEnabled(false);
        menu.addAction(action);
        connect(composition, &Composition::presented, action, [composition, action] {
            action->setEnabled(composition->presentation()->beforeHandEdits != nullptr);
        });
    }
}

void HandCommands::connectViews() {
    const SegmentsView* view = &m_workspace.segments().view();
    connect(view, &SegmentsView::octetTyped, this, [this](std::uint8_t value) {
        apply([value](Draft& draft) {
            Bytes octets = draft.pdu().raw.octets;
            const std::size_t index = draft.bits.firstOctet();
            octets[index] = value;
            draft.pdu().replace(octets);
            draft.bits = BitRange::ofOctets(std::min(index + 1, octets.size() - 1), 1);
            return QString();
        });
    });
    connect(view, &SegmentsView::dragged, this, [this](std::size_t position) {
        apply([position](Draft& draft) { return moveTo(draft, position); });
    });
    connect(&m_workspace.fields().bits(), &BitStrip::flipped, this, [this](std::size_t bit) {
        apply([bit](Draft& draft) {
            Bytes octets = draft.pdu().raw.octets;
            octets[bit / 8] ^= octet(0x80 >> bit % 8);
            draft.pdu().replace(octets);
            draft.bits = {bit, 1};
            return QString();
        });
    });
    connect(&m_workspace.fields(), &FieldsPanel::refused, this,
            [this](const Problem& why) { m_workspace.notices().tell({why}); });
    connect(&m_workspace.fields(), &FieldsPanel::edited, this, [this](std::size_t part, const Bytes& octets) {
        apply([&, position = m_workspace.composition().presentation()->positionOf(part)](Draft& draft) {
            draft.wire[position].replace(octets);
            return QString();
        });
    });
}

/// Waits for the result, so that the next key finds the PDUs as this one left them.
void HandCommands::apply(const Edit& edit) {
    Composition& composition = m_workspace.composition();
    // An edit of the message that is still on its way could move what the views have named.
    const PresentationPtr seen = composition.presentation();
    if (seen != m_workspace.sendable())
        return;
    const Selection& selection = m_workspace.selection().current();
    const Wire before = wireOf(*seen);
    Draft draft{before, seen->positionOf(selection.part),
                selection.focus ? selection.focus->bits : BitRange{}};
    const QString obstacle = edit(draft);
    if (!sameOctets(before, draft.wire)) {
        composition.editByHand(std::move(draft.wire));
        m_workspace.notices().tell({});
    }
    const PresentationPtr shown = composition.currentPresentation();
    const std::size_t part = shown->order[draft.position];
    const bool there = draft.bits.endOctet() <= shown->pdu(part).octets.size();
    m_workspace.selection().pickBits({part, there ? draft.bits : BitRange{}});
    Q_EMIT m_workspace.told(obstacle);
}

void HandCommands::takeIntoEditor() {
    Composition& composition = m_workspace.composition();
    Message read = composition.currentPresentation()->received->message;
    read.options.profile = composition.options().profile;
    if (read == composition.message())
        Q_EMIT m_workspace.told(tr("The editor holds that message already."));
    else
        composition.change(read);
}

QString HandCommands::insertOctet(Draft& draft, bool behind) {
    if (draft.bits.bits == 0)
        return tr("Select an octet first.");
    const std::size_t index = behind ? draft.bits.endOctet() : draft.bits.firstOctet();
    draft.pdu().splice(index, 0, Bytes(1));
    draft.bits = BitRange::ofOctets(index, 1);
    return {};
}

QString HandCommands::deleteOctets(Draft& draft) {
    if (draft.bits.bits == 0)
        return tr("Select an octet first.");
    const std::size_t first = draft.bits.firstOctet();
    const std::size_t left = draft.pdu().raw.octets.size() - (draft.bits.endOctet() - first);
    if (left == 0)
        return tr("A PDU needs at least one octet; drop the segment instead.");
    draft.pdu().splice(first, draft.bits.endOctet() - first, {});
    draft.bits = BitRange::ofOctets(std::min(first, left - 1), 1);
    return {};
}

QString HandCommands::moveTo(Draft& draft, std::size_t position) {
    for (const std::size_t step = position > draft.position ? 1 : -1UZ; draft.position != position;
         draft.position += step)
        std::swap(draft.pdu(), draft.wire[draft.position + step]);
    return {};
}

}  // namespace ems::ui
