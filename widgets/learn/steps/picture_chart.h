#pragma once

#include "core/document/steps/picture_steps.h"
#include "widgets/learn/steps/step_chart.h"

namespace ems::ui {

/// The pixels around the current ones, magnified and with their bits on them, beside the whole picture so
/// far.
class PictureChart : public StepChart {
    Q_OBJECT

public:
    const StepSequence* sequence() const override { return m_steps.get(); }

protected:
    void makeSteps(const MessageSnapshot* snapshot, std::size_t subject) override;
    void paintStep(QPainter& painter) const override;
    std::optional<std::size_t> stepAt(QPointF point) const override;

private:
    struct Magnifier {
        QRect pixels;    ///< Those that are in view.
        QPointF origin;  ///< Of the first of them.
        double side = 1;

        QRectF cellOf(int x, int y) const;
    };

    PixelPosition currentPixel() const;
    const Bitmap& currentFrame() const { return m_steps->frames()[currentPixel().frame]; }
    Magnifier magnifier() const;
    QRectF wholeRect() const;
    void paintRulers(QPainter& painter, const Magnifier& lens) const;
    void paintPixel(QPainter& painter, const Magnifier& lens, const PixelPosition& pixel) const;
    void paintWhole(QPainter& painter, const Magnifier& lens) const;

    std::unique_ptr<PictureSteps> m_steps;
};

}  // namespace ems::ui
