#include "app/composer/caret_rest.h"
#include "app/composer/main_window.h"
#include "app/composer/recovery/session.h"
#include "app/composer/theme.h"
#include "core/media/render/icons.h"
#include "core/platform/jobs/workers.h"
#include "core/platform/translation/language.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDebug>
#include <QThreadPool>

#include <csignal>

namespace {

void useLanguage(const QString& code) {
    const QLocale locale(code);
    // Qt takes a code that it does not know for the default.
    if (code.startsWith(QLocale::languageToCode(locale.language()), Qt::CaseInsensitive) &&
        ems::installLanguage(locale))
        QLocale::setDefault(locale);
    else
        qWarning().noquote() << QApplication::translate(
                                    "Composer", "There is no translation into “%1”; try en, de, es or fr.")
                                    .arg(code);
}

/// Qt tells of each font that it passes over on the way to one for a script.
void quietenFontSearch() {
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
            if (!message.contains(u"OpenType support missing"))
                usual(type, context, message);
        });
}

}  // namespace

int main(int argc, char** argv) {
    // A limit on the size of files is then an error to tell, as a full disk is.
    std::signal(SIGXFSZ, SIG_IGN);
    quietenFontSearch();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("ems-composer"));
    QApplication::setApplicationName(QStringLiteral("ems-composer"));
    QApplication::setApplicationVersion(QStringLiteral(EMS_VERSION));
    ems::ui::workers()->start(ems::prepareApplicationIcon);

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

    const ems::ui::CaretRest caretRest;
    ems::ui::MainWindow window;
    QApplication::setWindowIcon(ems::applicationIcon());
    window.show();
    ems::ui::startSession(window, ems::ui::usersRecoveryFolder(), parser.positionalArguments().value(0));
    return QApplication::exec();
}
