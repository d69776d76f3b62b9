#include "widgets/learn/help/manual.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace ems::ui {

namespace {

constexpr int kScoreOfTitle = 10;
constexpr int kScoreOfPhrase = 5;
constexpr qsizetype kMaxScoreOfText = 5;
constexpr qsizetype kExcerptLead = 25;
constexpr qsizetype kExcerptLength = 90;

struct ManualSection {
    QString title;
    QUrl url;
    QString text;
};

QStringList linesOfPage(const QUrl& url) {
    return QString::fromUtf8(readManualFile(url)).split(u'\n');
}

QString withoutMarkup(QString line) {
    static const QRegularExpression link(QStringLiteral(R"(!?\[([^\]]*)\]\([^)]*\))"));
    static const QRegularExpression marks(QStringLiteral(R"(\*\*|`|\|?-{3}\|?)"));
    return line.replace(link, QStringLiteral("\\1")).remove(marks).replace(u'|', u' ');
}

QList<ManualSection> sectionsOf(const ManualPage& page) {
    QList<ManualSection> sections{{page.title, page.url, {}}};
    bool inCode = false;
    for (const QString& line : linesOfPage(page.url)) {
        if (line.startsWith(u"```")) {
            inCode = !inCode;
        } else if (!inCode && line.startsWith(u"##")) {
            const QString heading = withoutMarkup(line.section(u' ', 1));
            QUrl url = page.url;
            url.setFragment(anchorOfHeading(heading));
            sections.append({page.title + QStringLiteral(" › ") + heading, url, {}});
        } else if (line.startsWith(u"- **") && page.url.fileName() == u"glossary.md") {
            const QString term = line.section(QStringLiteral("**"), 1, 1);
            sections.append(
                {page.title + QStringLiteral(" › ") + term, page.url, withoutMarkup(line.mid(2)) + u' '});
        } else if (inCode || !line.startsWith(u'#')) {
            sections.last().text += withoutMarkup(line) + u' ';
        }
    }
    return sections;
}

/// 0 if a word is missing.
qsizetype scoreOf(const ManualSection& section, const QStringList& words) {
    qsizetype score = 0;
    for (const QString& word : words) {
        const qsizetype ofWord = (section.title.contains(word, Qt::CaseInsensitive) ? kScoreOfTitle : 0) +
                                 std::min(section.text.count(word, Qt::CaseInsensitive), kMaxScoreOfText);
        if (ofWord == 0)
            return 0;
        score += ofWord;
    }
    return section.text.contains(words.join(u' '), Qt::CaseInsensitive) && score > 0 ? score + kScoreOfPhrase
                                                                                     : score;
}

QString excerptAround(const QString& text, const QString& word) {
    const qsizetype found = text.indexOf(word, 0, Qt::CaseInsensitive);
    const qsizetype start = found > kExcerptLead ? text.lastIndexOf(u' ', found - kExcerptLead) + 1 : 0;
    return (start > 0 ? QStringLiteral("…") : QString()) + text.mid(start, kExcerptLength) +
           (start + kExcerptLength < text.size() ? QStringLiteral("…") : QString());
}

}  // namespace

QUrl manualUrl(const QString& name) {
    return QUrl(QStringLiteral("qrc:/manual/docs/")).resolved(QUrl(name));
}

QByteArray readManualFile(const QUrl& url) {
    const QString path = QDir::cleanPath(url.path());
    if (url.scheme() != u"qrc" || !path.startsWith(u"/manual/"))
        return {};
    QFile file(u':' + path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QList<ManualPage> manualContents() {
    static const QRegularExpression entry(QStringLiteral(R"(^- \[([^\]]+)\]\(([^)]+)\))"));
    QList<ManualPage> pages;
    QString part;
    for (const QString& line : linesOfPage(manualUrl(QStringLiteral("README.md")))) {
        if (line.startsWith(u"## "))
            part = line.section(u' ', 1);
        else if (const QRegularExpressionMatch match = entry.match(line); match.hasMatch())
            pages.append({part, match.captured(1), manualUrl(match.captured(2))});
    }
    return pages;
}

QList<ManualHit> searchManual(const QString& query) {
    static const QList<ManualSection> sections = [] {
        QList<ManualSection> all;
        for (const ManualPage& page : manualContents())
            all += sectionsOf(page);
        return all;
    }();
    const QStringList words = query.simplified().split(u' ', Qt::SkipEmptyParts);
    std::multimap<qsizetype, const ManualSection*, std::greater<>> ranked;
    for (const ManualSection& section : sections)
        if (const qsizetype score = scoreOf(section, words); score > 0)
            ranked.emplace(score, &section);
    QList<ManualHit> hits;
    for (const auto& [score, section] : ranked)
        hits.append({section->title, excerptAround(section->text.simplified(), words.first()), section->url});
    return hits;
}

QString anchorOfHeading(const QString& heading) {
    QString anchor;
    for (const QChar character : heading.toLower())
        if (character.isLetterOrNumber() || character == u'-' || character == u'_')
            anchor += character;
        else if (character == u' ')
            anchor += u'-';
    return anchor;
}

}  // namespace ems::ui
