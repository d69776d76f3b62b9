#pragma once

#include "widgets/editors/drawing/drawing_document.h"
#include "widgets/editors/kit/form_builder.h"

namespace ems::ui::drawing_editor {

/// The controls that trade detail against encoded size.
class SizeBar : public QWidget {
    Q_OBJECT

public:
    explicit SizeBar(DrawingDocument& document);

private:
    FormContext m_context;
};

}  // namespace ems::ui::drawing_editor
