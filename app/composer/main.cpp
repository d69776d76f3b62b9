#include "app/composer/caret_blink_limiter.h"
#include "app/composer/main_window.h"
#include "app/composer/session.h"
#include "app/composer/theme.h"
#include "core/media/render/icons.h"
#include "core/platform/files/files.h"
#include "core/platform/jobs/background.h"
#include "core/platform/system/process.h"
#include "core/platform/translation/language.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDebug>

namespace {

void useLanguage(const QString& code) {
    const QLocale locale(code);
    // QLocale falls back to the default locale for an unknown code.
    if (code.startsWith(QLocale::languageToCode(locale.language()), Qt::CaseInsensitive) &&
        ems::installLanguage(locale))
        QLocale::setDefault(locale);
    else
        qWarning().noquote() << QApplication::translate(
                                    "Composer", "There is no translation into “%1”; try en, de, es or fr.")
                                    .arg(code);
}

void suppressHarmlessWarnings() {
    static const QtMessageHandler previousHandler =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
            if (!ems::isHarmlessQtWarning(message))
                previousHandler(type, context, message);
        });
}

}  // namespace

int main(int argc, char** argv) {
    ems::prepareProcess();
    suppressHarmlessWarnings();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("ems-composer"));
    QApplication::setApplicationName(QStringLiteral("ems-composer"));
    QApplication::setApplicationVersion(QStringLiteral(EMS_VERSION));
    ems::ui::runInBackground(qApp, ems::prepareApplicationIcon);

    ems::installLanguage(QLocale());
    QCommandLineParser parser;
    const QCommandLineOption language(QStringLiteral("language"),
                                      QApplication::translate("Composer", "Use this language, such as de."),
                                      QStringLiteral("CODE"));
    parser.setApplicationDescription(
        QApplication::translate("Composer", "Write a rich SMS, and see the PDUs that carry it."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(language);
    parser.addPositionalArgument(QStringLiteral("FILE"),
                                 QApplication::translate("Composer", "A document or a file of PDUs."),
                                 QStringLiteral("[FILE]"));
    parser.process(application);
    if (parser.isSet(language))
        useLanguage(parser.value(language));
    ems::ui::installStyle();
    ems::ui::applyTheme(ems::ui::preferences::theme());

    const ems::ui::CaretBlinkLimiter caretBlinkLimiter;
    ems::ui::MainWindow window;
    QApplication::setWindowIcon(ems::applicationIcon());
    window.show();
    ems::ui::startSession(window, ems::ui::defaultRecoveryFolder(),
                          ems::diskPath(parser.positionalArguments().value(0)));
    const int status = QApplication::exec();
    ems::ui::limitTimeToQuit(status);
    return status;
}
