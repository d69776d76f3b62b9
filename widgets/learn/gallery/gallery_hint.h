#pragma once

#include <QAbstractButton>

class QTextEdit;

namespace ems::ui {

/// A button at the bottom of an editor, visible only while the editor is empty. It never takes the keyboard
/// focus; its action is also in the menus.
class GalleryHint : public QAbstractButton {
    Q_OBJECT

public:
    GalleryHint(QTextEdit& editor, QAction& action);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace ems::ui
