#pragma once

#include <QStringList>

class QWidget;

/// File dialogs that start in the folder used last. They give an empty path when cancelled.
namespace ems::ui {

/// Of documents, logs and captures.
QStringList messageSuffixes();

/// Such as "Pictures (*.png *.gif)".
QString filterFor(const QString& name, const QStringList& suffixes);

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter);

/// Offers each suffix as a kind of file, and adds the chosen one to a name that has none.
QString askFileToSave(QWidget* parent, const QString& title, const QString& baseName,
                      const QStringList& suffixes);

/// Whether a document may embed these files from outside its folder. With none there is nothing to agree to.
bool agreesToEmbed(QWidget* parent, const QString& document, const QStringList& files);

}  // namespace ems::ui
