// The entry point of tests that need Qt: no display, no sound card, no printer, and none of the user's
// settings.
#include "core/platform/translation/language.h"

#include <QApplication>
#include <QTemporaryDir>

#include <gmock/gmock.h>

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toLocal8Bit());
    // Naming a server keeps the PulseAudio library from looking for one, or starting one.
    qputenv("PULSE_SERVER", "unix:" + home.filePath(QStringLiteral("no-server")).toLocal8Bit());
    // The same for CUPS, which also looks for printers on the network through the system's D-Bus.
    qputenv("CUPS_SERVER", home.filePath(QStringLiteral("no-server")).toLocal8Bit());
    qputenv("DBUS_SYSTEM_BUS_ADDRESS",
            "unix:path=" + home.filePath(QStringLiteral("no-server")).toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");

    testing::InitGoogleMock(&argc, argv);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("ems-composer-tests"));
    ems::installLanguage(QLocale::c());
    return RUN_ALL_TESTS();
}
