#pragma once

#include <QCache>
#include <QStaticText>
#include <QStyledItemDelegate>

namespace ems::ui {

/// Paints and edits the cells of the field tree. Each key press gives a new tree with nearly the same words,
/// so these are kept as they were laid out.
class FieldDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

private:
    const QStaticText& fitted(const QString& text, int width, Qt::TextElideMode mode,
                              const QFont& font) const;

    static constexpr int kKeptTexts = 600;

    mutable QFont m_font;
    mutable QCache<std::pair<QString, std::pair<int, int>>, QStaticText> m_texts{kKeptTexts};
};

}  // namespace ems::ui
