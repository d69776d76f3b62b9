#pragma once

#include "core/document/steps/text_steps.h"
#include "widgets/learn/steps/step_chart.h"

namespace ems::ui {

/// Shows the units on the left and, on the right, the octets packed from them up to the current unit, with
/// arrows for its bits. Each row is written high bit first, as in GSM 03.38 6.1.2.1.1.
class PackingChart : public StepChart {
    Q_OBJECT

public:
    const StepSequence* sequence() const override { return m_steps.get(); }
    QSize minimumSizeHint() const override;

protected:
    void makeSteps(const MessageSnapshot* snapshot, std::size_t subject) override;
    void currentChanged() override;
    void paintStep(QPainter& painter) const override;
    std::optional<std::size_t> stepAt(QPointF point) const override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// The bits of one unit that lie in one octet.
    struct BitSlice {
        std::size_t octetIndex = 0;
        int inOctet = 0;  ///< The position of its lowest bit in the octet.
        int inUnit = 0;
        int bits = 0;
    };
    static std::vector<BitSlice> slicesOf(const PackedUnit& packedUnit);

    const std::vector<PackedUnit>& units() const { return m_steps->units(); }
    int rowHeight() const;
    std::size_t rowsInView() const;
    std::size_t firstOctetInView() const;
    double cellWidth() const;
    /// The rectangle of `bits` bits from bit `lowest` up, in a row of the unit or the octet column.
    QRectF unitRect(std::size_t packedUnit, int lowest, int bits) const;
    QRectF octetRect(std::size_t octetIndex, int lowest, int bits) const;
    QRectF rowRect(std::size_t row, double right, int lowest, int bits) const;
    QString labelOf(const PackedUnit& packedUnit) const;

    void paintColumnHeaders(QPainter& painter) const;
    void paintUnits(QPainter& painter) const;
    void paintOctets(QPainter& painter) const;
    void paintBits(QPainter& painter, const QRectF& place, std::size_t packedUnit,
                   const BitSlice& slice) const;
    void paintArrows(QPainter& painter) const;

    std::unique_ptr<PackingSteps> m_steps;
    std::size_t m_first = 0;  ///< The first visible unit.
};

}  // namespace ems::ui
