#pragma once

#include "core/sms/message/object.h"

#include <QWidget>

namespace ems::ui {

/// A card as the handset's screen draws it.
class CardPreview : public QWidget {
    Q_OBJECT

public:
    CardPreview();

    void setMedia(Media media);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Media m_media = VCard();
};

}  // namespace ems::ui
