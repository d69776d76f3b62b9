#pragma once

#include <QList>
#include <QString>
#include <QUrl>

/// The manual's Markdown files, which are compiled in: docs/glossary.md is qrc:/manual/docs/glossary.md.
namespace ems::ui {

struct ManualPage {
    QString part;  ///< Such as "Tutorials".
    QString title;
    QUrl url;
};

struct ManualHit {
    QString title;  ///< Of the page and the section.
    QString excerpt;
    QUrl url;
};

/// `name` is relative to docs/, and may have an anchor.
QUrl manualUrl(const QString& name);

/// A page or a picture. Gives nothing for any URL outside the manual.
QByteArray readManualFile(const QUrl& url);

/// The pages in the order in which docs/README.md lists them.
QList<ManualPage> manualContents();

/// The sections that hold all the words of `query`, the best first.
QList<ManualHit> searchManual(const QString& query);

/// The anchor that GitHub gives a heading, so that the same links work in both places.
QString anchorOfHeading(const QString& heading);

}  // namespace ems::ui
