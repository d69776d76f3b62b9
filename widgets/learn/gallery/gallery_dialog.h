#pragma once

#include "widgets/learn/gallery/examples.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QTabBar;

namespace ems::ui {

/// The examples as thumbnails, all or those of one category, of which one is chosen.
class GalleryDialog : public QDialog {
    Q_OBJECT

public:
    explicit GalleryDialog(QWidget* parent = nullptr);

    const Example& selectedExample() const;

private:
    void fillCategories();
    void showCategory(int tab);
    void fillList();
    void renderThumbnailsFrom(int row);
    void showSelectedExample();

    QTabBar* m_categories;
    QListWidget* m_list;
    QLabel* m_title;
    QLabel* m_cost;
    QLabel* m_description;
};

}  // namespace ems::ui
