#include "widgets/panes/fields/fields_panel.h"

#include "widgets/panes/fields/field_colours.h"
#include "widgets/panes/fields/field_delegate.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTreeView>

namespace ems::ui {

FieldsPanel::FieldsPanel(QWidget* parent)
    : QWidget(parent), m_model(new FieldModel(this)), m_tree(new QTreeView), m_bits(new BitStrip),
      m_opened{QStringLiteral("/TP-UD"), QStringLiteral("/TP-UD/UDH"), QStringLiteral("/content"),
               QStringLiteral("/content/UDH")} {
    m_tree->setModel(m_model);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(12);
    m_tree->setIconSize({4, 12});
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setAllColumnsShowFocus(true);
    m_tree->setAccessibleName(tr("Fields"));
    m_tree->header()->setMinimumSectionSize(30);
    m_tree->setItemDelegate(new FieldDelegate(m_tree));
    m_tree->setEditTriggers(QAbstractItemView::DoubleClicked);
    m_tree->installEventFilter(this);
    setFocusProxy(m_tree);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_tree, 1);
    layout->addWidget(makePasswordSwitch());
    layout->addWidget(m_bits);

    // Later, since the edit replaces the tree under the editor that is still closing.
    connect(m_model, &FieldModel::edited, this, [this](const Bytes& octets) {
        QMetaObject::invokeMethod(
            this,
            [this, octets, shown = m_presentation, part = m_part] {
                if (shown == m_presentation)
                    Q_EMIT edited(part, octets);
            },
            Qt::QueuedConnection);
    });
    connect(m_model, &FieldModel::refused, this, &FieldsPanel::refused);
    connect(m_bits, &BitStrip::picked, this, &FieldsPanel::picked);
    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (const Field* field = currentField(); field && !m_following) {
            const QScopedValueRollback picking(m_following, true);
            Q_EMIT picked({m_part, field->range});
        }
    });
    connect(m_tree, &QTreeView::expanded, this, [this](const QModelIndex& index) {
        if (!m_following)
            m_opened.insert(m_model->pathOf(index));
    });
    connect(m_tree, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_opened.remove(m_model->pathOf(index)); });
}

QWidget* FieldsPanel::makePasswordSwitch() {
    auto* row = new QWidget;
    m_showPasswords = new QCheckBox(tr("Show passwords"));
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(6, 2, 6, 0);
    layout->addWidget(m_showPasswords);
    connect(m_showPasswords, &QCheckBox::toggled, m_model,
            [this](bool shown) { m_model->setPasswords(Passwords{shown}); });
    row->hide();
    return row;
}

void FieldsPanel::follow(PresentationPtr presentation, const Selection& selection) {
    m_bits->follow(presentation, selection);
    if (m_following)
        return;
    const QScopedValueRollback following(m_following, true);
    if (presentation != m_presentation || selection.part != m_part)
        showPart(std::move(presentation), selection.part);
    showField(selection);
}

const Field* FieldsPanel::currentField() const {
    return m_model->wireFieldOf(m_tree->selectionModel()->selectedRows().value(0));
}

bool FieldsPanel::editCurrent() {
    const QModelIndex value = m_tree->selectionModel()->selectedRows(FieldModel::ValueColumn).value(0);
    if (!value.flags().testFlag(Qt::ItemIsEditable))
        return false;
    m_tree->setFocus();
    m_tree->edit(value);
    return true;
}

bool FieldsPanel::eventFilter(QObject*, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    return (key == Qt::Key_Return || key == Qt::Key_Enter) && m_tree->hasFocus() && editCurrent();
}

void FieldsPanel::showPart(PresentationPtr presentation, std::size_t part) {
    const int scrolled = m_tree->verticalScrollBar()->value();
    m_model->setPdu(part < presentation->order.size() ? &presentation->pdu(part) : nullptr);
    // Only another type of PDU has other names; columns that the user has dragged stay while typing.
    if (const int rows = m_model->rowCount({}); rows > 0 && std::exchange(m_fittedRows, rows) != rows)
        fitColumns();
    // They were asked for in one message, not in all that follow.
    if (presentation != m_presentation)
        m_showPasswords->setChecked(false);
    m_showPasswords->parentWidget()->setVisible(m_model->hasPassword());
    m_presentation = std::move(presentation);
    m_part = part;
    reopen({});
    m_tree->doItemsLayout();
    m_tree->verticalScrollBar()->setValue(scrolled);
}

void FieldsPanel::reopen(const QModelIndex& parent) {
    for (int row = 0; row < m_model->rowCount(parent); ++row) {
        const QModelIndex index = m_model->index(row, 0, parent);
        if (m_model->hasChildren(index) && m_opened.contains(m_model->pathOf(index))) {
            m_tree->expand(index);
            reopen(index);
        }
    }
}

void FieldsPanel::showField(const Selection& selection) {
    if (!selection.focus) {
        m_tree->clearSelection();
        return;
    }
    const DecodedPdu& pdu = m_presentation->pdu(m_part);
    const BitRange& bits = selection.focus->bits;
    const bool oneOctet = bits == BitRange::ofOctets(bits.firstOctet(), 1);
    const Field* field =
        oneOctet ? fieldOfOctet(pdu.fields, pdu.octets.size(), bits.firstOctet()) : fieldAt(pdu.fields, bits);
    // Of several characters the first is shown, with the others below it.
    if (field && field->role == FieldRole::Text && field->range != bits && !field->children.empty())
        field = fieldAt(pdu.fields, {bits.bit, 1, bits.order});
    const QModelIndex index = m_model->indexOf(field);
    m_tree->setCurrentIndex(index);
    m_tree->scrollTo(index);
}

void FieldsPanel::resizeEvent(QResizeEvent*) {
    fitColumns();
}

/// Names come first. In a narrow pane, or in large type, the later columns are reached by scrolling.
void FieldsPanel::fitColumns() {
    const QFontMetrics metrics = fontMetrics();
    const int room = width() - m_tree->verticalScrollBar()->sizeHint().width();
    const int clause = metrics.horizontalAdvance(QStringLiteral("GSM 03.38 6.1.2.1.1")) + 14;
    int widest = 0;
    for (int row = 0; row < m_model->rowCount({}); ++row)
        widest = std::max(widest, metrics.horizontalAdvance(m_model->index(row, 0, {}).data().toString()));
    const int name = std::max((room - clause) * 44 / 100, std::min(widest + 32, room * 2 / 3));
    const int rest = room - clause - name >= 3 * clause / 2 ? room - clause - name
                                                            : std::max(width() + 2 - name, 3 * clause / 2);
    m_tree->setColumnWidth(FieldModel::NameColumn, name);
    m_tree->setColumnWidth(FieldModel::ValueColumn, rest * 40 / 100);
    m_tree->setColumnWidth(FieldModel::MeaningColumn, rest * 60 / 100);
    m_tree->setColumnWidth(FieldModel::ClauseColumn, clause - 4);
}

}  // namespace ems::ui
