#pragma once

#include "widgets/editors/drawing/drawing_document.h"
#include "widgets/editors/kit/form_builder.h"

namespace ems::ui::drawing_editor {

/// A panel of controls that refresh when the document changes.
class DrawingPanel : public QWidget {
    Q_OBJECT

public:
    explicit DrawingPanel(DrawingDocument& document, QWidget* parent = nullptr);

    void refresh() { m_context.refresh(); }

protected:
    struct Range {
        double minimum = 0;
        double maximum = 0;
        QString unit;
        int decimals = 0;
    };

    DrawingDocument& document() const { return m_document; }
    const DrawingState& state() const { return m_document.state(); }
    FormBuilder& form() { return m_form; }
    void onRefresh(std::function<void()> show) { m_context.onRefresh(this, std::move(show)); }

    static QWidget* sideBySide(const QList<QWidget*>& widgets);

    QDoubleSpinBox* makeSpinBox(const Range& range, const ValueBinding<double>& binding);
    QComboBox* makeColorComboBox(const ValueBinding<wvg::Color>& binding);
    /// A row of buttons for the colours that makeColorComboBox() lists.
    QWidget* makeSwatches(const std::function<void(wvg::Color)>& set);

private:
    DrawingDocument& m_document;
    FormContext m_context;
    FormBuilder m_form;
};

/// The maximum length of an author, a title or a text (G.1.2, G.2.5).
constexpr int kMaxCharacters = 255;

}  // namespace ems::ui::drawing_editor
