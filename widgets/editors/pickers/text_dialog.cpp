#include "widgets/editors/pickers/text_dialog.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/common/text_field.h"

namespace ems::ui {

TextDialog::TextDialog(const QString& initial, QWidget* parent) : QDialog(parent), m_field(new TextField) {
    setWindowTitle(tr("Touch Up"));
    m_field->setPlainText(initial);
    m_field->setTabChangesFocus(true);
    auto* column = new QVBoxLayout(this);
    column->addWidget(labelFor(tr("&Text for this target:"), m_field));
    column->addWidget(m_field);
    column->addWidget(makeOkCancelButtons(*this));
    resize(440, 260);
}

QString TextDialog::text() const {
    return m_field->text();
}

}  // namespace ems::ui
