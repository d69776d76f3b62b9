#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"

#include <QWidget>

namespace ems::ui {

/// The octets at the selection, bit by bit. A click on a bit picks the field that it belongs to, and a double
/// click flips it. Left, Right and Space do the same from the keyboard.
class BitStrip : public QWidget {
    Q_OBJECT

public:
    explicit BitStrip(QWidget* parent = nullptr);

    void setSelection(SnapshotPtr snapshot, const MessageSelection& selection);

    /// The rectangle of a bit. Bits are counted from the high bit of the PDU's first octet.
    QRect bitRect(std::size_t bit) const;
    QSize sizeHint() const override;

Q_SIGNALS:
    void picked(const ems::PartBits& place);
    void flipped(std::size_t bit);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<std::size_t> bitAt(QPoint point) const;
    void moveTo(std::size_t bit);
    const DecodedPdu* pdu() const;
    int cellWidth() const;
    std::size_t octetsInView() const;
    std::size_t endBit() const;

    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    MessageSelection m_selection;
    std::size_t m_firstOctet = 0;
    std::size_t m_cursorBit = 0;  ///< The bit that the keys act on.
};

}  // namespace ems::ui
