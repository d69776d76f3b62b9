#pragma once

#include "widgets/editors/kit/cost.h"
#include "widgets/editors/kit/object_dialog.h"

namespace ems::ui {

namespace pixel {
class PixelActions;
class PixelCanvas;
class PixelCommands;
class PixelDocument;
class PaletteView;
}  // namespace pixel

/// Draws a picture or an animation (docs/pixel-editor.md).
class PixelEditor : public ObjectDialog {
    Q_OBJECT

public:
    /// `media` is a Picture or an Animation.
    PixelEditor(Media media, CostFunction cost, QWidget* parent = nullptr);

    /// A Picture for one frame and an Animation for more; what was given, when nothing differs from it.
    Media media() const override;

    /// Asks first when there are edits.
    void reject() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeTopBar();
    QLayout* makeToolBox();
    QWidget* makeSidePanel();
    QLayout* makeFrameBar();
    QLayout* makeFooter(CostFunction cost);
    QWidget* makeCostLabel(CostFunction cost);

    Media m_originalMedia;
    pixel::PixelDocument* m_document;
    pixel::PixelCommands* m_commands;
    pixel::PixelCanvas* m_canvas;
    pixel::PaletteView* m_palette;
    pixel::PixelActions* m_actions = nullptr;
};

}  // namespace ems::ui
