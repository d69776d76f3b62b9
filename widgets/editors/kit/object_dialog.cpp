#include "widgets/editors/kit/object_dialog.h"

#include "widgets/common/elided_label.h"

namespace ems::ui {

void ObjectDialog::showRoom(const QString& text, std::optional<int>) {
    if (m_roomLabel)
        m_roomLabel->setText(text);
}

QLabel* ObjectDialog::makeRoomLabel() {
    m_roomLabel = new ElidedLabel;
    m_roomLabel->setObjectName("room");
    m_roomLabel->setAccessibleName(tr("The rest of the message"));
    return m_roomLabel;
}

}  // namespace ems::ui
