#include "core/platform/translation/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

#include <limits>

namespace ems {

namespace {

/// Turns the "%n segment(s)" of source texts into proper English.
class EnglishPlurals final : public QTranslator {
public:
    using QTranslator::QTranslator;

    bool isEmpty() const override { return false; }

    QString translate(const char*, const char* source, const char*, int count) const override {
        return count < 0 ? QString() : QString::fromStdString(englishPlural(source, count));
    }
};

bool installCatalog(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(name, folder) && QCoreApplication::installTranslator(translator);
}

std::string lookUp(const SourceText& sourceText, std::optional<std::int64_t> count) {
    const auto n =
        static_cast<int>(std::min<std::int64_t>(count.value_or(-1), std::numeric_limits<int>::max()));
    return QCoreApplication::translate(sourceText.context, sourceText.source, nullptr, n).toStdString();
}

}  // namespace

bool installLanguage(const QLocale& locale) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
    for (const QString& wanted : locale.uiLanguages()) {
        const QString language = wanted.section(u'-', 0, 0);
        if (language == u"en" || language == u"C")
            return true;
        if (installCatalog(QStringLiteral("ems_") + language, QStringLiteral(":/translations"))) {
            installCatalog(QStringLiteral("qtbase_") + language,
                           QLibraryInfo::path(QLibraryInfo::TranslationsPath));
            return true;
        }
    }
    return false;
}

QString translated(const Phrase& phrase) {
    return QString::fromStdString(formatPhrase(phrase, lookUp));
}

QString translated(const SourceText& sourceText) {
    return translated(sourceText());
}

QString translated(const Problem& problem) {
    return translated(describe(problem));
}

QString plainToolTip(const QString& text) {
    return QStringLiteral("<p style='white-space:pre-wrap'>%1</p>").arg(text.toHtmlEscaped());
}

}  // namespace ems
