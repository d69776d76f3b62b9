#include "core/platform/translation/language.h"

#include <QApplication>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(name, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");  // The offscreen platform warns at every window.
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    ems::installLanguage(QLocale::c());
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
