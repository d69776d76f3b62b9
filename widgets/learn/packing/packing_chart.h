#pragma once

#include "widgets/learn/packing/packing.h"

#include <QWidget>

namespace ems::ui {

/// Pieces on the left and the octets that they make on the right, as far as the current piece, with arrows
/// for its bits. Each row is written high bit first, as in GSM 03.38 6.1.2.1.1.
class PackingChart : public QWidget {
    Q_OBJECT

public:
    explicit PackingChart(QWidget* parent = nullptr);

    void setPdu(const DecodedPdu* pdu);
    const std::vector<PackedPiece>& pieces() const { return m_pieces; }

    std::size_t current() const { return m_current; }
    void setCurrent(std::size_t piece);

    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// By a click, the wheel or a key; may lie beyond either end.
    void wanted(int piece);
    void playWanted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// The bits that one piece has in one octet.
    struct Share {
        std::size_t octetIndex = 0;
        int inOctet = 0;  ///< The number of its lowest bit there.
        int inPiece = 0;
        int bits = 0;
    };
    static std::vector<Share> sharesOf(const PackedPiece& piece);

    int rowHeight() const;
    std::size_t rowsInView() const;
    std::size_t firstOctetInView() const;
    double cellWidth() const;
    /// Of `bits` bits from number `lowest` up, in a row of either column.
    QRectF placeInPieces(std::size_t piece, int lowest, int bits) const;
    QRectF placeInOctets(std::size_t octetIndex, int lowest, int bits) const;
    QRectF placeInRow(std::size_t row, double right, int lowest, int bits) const;
    QString labelOf(const PackedPiece& piece) const;

    void reveal();
    void paintHeads(QPainter& painter) const;
    void paintPieces(QPainter& painter) const;
    void paintOctets(QPainter& painter) const;
    void paintBits(QPainter& painter, const QRectF& place, std::size_t piece, const Share& share) const;
    void paintArrows(QPainter& painter) const;

    std::vector<PackedPiece> m_pieces;
    Bytes m_octets;
    Alphabet m_alphabet = Alphabet::Gsm7;
    std::size_t m_current = 0;
    std::size_t m_first = 0;  ///< In view.
    int m_wheelAngle = 0;     ///< Short of a whole step.
};

}  // namespace ems::ui
