#include "core/io/files/message_rendering.h"
#include "core/io/files/pdf/pdf_file.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/read_back.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QImageReader>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QtEndian>

#include <gmock/gmock.h>

#include <complex>
#include <numbers>

namespace ems {
namespace {

class Proofs : public testing::Test {
protected:
    void plan(Content content, const char* target = "extended") {
        m_plan = planMessage({.options = {.profile = findProfile(target)}, .content = std::move(content)});
        ASSERT_FALSE(m_plan.segments.empty());
        job = {.decoded = std::make_shared<const DecodedMessage>(readBack(m_plan, Explain::Yes)),
               .plan = &m_plan,
               .target = findProfile(target),
               .proof = true};
    }

    QString html() { return QString::fromUtf8(toByteArray(renderHtmlFile(job, notes).value())); }
    QString firstPduInHex() const { return QString::fromStdString(toHex(m_plan.segments.front().pdu)); }

    static std::vector<QByteArray> filesIn(const QString& page, const QString& type) {
        std::vector<QByteArray> files;
        for (const auto& found : QRegularExpression("data:" + type + ";base64,([^\"]*)").globalMatch(page))
            files.push_back(QByteArray::fromBase64(found.captured(1).toLatin1()));
        return files;
    }

    static Object melodyOf(const std::string& notes) {
        return {Melody{"BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nMELODY:" + notes +
                       "\r\nEND:IMELODY\r\n"}};
    }

    RenderJob job;
    Problems notes;

private:
    Plan m_plan;
};

TEST_F(Proofs, KeepTheUsersTextAsTextAndShowNoPdu) {
    plan({TextRun{u"</p><script>%1 \"&amp;", {}}, Object{Link(u"x", u"javascript:alert(1)")}});
    job.title = "<b>%2";
    const QString page = html();
    EXPECT_TRUE(page.contains(u">&lt;/p&gt;&lt;script&gt;%1 &quot;&amp;amp;x</p>"));
    EXPECT_TRUE(page.contains(u"<title>&lt;b&gt;%2</title>"));
    EXPECT_TRUE(page.contains(u"Link to javascript:alert(1)"));
    EXPECT_EQ(page.count(u"<script"), 1);
    EXPECT_FALSE(page.contains(u"href"));
    EXPECT_FALSE(page.contains(firstPduInHex()));
    EXPECT_EQ(page.count(u"src=\""), page.count(u"src=\"data:"));

    const QString script = page.section("<script>", 1).section("</script>", 0, 0);
    EXPECT_TRUE(script.contains(u"addEventListener"));
    EXPECT_TRUE(page.contains(
        "'sha256-" + QCryptographicHash::hash(script.toUtf8(), QCryptographicHash::Sha256).toBase64()));
}

TEST_F(Proofs, GiveEachAnimationItsOwnSpeedAndRepeats) {
    const Bitmap white(8, 8, Depth::Mono);
    Bitmap dotted = white;
    dotted.set(0, 0, 1);
    plan({Object{Animation{{white, dotted}, 700, 3}}, Object{Animation{{dotted, white, dotted}, 200, 0}}});
    std::vector<std::array<int, 3>> timings;
    for (QByteArray& gif : filesIn(html(), "image/gif")) {
        QBuffer buffer(&gif);
        QImageReader reader(&buffer);
        const QImage first = reader.read();
        EXPECT_EQ(first.size(), QSize(32, 32));
        EXPECT_NE(reader.read().pixel(1, 1), first.pixel(1, 1));
        timings.push_back({reader.imageCount(), reader.nextImageDelay(), reader.loopCount()});
    }
    // Qt counts the plays after the first, and -1 is for ever.
    EXPECT_THAT(timings, testing::ElementsAre(std::array{2, 700, 2}, std::array{3, 200, -1}));
}

TEST_F(Proofs, HoldEachSoundOnceAtItsPitch) {
    plan({melodyOf("ledona1ledoff"), TextRun{u"again", {}}, melodyOf("ledona1ledoff")});
    const QString page = html();
    EXPECT_EQ(page.count(u"data-sound=\"0\""), 2);
    EXPECT_TRUE(page.contains(u"data-switches=\"0:1 1000:0\""));
    const std::vector<QByteArray> sounds = filesIn(page, "audio/wav");
    ASSERT_EQ(sounds.size(), 1U);
    // PCM, one channel, 22,050 samples and 44,100 octets a second; a half note and its release take 1.1 s.
    EXPECT_EQ(sounds[0].mid(20, 16).toHex(), "010001002256000044ac000002001000");
    EXPECT_EQ(sounds[0].size(), 44 + 2 * 24'255);
    const auto strengthAt = [&sounds](double hertz) {
        std::complex<double> sum;
        for (qsizetype i = 0; i < 4000; ++i)
            sum += std::polar(1.0, 2 * std::numbers::pi * hertz * static_cast<double>(i) / 22'050) *
                   static_cast<double>(qFromLittleEndian<qint16>(sounds[0].constData() + 44 + 2 * i));
        return std::abs(sum);
    };
    EXPECT_GT(strengthAt(880), 10 * std::max({strengthAt(440), strengthAt(831), strengthAt(932)}));
}

TEST_F(Proofs, AreStillMadeWithoutASoundFont) {
    plan({TextRun{u"Hello", {}}, Object{PredefinedSound{1}}});
    job.soundFont = "absent.sf2";
    EXPECT_FALSE(html().contains(u"<audio"));
    EXPECT_THAT(notes, testing::ElementsAre(testing::Field(&Problem::id, "sound-skipped")));
}

TEST_F(Proofs, ShowTheTargetsScreenAndWhatItLoses) {
    plan({TextRun{u"Hi", {.bold = true}}, Object{PredefinedSound{1}}});
    job.model = findProfile("nokia-3310");
    const QString page = html();
    EXPECT_TRUE(page.contains(u"Nokia 3310") && page.contains(u"loses its styles"));
    EXPECT_FALSE(page.contains(u"<audio"));
    const QImage screen = QImage::fromData(filesIn(page, "image/png").at(0));
    EXPECT_EQ(screen.size(), QSize(84, 48) * 8);
    EXPECT_EQ(screen.convertToFormat(QImage::Format_Indexed8).colorCount(), 2);

    plan({TextRun{u"Hi", {}}}, "t68i");
    EXPECT_EQ(QImage::fromData(filesIn(html(), "image/png").at(0)).size(), QSize(101, 80) * 6);
}

TEST(PageLayout, FollowsTheCountry) {
    EXPECT_EQ(defaultPageLayout(QLocale("en_US")).pageSize().id(), QPageSize::Letter);
    EXPECT_EQ(defaultPageLayout(QLocale("en_GB")).pageSize().id(), QPageSize::A4);
    EXPECT_EQ(defaultPageLayout(QLocale::c()).pageSize().id(), QPageSize::A4);
}

/// Poppler reads the PDFs back.
class PdfProofs : public Proofs {
protected:
    void SetUp() override {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            GTEST_SKIP() << "pdftotext is not installed";
    }

    /// With a form feed after each page.
    QString pdfText() { return QString::fromUtf8(outputOf("pdftotext", {"-layout", "-", "-"})); }

    QByteArray outputOf(const QString& program, const QStringList& arguments) {
        QProcess poppler;
        poppler.start(program, arguments);
        poppler.write(toByteArray(renderPdfFile(job, notes).value()));
        poppler.closeWriteChannel();
        EXPECT_TRUE(poppler.waitForFinished());
        EXPECT_EQ(poppler.readAllStandardError().toStdString(), "");
        return poppler.readAllStandardOutput();
    }
};

TEST_F(PdfProofs, HaveThePdusOnlyInTheReport) {
    plan({TextRun{u"Grüße <b>", {}}});
    job.title = "For Anna";
    const QString proof = pdfText();
    EXPECT_EQ(proof.count(u'\f'), 1);
    for (const char* words : {"For Anna", "Grüße <b>", "Approved by"})
        EXPECT_TRUE(proof.contains(QString::fromUtf8(words))) << words;
    EXPECT_FALSE(proof.contains(u"TP-") || proof.simplified().remove(u' ').contains(firstPduInHex()));
    job.proof = false;
    const QString report = pdfText();
    EXPECT_TRUE(report.contains(u"TP-DCS") && report.simplified().remove(u' ').contains(firstPduInHex()));
    EXPECT_FALSE(report.contains(u"Approved by"));
}

TEST_F(PdfProofs, ShowEmojiInTheirText) {
    plan({TextRun{u"Hi", {}}});
    job.title = "🍊";
    const QImage page = QImage::fromData(outputOf("pdftoppm", {"-r", "50", "-png", "-"}));
    int orange = 0;
    for (int y = 0; y < page.height(); ++y)
        for (int x = 0; x < page.width(); ++x)
            orange += qRed(page.pixel(x, y)) > qBlue(page.pixel(x, y)) + 100 ? 1 : 0;
    EXPECT_GT(orange, 50);
}

TEST_F(PdfProofs, LoseNoLineAtThePageBreaks) {
    QString lines;
    for (int line = 100; line < 250; ++line)
        lines += QString("w%1\n").arg(line);
    plan({TextRun{lines.toStdU16String(), {}}});
    const QString proof = pdfText();
    EXPECT_GT(proof.count(u'\f'), 2);
    EXPECT_TRUE(proof.contains(u"The screen, continued"));
    for (const QString& line : lines.split(u'\n', Qt::SkipEmptyParts))
        EXPECT_EQ(proof.count(line), 1) << line.toStdString();
}

}  // namespace
}  // namespace ems
