#include "widgets/tools/compare/compare_dialog.h"

#include "core/io/files/comparison_text.h"
#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/field_value.h"
#include "widgets/tools/compare/split_comparison.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QScrollBar>
#include <QSplitter>
#include <QTreeWidget>

#include <ranges>
#include <utility>

namespace ems::ui {

namespace {

constexpr int kMaxAutoExpandedRows = 1000;
constexpr int kDiffStatusRole = Qt::UserRole;
constexpr int kAsOneRole = Qt::UserRole + 1;

struct DiffStatusStyle {
    QStringView sign;
    SourceText name;
    QRgb tint;
};

/// Indexed by the comparison status of a row.
constexpr auto kDiffStatusStyles = std::to_array<DiffStatusStyle>({
    {u"", say("Compare", "the same"), 0},
    {u"≠", say("Compare", "differs"), 0xF5A31F},
    {u"A", say("Compare", "only in A"), 0xE5484D},
    {u"B", say("Compare", "only in B"), 0x2FB56B},
});

/// A PDU that has lost its part number gets the number after that of the previous PDU, so that it is compared
/// with its original.
std::vector<std::pair<NumberedPdu, std::size_t>> partsByNumber(const MessageSnapshot& snapshot) {
    std::vector<std::pair<NumberedPdu, std::size_t>> parts;
    parts.reserve(snapshot.arrivalOrder.size());
    std::size_t number = 0;
    for (const std::size_t part : snapshot.arrivalOrder) {
        const DecodedPdu& pdu = snapshot.pdu(part);
        number = snapshot.discardedAt(part) && !pdu.concatenation() ? number + 1 : pdu.sequence();
        parts.push_back({{number, &pdu}, part});
    }
    std::ranges::sort(parts, {}, [](const auto& each) { return std::pair(each.first.number, each.second); });
    return parts;
}

QString sideText(const ComparedField& compared, std::size_t side) {
    return withControlsSpelledOut(comparedValue(compared, side));
}

DiffStatus diffStatusOf(const QTreeWidgetItem& item) {
    return static_cast<DiffStatus>(item.data(0, kDiffStatusRole).toInt());
}

bool hasDifferencesWithin(const QTreeWidgetItem& item) {
    return diffStatusOf(item) == DiffStatus::Differs && !item.data(0, kAsOneRole).toBool();
}

/// Such as "2, 1, 3". Empty if the parts arrive in order.
QString arrivalOrderText(const MessageSnapshot& snapshot) {
    constexpr int kMaxListed = 12;
    std::vector<std::size_t> parts = snapshot.arrivalOrder;
    std::erase_if(parts, [&snapshot](std::size_t part) { return snapshot.discardedAt(part) != nullptr; });
    if (std::ranges::is_sorted(parts))
        return {};
    QStringList numbers;
    for (const std::size_t part : parts)
        numbers << QString::number(snapshot.pdu(part).sequence());
    return numbers.mid(0, kMaxListed).join(u", ") +
           (numbers.size() > kMaxListed ? QStringLiteral(", …") : QString());
}

}  // namespace

ComparedMessages compareMessages(NamedMessage first, NamedMessage second) {
    const std::array parts{partsByNumber(*first.snapshot), partsByNumber(*second.snapshot)};
    const auto pdusOf = [&parts](std::size_t side) {
        const auto pdus = parts[side] | std::views::keys;
        return std::vector(pdus.begin(), pdus.end());
    };
    Comparison comparison = compare(pdusOf(0), pdusOf(1));
    for (ComparedPdu& pdu : comparison.pdus)
        for (const std::size_t side : {0UZ, 1UZ})
            if (auto& index = pdu.indices[side])
                index = parts[side][*index].second;
    std::vector<ComparedCut> cuts = compareCuts({*first.snapshot->decoded, first.snapshot->overview},
                                                {*second.snapshot->decoded, second.snapshot->overview});
    return {{std::move(first), std::move(second)}, std::move(comparison), std::move(cuts)};
}

CompareDialog::CompareDialog(ComparedMessages compared, QWidget* parent)
    : QDialog(parent), m_compared(std::move(compared)), m_tree(new QTreeWidget),
      m_onlyDifferences(new QCheckBox(tr("&Only differences"))) {
    setWindowTitle(tr("Compare"));
    QLabel* summaryLabel = plainLabel(summary());
    summaryLabel->setObjectName("verdict");
    m_tree->setAccessibleName(tr("Fields of both messages"));
    const QStringList titles{tr("A: %1").arg(m_compared.sides[0].name),
                             tr("B: %1").arg(m_compared.sides[1].name)};
    m_tree->setHeaderLabels(QStringList{tr("Field"), QString()} + titles);
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(new SplitComparison({m_compared.sides[0].snapshot, m_compared.sides[1].snapshot},
                                          m_compared.cuts, titles));
    halves->addWidget(m_tree);
    const int share = std::min(static_cast<int>(m_compared.cuts.size()) + 1, 6) * 1000;
    halves->setSizes({share, 11'000 - share});
    m_tree->header()->setMinimumSectionSize(0);
    m_tree->header()->setTextElideMode(Qt::ElideMiddle);
    m_tree->setUniformRowHeights(true);
    m_tree->setAllColumnsShowFocus(true);
    m_tree->setIndentation(14);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    for (const bool forwards : {false, true}) {
        QPushButton* step = buttons->addButton(forwards ? tr("&Next Difference") : tr("&Previous Difference"),
                                               QDialogButtonBox::ActionRole);
        step->setEnabled(m_compared.comparison.differences > 0);
        connect(step, &QPushButton::clicked, this, [this, forwards] { stepToDifference(forwards); });
    }
    auto* legend = new QLabel(tr("≠: differs     A: only in A     B: only in B"));
    legend->setForegroundRole(QPalette::PlaceholderText);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_onlyDifferences);
    footer->addSpacing(18);
    footer->addWidget(legend, 1);
    footer->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(summaryLabel);
    layout->addWidget(halves, 1);
    layout->addLayout(footer);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_onlyDifferences->setChecked(m_compared.comparison.differences > 0);
    connect(m_onlyDifferences, &QCheckBox::toggled, this, &CompareDialog::fill);
    connect(m_tree, &QTreeWidget::itemExpanded, this, &CompareDialog::addChildren);
    fill();
    resize(1200, 660);
}

QString CompareDialog::summary() const {
    const std::size_t count = m_compared.comparison.differences;
    QStringList sentences{count == 0 ? tr("Every field is the same.")
                                     : tr("%n difference(s).", nullptr, static_cast<int>(count))};
    if (const auto moved = static_cast<int>(std::ranges::count(m_compared.cuts, true, &ComparedCut::moved));
        moved > 0)
        sentences.prepend(tr("%n cut(s) moved.", nullptr, moved));
    for (const std::size_t side : {0UZ, 1UZ})
        if (const QString order = arrivalOrderText(*m_compared.sides[side].snapshot); !order.isEmpty())
            sentences << tr("The parts of %1 arrive as %2.").arg(side == 0 ? tr("A") : tr("B"), order);
    return sentences.join(u' ');
}

void CompareDialog::fill() {
    m_tree->clear();
    m_pendingChildren.clear();
    for (const ComparedPdu& pdu : m_compared.comparison.pdus) {
        const std::size_t named = pdu.indices[0] ? 0 : 1;
        QStringList texts{translated(partTitle(*m_compared.sides[named].snapshot, *pdu.indices[named]))};
        for (const std::size_t side : {0UZ, 1UZ}) {
            const auto part = pdu.indices[side];
            const auto size = part ? m_compared.sides[side].snapshot->pdu(*part).octets.size() : 0;
            texts << (part ? tr("%n octet(s)", nullptr, static_cast<int>(size)) : QStringLiteral("—"));
        }
        addRow(*m_tree->invisibleRootItem(), std::move(texts), pdu.status, pdu.fields);
    }
    int rowsLeft = kMaxAutoExpandedRows;
    expandDifferences(*m_tree->invisibleRootItem(), rowsLeft);
    if (m_compared.comparison.differences == 0 && m_tree->topLevelItemCount() > 0)
        m_tree->topLevelItem(0)->setExpanded(true);
}

void CompareDialog::addRow(QTreeWidgetItem& parent, QStringList texts, DiffStatus status,
                           std::span<const ComparedField> children, bool asOne) {
    if (status == DiffStatus::Same && m_onlyDifferences->isChecked())
        return;
    const DiffStatusStyle& statusStyle = kDiffStatusStyles[std::to_underlying(status)];
    texts.insert(SignColumn, statusStyle.sign.toString());
    auto* item = new QTreeWidgetItem(texts);
    item->setData(0, kDiffStatusRole, static_cast<int>(status));
    item->setData(0, kAsOneRole, asOne);
    item->setData(SignColumn, Qt::AccessibleTextRole, translated(statusStyle.name));
    item->setTextAlignment(SignColumn, Qt::AlignCenter);
    // A differing group is not emphasised; only the differing rows within it are.
    const bool strong =
        status != DiffStatus::Same && (status != DiffStatus::Differs || children.empty() || asOne);
    QFont font = m_tree->font();
    font.setBold(strong);
    for (int column = 0; column < texts.size(); ++column) {
        item->setFont(column, font);
        item->setToolTip(column,
                         plainToolTip(column == SignColumn ? translated(statusStyle.name) : texts[column]));
        if (strong || (status == DiffStatus::Differs && column == SignColumn))
            item->setBackground(column,
                                blend(palette().base().color(), QColor::fromRgb(statusStyle.tint), 0.25));
    }
    if (!children.empty()) {
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        m_pendingChildren.insert(item, children);
    }
    parent.addChild(item);
}

void CompareDialog::addChildren(QTreeWidgetItem* parent) {
    for (const ComparedField& child : m_pendingChildren.take(parent))
        addRow(*parent,
               {labelOf(*child.fields[child.fields[0] ? 0 : 1]), sideText(child, 0), sideText(child, 1)},
               child.status, child.children, child.differsAsOne());
}

void CompareDialog::expandDifferences(QTreeWidgetItem& parent, int& rowsLeft) {
    for (int row = 0; row < parent.childCount() && rowsLeft > 0; ++row) {
        QTreeWidgetItem& item = *parent.child(row);
        if (!hasDifferencesWithin(item))
            continue;
        addChildren(&item);
        item.setExpanded(true);
        rowsLeft -= item.childCount();
        expandDifferences(item, rowsLeft);
    }
}

void CompareDialog::stepToDifference(bool forwards) {
    QTreeWidgetItem* item = m_tree->currentItem();
    bool fresh = !item || !item->isSelected();
    for (item = fresh ? m_tree->topLevelItem(0) : item; item;
         item = forwards ? m_tree->itemBelow(item) : m_tree->itemAbove(item)) {
        const bool start = !std::exchange(fresh, true);
        const bool differs = hasDifferencesWithin(*item);
        if (differs)
            addChildren(item);
        if (differs && item->childCount() > 0) {
            item->setExpanded(true);
        } else if (!start && diffStatusOf(*item) != DiffStatus::Same) {
            m_tree->setCurrentItem(item);
            return;
        }
    }
}

void CompareDialog::resizeEvent(QResizeEvent*) {
    const int sign = 2 * fontMetrics().height();
    const int room = layout()->contentsRect().width() - 2 * m_tree->frameWidth() -
                     m_tree->verticalScrollBar()->sizeHint().width() - sign;
    m_tree->setColumnWidth(FieldColumn, room * 32 / 100);
    m_tree->setColumnWidth(SignColumn, sign);
    m_tree->setColumnWidth(FirstColumn, room * 34 / 100);
}

}  // namespace ems::ui
