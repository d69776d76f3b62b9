#include "widgets/panes/fields/fields_panel.h"

#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/fonts.h"
#include "widgets/panes/fields/field_colors.h"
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
    : QWidget(parent), m_model(new FieldModel(this)), m_tree(new QTreeView), m_meaning(plainLabel()),
      m_bits(new BitStrip), m_expandedPaths{QStringLiteral("/TP-UD"), QStringLiteral("/TP-UD/UDH"),
                                            QStringLiteral("/content"), QStringLiteral("/content/UDH")} {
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
    m_meaning->setObjectName("meaning");
    m_meaning->setContentsMargins(8, 3, 8, 0);
    m_meaning->hide();
    layout->addWidget(m_meaning);
    layout->addWidget(makePasswordCheckBox());
    layout->addWidget(m_bits);

    // Queued, since the edit replaces the tree while the cell editor is still closing.
    connect(m_model, &FieldModel::edited, this, [this](const Bytes& octets) {
        QMetaObject::invokeMethod(
            this,
            [this, octets, shownNow = m_snapshot, part = m_part] {
                if (shownNow == m_snapshot)
                    Q_EMIT edited(part, octets);
            },
            Qt::QueuedConnection);
    });
    connect(m_model, &FieldModel::editRejected, this, &FieldsPanel::editRejected);
    connect(m_bits, &BitStrip::picked, this, &FieldsPanel::picked);
    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        showMeaning();
        if (const Field* field = currentField(); field && !m_syncing) {
            const QScopedValueRollback guard(m_syncing, true);
            Q_EMIT picked({m_part, field->range});
        }
    });
    connect(m_tree, &QTreeView::expanded, this, [this](const QModelIndex& index) {
        if (!m_syncing)
            m_expandedPaths.insert(m_model->pathOf(index));
    });
    connect(m_tree, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_expandedPaths.remove(m_model->pathOf(index)); });
}

QWidget* FieldsPanel::makePasswordCheckBox() {
    auto* row = new QWidget;
    m_showPasswords = new QCheckBox(tr("Show passwords"));
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(6, 2, 6, 0);
    layout->addWidget(m_showPasswords);
    connect(m_showPasswords, &QCheckBox::toggled, m_model,
            [this](bool shownNow) { m_model->setPasswords(PasswordDisplay{shownNow}); });
    row->hide();
    return row;
}

void FieldsPanel::setSelection(SnapshotPtr snapshot, const MessageSelection& selection) {
    m_bits->setSelection(snapshot, selection);
    if (m_syncing)
        return;
    const QScopedValueRollback guard(m_syncing, true);
    if (snapshot != m_snapshot || selection.part != m_part)
        showPart(std::move(snapshot), selection.part);
    showField(selection);
}

const Field* FieldsPanel::currentField() const {
    return m_model->encodedFieldOf(m_tree->selectionModel()->selectedRows().value(0));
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

void FieldsPanel::showPart(SnapshotPtr snapshot, std::size_t part) {
    const int scrolled = m_tree->verticalScrollBar()->value();
    m_model->setPdu(part < snapshot->arrivalOrder.size() ? &snapshot->pdu(part) : nullptr);
    // Field names change only with the PDU type, and rows with the picture, so column widths that the user
    // has set are kept while typing.
    if (const std::pair shape(m_model->rowCount({}), m_model->longestPixelRow());
        shape.first > 0 && std::exchange(m_fittedShape, shape) != shape)
        fitColumns();
    // "Show passwords" applies to one message only.
    if (snapshot != m_snapshot)
        m_showPasswords->setChecked(false);
    m_showPasswords->parentWidget()->setVisible(m_model->hasPassword());
    m_snapshot = std::move(snapshot);
    m_part = part;
    restoreExpanded({});
    showMeaning();
    m_tree->doItemsLayout();
    m_tree->verticalScrollBar()->setValue(scrolled);
}

void FieldsPanel::restoreExpanded(const QModelIndex& parent) {
    for (int row = 0; row < m_model->rowCount(parent); ++row) {
        const QModelIndex index = m_model->index(row, 0, parent);
        if (m_model->hasChildren(index) && m_expandedPaths.contains(m_model->pathOf(index))) {
            m_tree->expand(index);
            restoreExpanded(index);
        }
    }
}

void FieldsPanel::showField(const MessageSelection& selection) {
    if (!selection.focus) {
        m_tree->clearSelection();
        return;
    }
    const DecodedPdu& pdu = m_snapshot->pdu(m_part);
    const BitRange& bits = selection.focus->bits;
    const bool oneOctet = bits == BitRange::ofOctets(bits.firstOctet(), 1);
    const Field* field =
        oneOctet ? fieldOfOctet(pdu.fields, pdu.octets.size(), bits.firstOctet()) : fieldAt(pdu.fields, bits);
    // If several characters are selected, show the first; the others follow below it.
    if (field && field->role == FieldRole::Text && field->range != bits && !field->children.empty())
        field = fieldAt(pdu.fields, {bits.bit, 1, bits.order});
    const QModelIndex index = m_model->indexOf(field);
    m_tree->setCurrentIndex(index);
    m_tree->scrollTo(index);
}

/// The selected field in full, where its row cuts the meaning off.
void FieldsPanel::showMeaning() {
    const Field* field = currentField();
    const QString meaning = field ? translated(field->meaning) : QString();
    const int room =
        std::min(m_tree->columnWidth(FieldModel::MeaningColumn),
                 m_tree->viewport()->width() - m_tree->columnViewportPosition(FieldModel::MeaningColumn));
    const bool isCut = field && !meaning.isEmpty() && fontMetrics().horizontalAdvance(meaning) + 8 > room;
    m_meaning->setText(isCut ? tr("%1: %2").arg(labelOf(*field), meaning) : QString());
    m_meaning->setVisible(isCut);
}

void FieldsPanel::resizeEvent(QResizeEvent*) {
    fitColumns();
    showMeaning();
}

/// The name column has priority. In a narrow pane or with a large font, the later columns need scrolling.
void FieldsPanel::fitColumns() {
    const QFontMetrics metrics = fontMetrics();
    const int available = width() - m_tree->verticalScrollBar()->sizeHint().width();
    const int clause = metrics.horizontalAdvance(QStringLiteral("GSM 03.38 6.1.2.1.1")) + 14;
    int widest = 0;
    for (int row = 0; row < m_model->rowCount({}); ++row)
        widest = std::max(widest, metrics.horizontalAdvance(m_model->index(row, 0, {}).data().toString()));
    const int name = std::max((available - clause) * 34 / 100, std::min(widest + 32, available * 2 / 3));
    const int rest = available - clause - name >= 3 * clause / 2
                         ? available - clause - name
                         : std::max(width() + 2 - name, 3 * clause / 2);
    const int pixelRow =
        QFontMetrics(fixedWidthFont(font())).horizontalAdvance(QString(m_model->longestPixelRow(), u'#')) +
        12;
    const int value = std::clamp(pixelRow, rest * 32 / 100, rest * 62 / 100);
    m_tree->setColumnWidth(FieldModel::NameColumn, name);
    m_tree->setColumnWidth(FieldModel::ValueColumn, value);
    m_tree->setColumnWidth(FieldModel::MeaningColumn, rest - value);
    m_tree->setColumnWidth(FieldModel::ClauseColumn, clause - 4);
}

}  // namespace ems::ui
