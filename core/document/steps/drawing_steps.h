#pragma once

#include "core/content/wvg/reader.h"
#include "core/document/snapshot/message_snapshot.h"
#include "core/document/steps/step_sequence.h"

namespace ems::ui {

/// How a WVG drawing is built. Step 0 is its header, and each other step is the element with that id.
class DrawingSteps : public StepSequence {
public:
    /// The decoder must have recorded the data of a drawing at `position`.
    DrawingSteps(const MessageSnapshot& snapshot, std::size_t position);

    /// None if the header cannot be read.
    const std::optional<wvg::WvgDrawing>& drawing() const { return m_read.drawing; }
    const Field& field(std::size_t step) const { return m_fields[step]; }
    /// Null for the header, and for markers and animations.
    const wvg::WvgElement* element(std::size_t step) const;

    /// The drawing at rest, as far as a step or as far as the step before. Its last page is the step's.
    /// A hidden group shows while its elements are read.
    wvg::WvgDrawing drawingAfter(std::size_t step) const { return drawingUpTo(step, step); }
    wvg::WvgDrawing drawingBefore(std::size_t step) const { return drawingUpTo(step - 1, step); }

    std::vector<Phrase> explain(std::size_t step) const override;

private:
    wvg::WvgDrawing drawingUpTo(std::size_t last, std::size_t step) const;
    Phrase explainHeader() const;
    std::optional<Phrase> explainElement(std::size_t step) const;

    FieldTree m_fields;
    wvg::WvgReadResult m_read;
    std::map<wvg::ElementId, const wvg::WvgElement*> m_elements;
};

}  // namespace ems::ui
