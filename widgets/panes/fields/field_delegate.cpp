#include "widgets/panes/fields/field_delegate.h"

#include "widgets/common/fonts.h"
#include "widgets/panes/fields/field_model.h"

#include <QPainter>

#include <utility>

namespace ems::ui {

namespace {

QColor textColorOf(const QStyleOptionViewItem& cell) {
    const auto group = !cell.state.testFlag(QStyle::State_Enabled) ? QPalette::Disabled
                       : cell.state.testFlag(QStyle::State_Active) ? QPalette::Active
                                                                   : QPalette::Inactive;
    return cell.palette.color(group, cell.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText
                                                                                 : QPalette::Text);
}

}  // namespace

void FieldDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    QStyleOptionViewItem cell = option;
    initStyleOption(&cell, index);
    const QString text = std::exchange(cell.text, {});
    cell.features.setFlag(QStyleOptionViewItem::HasDisplay, false);
    const QStyle& style = *cell.widget->style();
    style.drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);

    const int margin = style.pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, cell.widget) + 1;
    const QRect textRect =
        style.subElementRect(QStyle::SE_ItemViewItemText, &cell, cell.widget).adjusted(margin, 0, -margin, 0);
    // A clause that starts with the name of its standard would lose its number.
    const auto mode = index.column() == FieldModel::ClauseColumn ? Qt::ElideLeft : Qt::ElideRight;
    const QStaticText& staticText = cachedText(text, textRect.width(), mode, cell.font);
    painter->save();
    painter->setFont(cell.font);
    painter->setPen(textColorOf(cell));
    painter->drawStaticText(textRect.left(),
                            cell.rect.top() + (cell.rect.height() - qRound(staticText.size().height())) / 2,
                            staticText);
    painter->restore();
}

/// Rows of pixels have a fixed width, so that one below the other they form the picture. The font narrows, as
/// far as it stays readable, until the row fits its column.
void FieldDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    if (!index.data(FieldModel::kPixelRowRole).toBool())
        return;
    constexpr int kMargins = 10;
    constexpr int kNarrowestPercent = 50;
    option->font = fixedWidthFont(option->font);
    const int needed = QFontMetrics(option->font).horizontalAdvance(option->text);
    const int room = option->rect.width() - kMargins;
    if (room > 0 && needed > room)
        option->font.setStretch(std::max(kNarrowestPercent, 95 * room / needed));
    option->fontMetrics = QFontMetrics(option->font);
}

/// Times, numbers and text need more room than their column has.
void FieldDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex&) const {
    QRect row = option.rect.adjusted(0, -2, 0, 2);
    row.setRight(editor->parentWidget()->width() - 1);
    editor->setProperty("frame", true);
    editor->setGeometry(row);
}

const QStaticText& FieldDelegate::cachedText(const QString& text, int width, Qt::TextElideMode mode,
                                             const QFont& font) const {
    const std::pair key(std::pair(text, font), std::pair(width, int{mode}));
    if (const QStaticText* cached = m_texts.object(key))
        return *cached;
    const QString line = QString(text).replace(QChar::LineSeparator, u' ');
    auto* staticText = new QStaticText(QFontMetrics(font).elidedText(line, mode, width));
    staticText->setTextFormat(Qt::PlainText);
    staticText->prepare({}, font);
    m_texts.insert(key, staticText);
    return *staticText;
}

}  // namespace ems::ui
