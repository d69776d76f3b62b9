#pragma once

#include "core/document/steps/drawing_steps.h"
#include "widgets/learn/steps/step_chart.h"

namespace ems::ui {

/// A drawing as far as the current element, which is marked with its points on the grid, beside its fields.
class DrawingChart : public StepChart {
    Q_OBJECT

public:
    const StepSequence* sequence() const override { return m_steps.get(); }

protected:
    void makeSteps(const MessageSnapshot* snapshot, std::size_t subject) override;
    void paintStep(QPainter& painter) const override;
    std::optional<std::size_t> stepAt(QPointF point) const override;

private:
    QRectF drawingRect() const;
    QTransform toChart() const;
    void paintGrid(QPainter& painter) const;
    void paintCurrent(QPainter& painter, const wvg::WvgDrawing& partial) const;
    void paintPoints(QPainter& painter, const wvg::Shape& shape, const QTransform& transform) const;
    void paintFields(QPainter& painter, const QRectF& area) const;

    std::unique_ptr<DrawingSteps> m_steps;
};

}  // namespace ems::ui
