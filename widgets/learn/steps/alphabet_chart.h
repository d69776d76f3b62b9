#pragma once

#include "core/document/steps/text_steps.h"
#include "widgets/learn/steps/step_chart.h"

class QComboBox;

namespace ems::ui {

/// A table of 128 characters with the current one lit: the table that the segment uses, or any that is
/// chosen.
class AlphabetChart : public StepChart {
    Q_OBJECT

public:
    const StepSequence* sequence() const override { return m_steps.get(); }
    AlphabetChart();
    QWidget* control() const override;

    CharacterTable shownTable() const;
    /// None if the shown table lacks the current character.
    std::optional<std::uint8_t> litCell() const;

protected:
    void makeSteps(const MessageSnapshot* snapshot, std::size_t subject) override;
    void paintStep(QPainter& painter) const override;
    std::optional<std::size_t> stepAt(QPointF point) const override;
    bool paintsWithoutSteps() const override { return true; }

private:
    /// Row and column 0 hold the labels.
    QRectF cellRect(int row, int column) const;
    void paintLabels(QPainter& painter) const;
    void paintCell(QPainter& painter, std::uint8_t septet) const;
    QString title() const;

    QComboBox* m_tables;
    std::unique_ptr<AlphabetSteps> m_steps;
};

}  // namespace ems::ui
