#pragma once

#include "widgets/editors/kit/editor_dialog.h"
#include "widgets/editors/kit/form_builder.h"

namespace ems::ui {

namespace pixel {
class PixelActions;
class PixelCanvas;
class PixelCommands;
class PixelDocument;
class PixelTextBar;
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
    /// Asks first if a text was typed but not placed.
    bool confirmAccept() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeTopBar();
    QLayout* makeToolBox();
    QWidget* makeSidePanel();
    void connectTextBar();
    QLayout* makeFrameBar();
    QLayout* makeStatusBar();
    void showCost();

    Media m_originalMedia;
    pixel::PixelDocument* m_document;
    pixel::PixelCommands* m_commands;
    pixel::PixelCanvas* m_canvas;
    pixel::PaletteView* m_palette;
    pixel::PixelActions* m_actions;
    pixel::PixelTextBar* m_textBar;
    FormContext m_formContext;
    bool m_hasUnplacedText = false;
};

}  // namespace ems::ui
