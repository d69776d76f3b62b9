#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/steps/step_sequence.h"

#include <QWidget>

class QPainterPath;

namespace ems::ui {

/// Paints one step of a sequence, and asks for another when it is clicked, scrolled or given a key.
class StepChart : public QWidget {
    Q_OBJECT

public:
    StepChart();

    /// `subject` is that of subjectOf(). Without one the chart is empty.
    void load(SnapshotPtr snapshot, std::optional<std::size_t> subject);

    /// Null while the chart is empty.
    virtual const StepSequence* sequence() const = 0;
    std::size_t count() const { return sequence() ? sequence()->count() : 0; }

    std::size_t current() const { return m_current; }
    void setCurrent(std::size_t step);

    /// What stands beside the slider in place of the speed, if the chart has something.
    virtual QWidget* control() const { return nullptr; }
    /// False if the steps have a tempo of their own.
    virtual bool hasSpeed() const { return true; }

    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// The step may be out of range.
    void stepRequested(int step);
    void playRequested();

protected:
    /// With a null `snapshot`, drops the steps.
    virtual void makeSteps(const MessageSnapshot* snapshot, std::size_t subject) = 0;
    virtual void currentChanged() {}
    /// Called only if there are steps, unless paintsWithoutSteps().
    virtual void paintStep(QPainter& painter) const = 0;
    virtual bool paintsWithoutSteps() const { return false; }
    virtual std::optional<std::size_t> stepAt(QPointF point) const = 0;

    int lineHeight() const { return fontMetrics().height(); }
    /// The first line, for a title or a colour key, and what is below it. Both keep a margin.
    QRectF titleArea() const;
    QRectF bodyArea() const;

    /// The background and the text colour of what the current step reads or writes.
    QColor currentColor() const { return palette().color(QPalette::Active, QPalette::Highlight); }
    QColor currentTextColor() const { return palette().color(QPalette::Active, QPalette::HighlightedText); }
    /// A share of the way from the background to `tint`.
    QColor faint(const QColor& tint, double share) const;
    QColor gridColor() const { return faint(palette().text().color(), 0.22); }
    QFont fontOfSize(double pixels, bool bold = false) const;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    SnapshotPtr m_snapshot;  ///< The steps point into it.
    std::size_t m_current = 0;
    int m_wheelAngle = 0;  ///< Wheel rotation left over from the last whole step.
};

/// Marks what the current step is about on a picture of any colours, as the handset's pane does.
inline constexpr QColor kStepMarkColor{0xFF, 0x00, 0x80};

/// Strokes `outline` in `color`, edged with white.
void paintMark(QPainter& painter, const QPainterPath& outline, const QColor& color);

/// Of pixels that are still to come. It is none of the greys that a picture can have.
QColor pendingPixelColor(const QPalette& palette);

/// An octet as an ASCII character, or a dot.
QString printableCharacter(std::uint8_t value);

/// The largest rectangle of that shape in the middle of `area`.
QRectF fittedInto(QSizeF shape, const QRectF& area);

}  // namespace ems::ui
