#include "app/composer/preferences.h"

#include <QFileInfo>
#include <QSettings>

namespace ems::ui::preferences {

namespace {

constexpr int kRecentFiles = 8;

}  // namespace

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void addRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue("recentFiles", paths.mid(0, kRecentFiles));
}

void clearRecentFiles() {
    QSettings().remove("recentFiles");
}

QString soundFont() {
    return QSettings().value("soundFont").toString();
}

void setSoundFont(const QString& path) {
    QSettings().setValue("soundFont", path);
}

Theme theme() {
    return static_cast<Theme>(
        std::clamp(QSettings().value("theme").toInt(), 0, static_cast<int>(Theme::Dark)));
}

void setTheme(Theme theme) {
    QSettings().setValue("theme", static_cast<int>(theme));
}

QByteArray windowGeometry() {
    return QSettings().value("windowGeometry").toByteArray();
}

void setWindowGeometry(const QByteArray& geometry) {
    QSettings().setValue("windowGeometry", geometry);
}

QString lastFolder() {
    return QSettings().value("lastFolder").toString();
}

void setLastFolder(const QString& folder) {
    QSettings().setValue("lastFolder", folder);
}

}  // namespace ems::ui::preferences
