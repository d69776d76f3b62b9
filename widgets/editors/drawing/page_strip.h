#pragma once

#include "widgets/editors/drawing/background_encoder.h"

#include <QListWidget>

namespace ems::ui::drawing_editor {

/// A thumbnail of each page; a click goes to that page.
class PageStrip : public QListWidget {
    Q_OBJECT

public:
    PageStrip(DrawingDocument& document, const BackgroundEncoder& encoder, QWidget* parent = nullptr);

private:
    void refresh();

    DrawingDocument& m_document;
    LatestJob<std::vector<QImage>> m_job;
};

}  // namespace ems::ui::drawing_editor
