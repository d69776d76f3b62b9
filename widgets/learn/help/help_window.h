#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QTreeWidget;

namespace ems::ui {

class ManualBrowser;

/// The manual with its contents and a search, and the list of keys. It is not modal. As a child of the window
/// that it explains, it stays usable while that window is a modal dialog.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    /// The one help window of `window`, which is made on first use.
    static HelpWindow& of(QWidget& window);

    /// `name` is relative to docs/, and may have an anchor.
    void showPage(const QString& name);
    void showKeys();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    explicit HelpWindow(QWidget& window);

    QWidget* createSidebar();
    void fillContents();
    void search();
    void followPage(const QUrl& url);

    ManualBrowser* m_browser;
    QLineEdit* m_query;
    QTreeWidget* m_contents;
    QListWidget* m_hits;
};

}  // namespace ems::ui
