#pragma once

#include "core/content/wvg/drawing.h"
#include "core/media/vector/svg/fit.h"
#include "widgets/editors/kit/editor_dialog.h"
#include "widgets/editors/kit/form_builder.h"

class QTabWidget;

namespace ems::ui {

class ProblemList;

namespace drawing_editor {
class DrawingCanvas;
class BackgroundEncoder;
class DrawingDocument;
class DrawingMenuBar;
}  // namespace drawing_editor

/// Makes, edits or imports a WVG drawing (docs/drawing-editor.md).
class DrawingEditor : public EditorDialog {
    Q_OBJECT

public:
    /// An empty stream starts a new drawing.
    DrawingEditor(const Drawing& drawing, const CostFunction& cost, QWidget* parent = nullptr);

    /// For an import: `original` need not be rounded, and `notes` list what the import lost.
    DrawingEditor(svg::FittedDrawing imported, const CostFunction& cost, QWidget* parent = nullptr);

    /// Returns a Drawing: the original one if it was not edited.
    Media media() const override;
    /// The last state that could be encoded.
    std::vector<Media> draft() const override { return m_draft; }
    /// Whether the result is the imported artwork, at some detail, without any edit.
    bool showsImportedArtwork() const;

protected:
    bool isEdited() const override;
    bool isBusy() const override;
    /// Stays open, on the notes, if the drawing cannot be encoded.
    bool confirmAccept() override;
    void undo() override;
    void fitTo(int segments) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct InitialContent;
    DrawingEditor(InitialContent initial, const CostFunction& cost, QWidget* parent);

    QLayout* makeTopBar() const;
    QLayout* makeToolBox() const;
    QLayout* makePageBar() const;
    void addPanels();
    void addLayoutPanel();
    QLayout* makeStatusBar();
    QWidget* makeDetailBar();

    void showEncoded();
    void showNotes();
    bool isBlank() const;

    drawing_editor::DrawingDocument* m_document;
    drawing_editor::BackgroundEncoder* m_encoder;
    drawing_editor::DrawingCanvas* m_canvas;
    drawing_editor::DrawingMenuBar* m_menus;
    QTabWidget* m_panels;
    ProblemList* m_notes;
    QLabel* m_statusLabel;
    FormContext m_detailForm;
    Problems m_initialNotes;
    std::vector<Media> m_draft;
    bool m_isNew;
};

}  // namespace ems::ui
