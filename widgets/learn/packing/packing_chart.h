#pragma once

#include "widgets/learn/packing/packing.h"

#include <QWidget>

namespace ems::ui {

/// Shows the units on the left and, on the right, the octets packed from them up to the current unit, with
/// arrows for its bits. Each row is written high bit first, as in GSM 03.38 6.1.2.1.1.
class PackingChart : public QWidget {
    Q_OBJECT

public:
    explicit PackingChart(QWidget* parent = nullptr);

    void setPdu(const DecodedPdu* pdu);
    const std::vector<PackedUnit>& packedUnits() const { return m_packedUnits; }

    std::size_t current() const { return m_current; }
    void setCurrent(std::size_t packedUnit);

    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// Emitted for a click, the wheel or a key. The index may be out of range.
    void stepRequested(int packedUnit);
    void playRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// The bits of one unit that lie in one octet.
    struct BitSlice {
        std::size_t octetIndex = 0;
        int inOctet = 0;  ///< The position of its lowest bit in the octet.
        int inUnit = 0;
        int bits = 0;
    };
    static std::vector<BitSlice> slicesOf(const PackedUnit& packedUnit);

    int rowHeight() const;
    std::size_t rowsInView() const;
    std::size_t firstOctetInView() const;
    double cellWidth() const;
    /// The rectangle of `bits` bits from bit `lowest` up, in a row of the unit or the octet column.
    QRectF unitRect(std::size_t packedUnit, int lowest, int bits) const;
    QRectF octetRect(std::size_t octetIndex, int lowest, int bits) const;
    QRectF rowRect(std::size_t row, double right, int lowest, int bits) const;
    QString labelOf(const PackedUnit& packedUnit) const;

    void ensureCurrentVisible();
    void paintColumnHeaders(QPainter& painter) const;
    void paintUnits(QPainter& painter) const;
    void paintOctets(QPainter& painter) const;
    void paintBits(QPainter& painter, const QRectF& place, std::size_t packedUnit,
                   const BitSlice& slice) const;
    void paintArrows(QPainter& painter) const;

    std::vector<PackedUnit> m_packedUnits;
    Bytes m_octets;
    Alphabet m_alphabet = Alphabet::Gsm7;
    std::size_t m_current = 0;
    std::size_t m_first = 0;  ///< The first visible unit.
    int m_wheelAngle = 0;     ///< Wheel rotation left over from the last whole step.
};

}  // namespace ems::ui
