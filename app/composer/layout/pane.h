#pragma once

#include <QDockWidget>

class QToolButton;

namespace ems::ui {

/// A dock with a title bar of its own, which has room for controls and is lit while the focus is in the pane.
class Pane : public QDockWidget {
    Q_OBJECT

public:
    /// `key` names the pane in the settings.
    Pane(const char* key, const QString& title, QWidget* parent);

    /// `titleRow` stands in the title bar, beside the name.
    void setContent(QWidget* content, QWidget* titleRow = nullptr);
    void setActive(bool active);
    bool isActive() const;
    void showAsMaximized(bool maximized);

Q_SIGNALS:
    void maximizeClicked();
    void closeClicked();

private:
    class TitleBar;

    TitleBar* m_titleBar;
    QToolButton* m_maximize;
};

}  // namespace ems::ui
