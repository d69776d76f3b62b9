#pragma once

#include "core/content/wvg/drawing.h"
#include "widgets/editors/kit/cost.h"
#include "widgets/editors/kit/object_dialog.h"

class QDialogButtonBox;
class QTabWidget;

namespace ems::ui {

class ProblemList;

namespace sketch {
class Canvas;
class Courier;
class Document;
class Menus;
}  // namespace sketch

/// Makes, edits or imports a WVG drawing (docs/drawing-editor.md).
class DrawingEditor : public ObjectDialog {
    Q_OBJECT

public:
    /// An empty stream starts a new drawing.
    DrawingEditor(const Drawing& drawing, const CostFunction& cost, QWidget* parent = nullptr);

    /// For an import: `original` need not be rounded, and `notes` tell what it could not keep.
    DrawingEditor(wvg::Drawing original, Problems notes, const CostFunction& cost, QWidget* parent = nullptr);

    /// A Drawing; the very one that was given, when nothing differs from it.
    Media media() const override;
    /// The last state that could be written.
    std::vector<Media> draft() const override { return m_draft; }

    /// Closes once the last edit has been written, unless it cannot be.
    void accept() override;
    /// Asks first when there are edits.
    void reject() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Opening;
    DrawingEditor(Opening opening, const CostFunction& cost, QWidget* parent);

    QLayout* makeTopBar() const;
    QLayout* makeToolBox() const;
    QLayout* makePageBar() const;
    void addPanels();
    QLayout* makeFooter();

    void showArrival();
    void showNotes();
    bool isBlank() const;

    sketch::Document* m_document;
    sketch::Courier* m_courier;
    sketch::Canvas* m_canvas;
    sketch::Menus* m_menus;
    QTabWidget* m_panels;
    ProblemList* m_notes;
    QLabel* m_remark;
    CostLabel* m_cost;
    QDialogButtonBox* m_buttons;
    Problems m_givenNotes;
    std::vector<Media> m_draft;
    bool m_isNew;
    bool m_accepting = false;
};

}  // namespace ems::ui
