#pragma once

#include <QByteArray>
#include <QPoint>
#include <QPointer>
#include <QSize>
#include <QWidget>

class QAbstractScrollArea;

namespace ems::ui {

/// While it lives, a view shows all that it has, with no scroll bars and no focus mark. Nothing of this
/// reaches the screen as long as no events are processed.
class WholeView {
public:
    explicit WholeView(QWidget& view);
    WholeView(const WholeView&) = delete;
    WholeView& operator=(const WholeView&) = delete;
    ~WholeView();

    /// Gives the view `size`, if that is valid, and a scroll area the least further height at which it does
    /// not scroll. Returns false if that is more than `maxHeight`.
    bool grow(QSize size, int maxHeight);

private:
    bool fitsIn(int width, int height);

    QWidget& m_view;
    QAbstractScrollArea* m_area;
    QSize m_size;
    QPoint m_scrolled;
    Qt::ScrollBarPolicy m_horizontalPolicy = Qt::ScrollBarAsNeeded;
    Qt::ScrollBarPolicy m_verticalPolicy = Qt::ScrollBarAsNeeded;
    QByteArray m_columns;  ///< The state of a tree's header.
    QPointer<QWidget> m_focused;
};

}  // namespace ems::ui
