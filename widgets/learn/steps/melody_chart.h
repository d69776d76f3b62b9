#pragma once

#include "core/document/steps/melody_steps.h"
#include "widgets/learn/steps/step_chart.h"

namespace ems::ui {

/// The text of a melody with the current sign lit, above its notes so far.
class MelodyChart : public StepChart {
    Q_OBJECT

public:
    const StepSequence* sequence() const override { return m_steps.get(); }
    bool hasSpeed() const override { return false; }

protected:
    void makeSteps(const MessageSnapshot* snapshot, std::size_t subject) override;
    void paintStep(QPainter& painter) const override;
    std::optional<std::size_t> stepAt(QPointF point) const override;

private:
    /// Wrapped lines of the text, of which those around the current step are in view.
    struct TextLines {
        std::vector<melody::SourceRange> lines;
        QPointF origin;
        QSizeF cell;
    };

    const MelodyStep& step() const { return m_steps->steps()[current()]; }
    QFont textFont() const;
    QRectF rollArea() const;
    TextLines textLines() const;
    /// The bars of the notes that are in view, with their steps.
    std::vector<std::pair<std::size_t, QRectF>> noteBars() const;
    void paintText(QPainter& painter) const;
    void paintRoll(QPainter& painter) const;

    std::unique_ptr<MelodySteps> m_steps;
};

}  // namespace ems::ui
