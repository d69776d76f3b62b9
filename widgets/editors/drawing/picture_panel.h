#pragma once

#include "widgets/editors/drawing/drawing_panel.h"

namespace ems::ui::drawing_editor {

/// What belongs to the whole drawing, or to the whole page.
class PicturePanel : public DrawingPanel {
    Q_OBJECT

public:
    explicit PicturePanel(DrawingDocument& document, QWidget* parent = nullptr);

private:
    void addAspect();
    void addInfo(const QString& label, std::u16string wvg::GeneralInfo::* member, const QString& step);
};

}  // namespace ems::ui::drawing_editor
