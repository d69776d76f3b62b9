#pragma once

#include <QCache>
#include <QStaticText>
#include <QStyledItemDelegate>

namespace ems::ui {

/// Paints and edits the cells of the field tree. Each key press produces a new tree with nearly the same
/// texts, so their layouts are cached.
class FieldDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;

private:
    const QStaticText& cachedText(const QString& text, int width, Qt::TextElideMode mode,
                                  const QFont& font) const;

    static constexpr int kTextCacheSize = 600;

    mutable QCache<std::pair<std::pair<QString, QFont>, std::pair<int, int>>, QStaticText> m_texts{
        kTextCacheSize};
};

}  // namespace ems::ui
