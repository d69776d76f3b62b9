#pragma once

#include "widgets/editors/glyph/handwriting.h"
#include "widgets/editors/kit/cost.h"
#include "widgets/editors/kit/object_dialog.h"

class QDialogButtonBox;

namespace ems::ui {

namespace sketch {
class GlyphSample;
class InkPad;
}  // namespace sketch

/// For handwriting: makes character-size drawings, or edits one (docs/drawing-editor.md).
class GlyphPad : public ObjectDialog {
    Q_OBJECT

public:
    /// `glyph` is of character size; an empty stream starts with a clean pad.
    GlyphPad(Drawing glyph, CostFunction cost, QWidget* parent = nullptr);

    /// A Drawing for each word or letter, in reading order. Editing a glyph gives one: the very same,
    /// unedited.
    std::vector<Media> glyphs() const;

    /// All of those as one Drawing, squeezed if they are too wide, and cut to its 127 strokes.
    Media media() const override;
    /// The last glyphs that could be written.
    std::vector<Media> draft() const override { return m_draft; }

    void accept() override;
    /// Asks first when there are edits.
    void reject() override;

private:
    struct Outcome {
        Result<sketch::Lettering> lettering;
        Result<Cost> cost;
    };

    QLayout* makeTopBar();
    void workOut();
    void present(Outcome outcome);
    bool isEdited() const;

    Drawing m_given;
    CostFunction m_cost;
    Problems m_faults;
    sketch::Handwriting m_original;
    sketch::Lettering m_lettering;
    std::vector<Media> m_draft;
    sketch::InkPad* m_pad;
    sketch::GlyphSample* m_sample;
    QLabel* m_notes;
    QLabel* m_costText;
    QDialogButtonBox* m_buttons;
    LatestJob<Outcome> m_job;
};

}  // namespace ems::ui
