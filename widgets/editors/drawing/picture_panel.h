#pragma once

#include "widgets/editors/drawing/form.h"

namespace ems::ui::sketch {

/// What belongs to the whole drawing, or to the whole page.
class PicturePanel : public Form {
    Q_OBJECT

public:
    explicit PicturePanel(Document& document, QWidget* parent = nullptr);

private:
    void addAspect();
    Binding<std::u16string> information(std::u16string wvg::GeneralInfo::* member, const QString& label);
};

}  // namespace ems::ui::sketch
