#pragma once

#include "widgets/editors/kit/editor_dialog.h"
#include "widgets/editors/kit/form_builder.h"

namespace ems::ui {

namespace pixel {
class PixelActions;
class PixelCanvas;
class PixelCommands;
class PixelDocument;
class PaletteView;
}  // namespace pixel

/// Draws a picture or an animation (docs/pixel-editor.md).
class PixelEditor : public EditorDialog {
    Q_OBJECT

public:
    /// `media` is a Picture or an Animation.
    PixelEditor(Media media, CostFunction cost, QWidget* parent = nullptr);

    /// A Picture for one frame and an Animation for more; what was given, when nothing differs from it.
    Media media() const override;

protected:
    bool isEdited() const override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeTopBar();
    QLayout* makeToolBox();
    QWidget* makeSidePanel();
    QLayout* makeFrameBar();
    QLayout* makeStatusBar();
    void showCost();

    Media m_originalMedia;
    pixel::PixelDocument* m_document;
    pixel::PixelCommands* m_commands;
    pixel::PixelCanvas* m_canvas;
    pixel::PaletteView* m_palette;
    pixel::PixelActions* m_actions;
    FormContext m_formContext;
};

}  // namespace ems::ui
