#include "widgets/learn/steps/alphabet_chart.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QPainter>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr int kTableRows = 8;
constexpr int kTableColumns = 16;

QString binaryText(int value, int digits) {
    return QString::number(value, 2).rightJustified(digits, u'0');
}

}  // namespace

AlphabetChart::AlphabetChart() : m_tables(new QComboBox(this)) {
    m_tables->setObjectName("characterTable");
    m_tables->setAccessibleName(tr("Table to show"));
    m_tables->setToolTip(m_tables->accessibleName());
    m_tables->setFocusPolicy(Qt::TabFocus);
    m_tables->addItem(tr("Table in use"));
    for (const CharacterTable& table : allCharacterTables())
        m_tables->addItem(translated(table.title()));
    m_tables->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_tables->setMinimumContentsLength(9);
    m_tables->view()->setMinimumWidth(m_tables->view()->sizeHintForColumn(0) + 2 * lineHeight());
    connect(m_tables, &QComboBox::currentIndexChanged, this, qOverload<>(&QWidget::update));
}

QWidget* AlphabetChart::control() const {
    return m_tables;
}

void AlphabetChart::makeSteps(const MessageSnapshot* snapshot, std::size_t subject) {
    m_steps = snapshot ? std::make_unique<AlphabetSteps>(*snapshot, subject) : nullptr;
}

CharacterTable AlphabetChart::shownTable() const {
    if (m_tables->currentIndex() > 0)
        return allCharacterTables()[m_tables->currentIndex() - 1];
    return count() > 0 ? m_steps->lookup(current()).table : CharacterTable{};
}

std::optional<std::uint8_t> AlphabetChart::litCell() const {
    if (count() == 0)
        return std::nullopt;
    const CharacterLookup& lookup = m_steps->lookup(current());
    return lookup.table == shownTable() ? lookup.septet : shownTable().find(lookup.character);
}

QRectF AlphabetChart::cellRect(int row, int column) const {
    const QRectF area = bodyArea();
    const QSizeF labels(fontMetrics().horizontalAdvance(QStringLiteral("0000")), lineHeight());
    const double cellWidth = (area.width() - labels.width()) / kTableColumns;
    const double cellHeight = std::min((area.height() - labels.height()) / kTableRows, 1.2 * cellWidth);
    return {area.left() + (column == 0 ? 0 : labels.width() + (column - 1) * cellWidth),
            area.top() + (row == 0 ? 0 : labels.height() + (row - 1) * cellHeight),
            column == 0 ? labels.width() : cellWidth, row == 0 ? labels.height() : cellHeight};
}

QString AlphabetChart::title() const {
    QString name = translated(shownTable().title());
    if (count() == 0)
        return name;
    const QString character = QString::fromStdU16String(displayTextOf(m_steps->lookup(current()).character));
    const auto cell = litCell();
    if (!cell)
        return tr("%1 — no “%2” here").arg(name, character);
    return tr("%1 — %2 %3, hex %4")
        .arg(name, binaryText(*cell / kTableColumns, 3), binaryText(*cell % kTableColumns, 4),
             QString::fromStdString(toHex(*cell)));
}

void AlphabetChart::paintStep(QPainter& painter) const {
    painter.setFont(fontOfSize(fontInfo().pixelSize(), true));
    painter.setPen(palette().text().color());
    painter.drawText(titleArea(), Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title(), Qt::ElideRight, qRound(titleArea().width())));
    paintLabels(painter);
    for (int septet = 0; septet < kTableRows * kTableColumns; ++septet)
        paintCell(painter, octet(septet));
}

/// Where four bits do not fit over a column, it gets its hex digit.
void AlphabetChart::paintLabels(QPainter& painter) const {
    const auto lit = litCell();
    const double size = std::min<double>(fontInfo().pixelSize(), cellRect(0, 1).width() / 2.9);
    const bool inBits = size >= 9;
    const auto paintLabel = [&](const QRectF& place, const QString& text, bool isLit) {
        painter.setFont(fontOfSize(inBits ? size : fontInfo().pixelSize(), isLit));
        painter.setPen(isLit ? palette().text().color() : secondaryTextColor(palette()));
        painter.drawText(place, Qt::AlignCenter | Qt::TextDontClip, text);
    };
    for (int column = 0; column < kTableColumns; ++column)
        paintLabel(cellRect(0, column + 1),
                   inBits ? binaryText(column, 4) : QString::number(column, 16).toUpper(),
                   lit && *lit % kTableColumns == column);
    for (int row = 0; row < kTableRows; ++row)
        paintLabel(cellRect(row + 1, 0), inBits ? binaryText(row, 3) : QString::number(row),
                   lit && *lit / kTableColumns == row);
}

void AlphabetChart::paintCell(QPainter& painter, std::uint8_t septet) const {
    const QRectF cell = cellRect(septet / kTableColumns + 1, septet % kTableColumns + 1);
    const auto lit = litCell();
    const CharacterTable table = shownTable();
    const char16_t character = table.at(septet);
    const QString text = character != u'\0'  ? QString::fromStdU16String(displayTextOf({&character, 1}))
                         : septet == kEscape ? QStringLiteral("ESC")
                                             : QString();
    // The row and the column lead from their labels to the cell.
    const bool leads =
        lit && septet < *lit &&
        (septet / kTableColumns == *lit / kTableColumns || septet % kTableColumns == *lit % kTableColumns);
    painter.setPen(gridColor());
    painter.setBrush(septet == lit    ? currentColor()
                     : leads          ? faint(currentColor(), 0.22)
                     : text.isEmpty() ? faint(palette().text().color(), 0.06)
                                      : palette().base().color());
    painter.drawRect(cell);
    const bool isName = text.size() > 1;
    const double size = std::min(cell.height() * 0.72, cell.width() * 0.7);
    painter.setFont(fontOfSize(isName ? std::min(size * 0.8, cell.width() / 2.6) : size, septet == lit));
    painter.setPen(septet == lit ? currentTextColor()
                   : isName      ? secondaryTextColor(palette())
                                 : palette().text().color());
    painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, text);
}

/// The next character of the segment that is in the clicked cell.
std::optional<std::size_t> AlphabetChart::stepAt(QPointF point) const {
    const CharacterTable table = shownTable();
    for (std::size_t ahead = 1; ahead <= count(); ++ahead) {
        const std::size_t step = (current() + ahead) % count();
        const CharacterLookup& lookup = m_steps->lookup(step);
        const auto cell = lookup.table == table ? lookup.septet : table.find(lookup.character);
        if (cell && cellRect(*cell / kTableColumns + 1, *cell % kTableColumns + 1).contains(point))
            return step;
    }
    return std::nullopt;
}

}  // namespace ems::ui
