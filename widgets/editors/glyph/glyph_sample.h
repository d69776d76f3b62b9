#pragma once

#include "widgets/editors/glyph/handwriting.h"

#include <QWidget>

namespace ems::ui::drawing_editor {

/// Glyphs within a line of text, at two sizes.
class GlyphSample : public QWidget {
    Q_OBJECT

public:
    explicit GlyphSample(QWidget* parent = nullptr);

    void setGlyphs(std::vector<Glyph> glyphs);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Glyph> m_glyphs;
};

}  // namespace ems::ui::drawing_editor
