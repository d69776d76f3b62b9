#pragma once

#include <QStringList>

/// What is remembered from one run to the next.
namespace ems::ui::preferences {

QStringList recentFiles();
void addRecentFile(const QString& path);
void clearRecentFiles();

/// Empty for the packaged SoundFont.
QString soundFont();
void setSoundFont(const QString& path);

enum class Theme : std::uint8_t { System, Light, Dark };
Theme theme();
void setTheme(Theme theme);

QByteArray windowGeometry();
void setWindowGeometry(const QByteArray& geometry);

QString lastFolder();
void setLastFolder(const QString& folder);

}  // namespace ems::ui::preferences
