#pragma once

#include "widgets/editors/glyph/handwriting.h"
#include "widgets/editors/kit/editor_dialog.h"

namespace ems::ui {

namespace drawing_editor {
class GlyphSample;
class InkPad;
}  // namespace drawing_editor

/// For handwriting: makes character-size drawings, or edits one (docs/drawing-editor.md).
class GlyphPad : public EditorDialog {
    Q_OBJECT

public:
    /// `glyph` is of character size; an empty stream starts with a clean pad.
    GlyphPad(Drawing glyph, CostFunction cost, QWidget* parent = nullptr);

    /// A Drawing for each word or letter, in reading order. When a glyph is edited there is only one: the
    /// original if nothing was changed.
    std::vector<Media> glyphs() const;

    /// All glyphs as one Drawing, squeezed if they are too wide, and limited to 127 strokes.
    Media media() const override;
    /// The last glyphs that could be encoded.
    std::vector<Media> draft() const override { return m_draft; }

protected:
    bool isEdited() const override;
    bool isBusy() const override { return !m_job.isCurrent(); }

private:
    struct EncodeResult {
        Result<drawing_editor::EncodedGlyphs> encoded;
        Result<ObjectCost> cost;
    };

    QLayout* makeTopBar();
    void startEncoding();
    void showEncoded(EncodeResult encodeResult);

    Drawing m_originalDrawing;
    Problems m_decodeProblems;
    drawing_editor::Handwriting m_original;
    drawing_editor::EncodedGlyphs m_encoded;
    std::vector<Media> m_draft;
    drawing_editor::InkPad* m_pad;
    drawing_editor::GlyphSample* m_sample;
    QLabel* m_notes;
    LatestJob<EncodeResult> m_job;
};

}  // namespace ems::ui
