#include "app/composer/preferences.h"

#include <QFileInfo>

namespace ems::ui::preferences {

void addRecentFile(const QString& path) {
    constexpr int kMaxRecentFiles = 8;
    QStringList paths = kRecentFiles.value();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    kRecentFiles.set(paths.mid(0, kMaxRecentFiles));
}

Theme theme() {
    return static_cast<Theme>(std::clamp(kTheme.value(), 0, static_cast<int>(Theme::Dark)));
}

}  // namespace ems::ui::preferences
