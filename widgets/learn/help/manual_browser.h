#pragma once

#include <QTextBrowser>

namespace ems::ui {

/// Shows the pages of the manual. It loads nothing else, and follows no link that leads out of the manual.
class ManualBrowser : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualBrowser(QWidget* parent = nullptr);

    /// Adds a page that is made while the program runs.
    void addPage(const QUrl& url, const QString& markdown);
    void showPage(const QUrl& url);
    /// Marks each occurrence of the words, until another page is shown. Scrolls on to the next one if none
    /// is in view.
    void highlightWords(const QStringList& words);

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QString markdownOf(const QUrl& url) const;
    QImage fittedImage(const QUrl& url) const;
    void refitImages();

    QHash<QUrl, QString> m_addedPages;
    QList<QUrl> m_shownImages;
};

}  // namespace ems::ui
