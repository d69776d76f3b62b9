#pragma once

#include "widgets/editors/drawing/courier.h"

#include <QListWidget>

namespace ems::ui::sketch {

/// A small picture of each page, to go to it.
class PageStrip : public QListWidget {
    Q_OBJECT

public:
    PageStrip(Document& document, const Courier& courier, QWidget* parent = nullptr);

private:
    void refresh();
    void paintPages(const wvg::Drawing& drawing);

    Document& m_document;
    LatestJob<std::vector<QImage>> m_job;
};

}  // namespace ems::ui::sketch
