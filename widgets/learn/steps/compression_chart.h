#pragma once

#include "core/document/steps/compression_steps.h"
#include "widgets/learn/steps/step_chart.h"

namespace ems::ui {

/// The output of LZSS as it grows, with an arrow from a slice back to what it copies, beside what it means.
class CompressionChart : public StepChart {
    Q_OBJECT

public:
    const StepSequence* sequence() const override { return m_steps.get(); }

protected:
    void makeSteps(const MessageSnapshot* snapshot, std::size_t subject) override;
    void paintStep(QPainter& painter) const override;
    std::optional<std::size_t> stepAt(QPointF point) const override;

private:
    /// The rows of the output that are in view. Where the source is too far back, some are left out.
    struct OutputRows {
        std::vector<std::optional<std::size_t>> rows;  ///< None stands for those left out.
        std::size_t columns = 1;
        QPointF origin;
        QSizeF cell;

        std::optional<QRectF> cellOf(std::size_t offset) const;
    };

    const LzssToken& token() const { return m_steps->token(current()); }
    OutputRows outputRows() const;
    QRectF sideArea() const;
    void paintKey(QPainter& painter) const;
    void paintOutput(QPainter& painter, const OutputRows& grid) const;
    void paintArrow(QPainter& painter, const OutputRows& grid) const;
    void paintPicture(QPainter& painter, const ExpandedPixels& pixels) const;
    void paintAsText(QPainter& painter) const;

    std::unique_ptr<CompressionSteps> m_steps;
};

}  // namespace ems::ui
