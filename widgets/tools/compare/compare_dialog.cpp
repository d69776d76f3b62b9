#include "widgets/tools/compare/compare_dialog.h"

#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"
#include "widgets/common/field_value.h"
#include "widgets/common/shades.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>

#include <ranges>
#include <utility>

namespace ems::ui {

namespace {

constexpr int kRowsOpenedAtOnce = 1000;
constexpr int kLikenessRole = Qt::UserRole;

struct LikenessLook {
    QStringView sign;
    Wording name;
    QRgb tint;
};

/// In the order of Likeness.
constexpr auto kLikenessLooks = std::to_array<LikenessLook>({
    {u"", say("Compare", "the same"), 0},
    {u"≠", say("Compare", "differs"), 0xF5A31F},
    {u"A", say("Compare", "only in A"), 0xE5484D},
    {u"B", say("Compare", "only in B"), 0x2FB56B},
});

/// A PDU that has lost its part number stands for the one after its neighbour, so that it meets its old self.
std::vector<std::pair<NumberedPdu, std::size_t>> partsByNumber(const Presentation& shown) {
    std::vector<std::pair<NumberedPdu, std::size_t>> parts;
    parts.reserve(shown.order.size());
    std::size_t number = 0;
    for (const std::size_t part : shown.order) {
        const DecodedPdu& pdu = shown.pdu(part);
        number = shown.asideAt(part) && !pdu.concatenation() ? number + 1 : pdu.sequence();
        parts.push_back({{number, &pdu}, part});
    }
    std::ranges::sort(parts, {}, [](const auto& each) { return std::pair(each.first.number, each.second); });
    return parts;
}

QString sideText(const ComparedField& compared, std::size_t side) {
    const Field* field = compared.fields[side];
    if (!field)
        return QStringLiteral("—");
    QStringList words{visibleValueOf(*field), QString::fromStdString(compared.bits[side]),
                      translated(field->meaning)};
    words.removeAll(QString());
    return words.join(u" · ");
}

Likeness likenessOf(const QTreeWidgetItem& item) {
    return static_cast<Likeness>(item.data(0, kLikenessRole).toInt());
}

/// Such as "2, 1, 3"; empty where the parts come in their own order.
QString oddOrderOf(const Presentation& shown) {
    constexpr int kMostNamed = 12;
    std::vector<std::size_t> parts = shown.order;
    std::erase_if(parts, [&shown](std::size_t part) { return shown.asideAt(part) != nullptr; });
    if (std::ranges::is_sorted(parts))
        return {};
    QStringList numbers;
    for (const std::size_t part : parts)
        numbers << QString::number(shown.pdu(part).sequence());
    return numbers.mid(0, kMostNamed).join(u", ") +
           (numbers.size() > kMostNamed ? QStringLiteral(", …") : QString());
}

}  // namespace

ComparedMessages compareMessages(NamedMessage first, NamedMessage second) {
    const std::array parts{partsByNumber(*first.shown), partsByNumber(*second.shown)};
    const auto pdusOf = [&parts](std::size_t side) {
        const auto pdus = parts[side] | std::views::keys;
        return std::vector(pdus.begin(), pdus.end());
    };
    Comparison comparison = compare(pdusOf(0), pdusOf(1));
    for (ComparedPdu& pdu : comparison.pdus)
        for (const std::size_t side : {0UZ, 1UZ})
            if (auto& index = pdu.indices[side])
                index = parts[side][*index].second;
    return {{std::move(first), std::move(second)}, std::move(comparison)};
}

CompareDialog::CompareDialog(ComparedMessages compared, QWidget* parent)
    : QDialog(parent), m_compared(std::move(compared)), m_tree(new QTreeWidget),
      m_onlyDifferences(new QCheckBox(tr("&Only differences"))) {
    setWindowTitle(tr("Compare"));
    auto* verdict = new QLabel(summary());
    verdict->setObjectName("verdict");
    verdict->setWordWrap(true);
    m_tree->setAccessibleName(tr("Fields of both messages"));
    m_tree->setHeaderLabels({tr("Field"), QString(), tr("A: %1").arg(m_compared.sides[0].name),
                             tr("B: %1").arg(m_compared.sides[1].name)});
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
    auto* key = new QLabel(tr("≠: differs     A: only in A     B: only in B"));
    key->setForegroundRole(QPalette::PlaceholderText);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_onlyDifferences);
    foot->addSpacing(18);
    foot->addWidget(key, 1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(verdict);
    layout->addWidget(m_tree, 1);
    layout->addLayout(foot);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_onlyDifferences, &QCheckBox::toggled, this, &CompareDialog::fill);
    connect(m_tree, &QTreeWidget::itemExpanded, this, &CompareDialog::addChildren);
    fill();
    resize(1040, 600);
}

QString CompareDialog::summary() const {
    const std::size_t count = m_compared.comparison.differences;
    QStringList sentences{count == 0 ? tr("Every field is the same.")
                                     : tr("%n difference(s).", nullptr, static_cast<int>(count))};
    for (const std::size_t side : {0UZ, 1UZ})
        if (const QString order = oddOrderOf(*m_compared.sides[side].shown); !order.isEmpty())
            sentences << tr("The parts of %1 arrive as %2.").arg(side == 0 ? tr("A") : tr("B"), order);
    return sentences.join(u' ');
}

void CompareDialog::fill() {
    m_tree->clear();
    m_unopened.clear();
    for (const ComparedPdu& pdu : m_compared.comparison.pdus) {
        const std::size_t named = pdu.indices[0] ? 0 : 1;
        QStringList texts{translated(titleOf(*m_compared.sides[named].shown, *pdu.indices[named]))};
        for (const std::size_t side : {0UZ, 1UZ}) {
            const auto part = pdu.indices[side];
            const auto size = part ? m_compared.sides[side].shown->pdu(*part).octets.size() : 0;
            texts << (part ? tr("%n octet(s)", nullptr, static_cast<int>(size)) : QStringLiteral("—"));
        }
        addRow(*m_tree->invisibleRootItem(), std::move(texts), pdu.likeness, pdu.fields);
    }
    int rowsLeft = kRowsOpenedAtOnce;
    expandDifferences(*m_tree->invisibleRootItem(), rowsLeft);
    if (m_compared.comparison.differences == 0 && m_tree->topLevelItemCount() > 0)
        m_tree->topLevelItem(0)->setExpanded(true);
}

void CompareDialog::addRow(QTreeWidgetItem& parent, QStringList texts, Likeness likeness,
                           std::span<const ComparedField> children) {
    if (likeness == Likeness::Same && m_onlyDifferences->isChecked())
        return;
    const LikenessLook& look = kLikenessLooks[std::to_underlying(likeness)];
    texts.insert(SignColumn, look.sign.toString());
    auto* item = new QTreeWidgetItem(texts);
    item->setData(0, kLikenessRole, static_cast<int>(likeness));
    item->setData(SignColumn, Qt::AccessibleTextRole, translated(look.name));
    item->setTextAlignment(SignColumn, Qt::AlignCenter);
    // A group that differs only leads to the rows that do.
    const bool strong = likeness != Likeness::Same && (likeness != Likeness::Differs || children.empty());
    QFont font = m_tree->font();
    font.setBold(strong);
    for (int column = 0; column < texts.size(); ++column) {
        item->setFont(column, font);
        item->setToolTip(column, plainToolTip(column == SignColumn ? translated(look.name) : texts[column]));
        if (strong || (likeness == Likeness::Differs && column == SignColumn))
            item->setBackground(column, blend(palette().base().color(), QColor::fromRgb(look.tint), 0.25));
    }
    if (!children.empty()) {
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        m_unopened.insert(item, children);
    }
    parent.addChild(item);
}

void CompareDialog::addChildren(QTreeWidgetItem* parent) {
    for (const ComparedField& child : m_unopened.take(parent))
        addRow(*parent,
               {labelOf(*child.fields[child.fields[0] ? 0 : 1]), sideText(child, 0), sideText(child, 1)},
               child.likeness, child.children);
}

void CompareDialog::expandDifferences(QTreeWidgetItem& parent, int& rowsLeft) {
    for (int row = 0; row < parent.childCount() && rowsLeft > 0; ++row) {
        QTreeWidgetItem& item = *parent.child(row);
        if (likenessOf(item) != Likeness::Differs)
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
        const bool differs = likenessOf(*item) == Likeness::Differs;
        if (differs)
            addChildren(item);
        if (differs && item->childCount() > 0) {
            item->setExpanded(true);
        } else if (!start && likenessOf(*item) != Likeness::Same) {
            m_tree->setCurrentItem(item);
            return;
        }
    }
}

void CompareDialog::resizeEvent(QResizeEvent*) {
    const int sign = 2 * fontMetrics().height();
    const int room = m_tree->width() - m_tree->verticalScrollBar()->sizeHint().width() - sign;
    m_tree->setColumnWidth(FieldColumn, room * 32 / 100);
    m_tree->setColumnWidth(SignColumn, sign);
    m_tree->setColumnWidth(FirstColumn, room * 34 / 100);
}

}  // namespace ems::ui
