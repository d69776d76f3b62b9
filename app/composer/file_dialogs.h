#pragma once

#include <QStringList>

class QWidget;

/// File dialogs that start in the last used folder. They return an empty path when cancelled.
namespace ems::ui {

/// The suffixes of documents, logs and captures.
QStringList messageSuffixes();

/// Such as "Pictures (*.png *.gif)".
QString filterFor(const QString& name, const QStringList& suffixes);

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter);

/// Offers each suffix as a kind of file, and adds the chosen one to a name that has none.
QString askFileToSave(QWidget* parent, const QString& title, const QString& baseName,
                      const QStringList& suffixes);

/// Asks whether a document may embed these files from outside its folder. Returns false for an empty list.
bool confirmEmbedding(QWidget* parent, const QString& document, const QStringList& files);

}  // namespace ems::ui
