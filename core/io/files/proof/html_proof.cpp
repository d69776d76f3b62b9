#include "core/io/files/proof/html_proof.h"

#include "core/base/text/strings.h"
#include "core/io/files/proof/proof_media.h"
#include "core/media/imaging/data_url.h"
#include "core/platform/files/files.h"
#include "core/platform/translation/language.h"

#include <QCryptographicHash>

namespace ems {

namespace {

/// The screen is about this wide on the page, in CSS pixels. Its pictures have twice as many, for phones.
constexpr int kProofScreenWidth = 320;
/// Browsers on phones refuse very tall pictures, so the screen is cut into bands.
constexpr int kProofBandRows = 512;

QString escapedForHtml(const QString& text) {
    return QString::fromStdString(withVisibleControls(text.toStdString())).toHtmlEscaped();
}

QString escapedForHtml(const SourceText& text) {
    return escapedForHtml(translated(text));
}

QString proofResource(const char* name) {
    return QString::fromUtf8(
        readFile(QStringLiteral(":/proof/") + QLatin1String(name)).value_or(QByteArray()));
}

/// Such as "0:1 250:3", which resources/proof/proof.js reads: milliseconds, and a bit for each switch.
QString switchListOf(const ProofSound& sound) {
    QStringList changes;
    for (const auto& [time, on] : sound.switchChanges)
        changes << QStringLiteral("%1:%2")
                       .arg(std::chrono::duration_cast<std::chrono::milliseconds>(time).count())
                       .arg((on.led ? 1 : 0) + (on.vibration ? 2 : 0) + (on.backlight ? 4 : 0));
    return changes.join(u' ');
}

/// Every text goes through escapedForHtml(), and is put in by a single call of arg(), which would otherwise
/// take a "%1" in it for a placeholder.
class HtmlProofWriter {
public:
    HtmlProofWriter(const Proof& proof, const QString& soundFont, Problems& notes)
        : m_proof(proof), m_pageZoom(std::max(1, qRound(double{kProofScreenWidth} / proof.layout.width()))),
          m_animations(proofAnimations(proof, 2 * m_pageZoom, notes)),
          m_sounds(proofSounds(proof, soundFont, notes)) {}

    QString page() const {
        const QString script = proofResource("proof.js");
        return QStringLiteral("<!DOCTYPE html>\n<html lang=\"%1\">\n%2<body>\n<main>\n"
                              "<header><p class=\"kind\">%3</p><h1 dir=\"auto\">%4</h1><p>%5</p></header>\n"
                              "%6<div class=\"about\">\n%7<footer>%8</footer>\n</div>\n</main>\n"
                              "<script>%9</script>\n</body>\n</html>\n")
            .arg(escapedForHtml(say("Report", "en")), head(script), escapedForHtml(say("Proof", "Proof")),
                 escapedForHtml(m_proof.title), escapedForHtml(m_proof.summary), handset(),
                 sections() + soundSection(), escapedForHtml(m_proof.caveat), script);
    }

private:
    /// The policy lets the page run its one script, and load nothing.
    QString head(const QString& script) const {
        const QByteArray hash =
            QCryptographicHash::hash(script.toUtf8(), QCryptographicHash::Sha256).toBase64();
        return QStringLiteral("<head>\n<meta charset=\"utf-8\"/>\n"
                              "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                              "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                              "img-src data: blob:; "
                              "media-src data:; style-src 'unsafe-inline'; script-src 'sha256-%1'\"/>\n"
                              "<title>%2</title>\n<style>\n%3</style>\n</head>\n")
            .arg(QLatin1String(hash), escapedForHtml(m_proof.title), proofResource("proof.css"));
    }

    QString handset() const {
        const int width = m_proof.layout.width();
        return QStringLiteral("<div class=\"stage\" style=\"--width:%1px;--shape:%2/%3\">\n%4"
                              "<div class=\"handset\"><i class=\"speaker\"></i><i class=\"led\"></i>\n"
                              "<div class=\"screen\" tabindex=\"0\" role=\"img\" aria-label=\"%5\"><div "
                              "class=\"message\">\n%6</div></div>\n"
                              "<div class=\"keys\"><i></i><i></i><i></i></div></div>\n<div "
                              "class=\"controls\">%7</div>\n</div>\n")
            .arg(QString::number(width * m_pageZoom), QString::number(width),
                 QString::number(m_proof.screenRows), checkBoxes(),
                 escapedForHtml(m_proof.text.isEmpty() ? m_proof.title : m_proof.text), screen(), controls());
    }

    QString screen() const {
        QString html;
        for (int top = 0; top < m_proof.rows; top += kProofBandRows) {
            const QRect band(0, top, m_proof.layout.width(), std::min(kProofBandRows, m_proof.rows - top));
            html += QStringLiteral("<img alt=\"\" src=\"%1\"/>\n")
                        .arg(imaging::pngDataUrl(m_proof.render(band, 2 * m_pageZoom)));
        }
        for (const auto& [area, gif] : m_animations)
            html += QStringLiteral("<img alt=\"\" class=\"moving\" style=\"%1\" src=\"%2\"/>\n")
                        .arg(styleFor(area), imaging::dataUrl("image/gif", gif));
        for (const auto& [sound, area] : m_sounds.uses)
            html += QStringLiteral("<i class=\"sound\" style=\"%1\" data-sound=\"%2\"></i>\n")
                        .arg(styleFor(area), QString::number(sound));
        return html;
    }

    /// In per cent, since the screen shrinks to fit a narrow window.
    QString styleFor(const QRect& area) const {
        const auto share = [](int part, int whole) {
            return QString::number(100.0 * part / whole, 'f', 4) + u'%';
        };
        const int width = m_proof.layout.width();
        return QStringLiteral("left:%1;top:%2;width:%3;height:%4")
            .arg(share(area.left(), width), share(area.top(), m_proof.rows), share(area.width(), width),
                 share(area.height(), m_proof.rows));
    }

    bool scrolls() const { return m_proof.rows > m_proof.screenRows; }

    /// They come before the handset, so that the style sheet alone can act on them.
    QString checkBoxes() const {
        const QString box = QStringLiteral("<input type=\"checkbox\" id=\"%1\"/>\n");
        return (scrolls() ? box.arg(u"whole") : QString()) +
               (m_animations.empty() ? QString() : box.arg(u"still"));
    }

    QString controls() const {
        const QString label = QStringLiteral("<label for=\"%1\">%2</label>");
        QString html;
        if (!m_sounds.uses.empty() || !m_animations.empty())
            html += QStringLiteral("<button id=\"play\" hidden=\"\" data-stop=\"%1\">%2</button>")
                        .arg(escapedForHtml(say("Proof", "Stop")),
                             escapedForHtml(m_sounds.uses.empty() ? say("Proof", "Play again")
                                                                  : say("Proof", "Play with sound")));
        if (scrolls())
            html += label.arg(u"whole", escapedForHtml(say("Proof", "Whole message")));
        if (!m_animations.empty())
            html += label.arg(u"still", escapedForHtml(say("Proof", "Hold still")));
        if (scrolls())
            html +=
                QStringLiteral("<p class=\"hint\">%1</p>")
                    .arg(escapedForHtml(say("Proof", "The message goes on: scroll the handset's screen.")));
        return html;
    }

    QString sections() const {
        QString html;
        for (const ProofSection& section : m_proof.sections) {
            QString lines;
            for (const QString& line : section.lines)
                lines += QStringLiteral("<p dir=\"auto\">%1</p>\n").arg(escapedForHtml(line));
            html += QStringLiteral("<section%1><h2>%2</h2>\n%3</section>\n")
                        .arg(QLatin1String(section.isWarning ? " class=\"warning\"" : ""),
                             escapedForHtml(section.heading), lines);
        }
        return html;
    }

    QString soundSection() const {
        if (m_sounds.sounds.empty())
            return {};
        QString rows;
        for (const ProofSound& sound : m_sounds.sounds)
            rows += QStringLiteral("<div><p>%1</p><audio controls=\"\" aria-label=\"%1\" "
                                   "data-switches=\"%2\" src=\"%3\"></audio></div>\n")
                        .arg(escapedForHtml(sound.name), switchListOf(sound),
                             imaging::dataUrl("audio/wav", sound.wav));
        return QStringLiteral("<section class=\"sounds\"><h2>%1</h2>\n%2</section>\n")
            .arg(escapedForHtml(say("Proof", "Listen")), rows);
    }

    const Proof& m_proof;
    int m_pageZoom;
    std::vector<ProofAnimation> m_animations;
    ProofSounds m_sounds;
};

}  // namespace

QByteArray htmlProof(const Proof& proof, const QString& soundFont, Problems& notes) {
    return HtmlProofWriter(proof, soundFont, notes).page().toUtf8();
}

}  // namespace ems
