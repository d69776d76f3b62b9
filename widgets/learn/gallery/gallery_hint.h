#pragma once

#include <QAbstractButton>

class QTextEdit;

namespace ems::ui {

/// A button at the foot of an editor, there only while the editor is empty. It never takes the keys; the
/// menus have its action.
class GalleryHint : public QAbstractButton {
    Q_OBJECT

public:
    GalleryHint(QTextEdit& editor, QAction& action);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace ems::ui
