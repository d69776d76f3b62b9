#pragma once

#include "widgets/editors/drawing/property_form.h"

namespace ems::ui::drawing_editor {

/// What belongs to the whole drawing, or to the whole page.
class PicturePanel : public PropertyForm {
    Q_OBJECT

public:
    explicit PicturePanel(DrawingDocument& document, QWidget* parent = nullptr);

private:
    void addAspect();
    ValueBinding<std::u16string> infoBinding(std::u16string wvg::GeneralInfo::* member, const QString& label);
};

}  // namespace ems::ui::drawing_editor
