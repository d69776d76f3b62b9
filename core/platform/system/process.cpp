#include "core/platform/system/process.h"

#include "core/platform/system/posix.h"

#include <QDir>
#include <QFile>

namespace ems {

namespace {

/// The bundle has a font configuration of its own, which adds its fonts to those of the system.
void useBundledFonts() {
    const QString configuration = installedDataPath(QStringLiteral("fontconfig/ems-composer.conf"));
    if (!qEnvironmentVariableIsSet("FONTCONFIG_FILE") && QFile::exists(configuration))
        qputenv("FONTCONFIG_FILE", QFile::encodeName(configuration));
}

}  // namespace

void prepareProcess() {
    posix::ignoreFileSizeSignal();
    useBundledFonts();
}

bool isHarmlessQtWarning(const QString& message) {
    const bool noDesktopSession = message.startsWith(u"QStandardPaths:");
    const bool fontSkippedForScript = message.contains(u"OpenType support missing");
    // Qt 6.5 and later, in a locale such as C. Text is UTF-8 for us in every locale.
    const bool localeNotUtf8 = message.startsWith(u"Detected locale ");
    return noDesktopSession || fontSkippedForScript || localeNotUtf8;
}

QString installedHelperPath(const QString& name) {
    return QDir(posix::programPath().parent_path().parent_path() / "libexec/ems-composer").filePath(name);
}

QString installedDataPath(const QString& relative) {
    const std::filesystem::path prefix = posix::programPath().parent_path().parent_path();
    return QDir(prefix / "share").filePath(relative);
}

}  // namespace ems
