// A document from a stranger must not make the window embed the user's files.
#include "core/document/model/loading.h"
#include "tests/app/composer/files_fixture.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/compare/compare_dialog.h"

#include <QBuffer>
#include <QDir>
#include <QListWidget>
#include <QMimeData>

namespace ems::ui {
namespace {

class OutsideFiles : public ComposerWithFiles {
protected:
    void SetUp() override {
        ComposerWithFiles::SetUp();
        for (const char* name : {"doc/sub", "doc-private", "far/away"})
            ASSERT_TRUE(QDir(folder.path()).mkpath(name));
        secret = QFileInfo(write("doc-private/secret", "secret")).canonicalFilePath();
        write("doc/sub/own", "own");
    }

    static std::string documentText(const QString& file, const QString& type = "data") {
        return QString(R"({"content": [{"type": "%1", "file": "%2"}]})").arg(type, file).toStdString();
    }

    QString naming(const QString& file) { return write("doc/a.ems.json", documentText(file)); }
    void link(const char* name, const QString& target) {
        ASSERT_TRUE(QFile::link(target, folder.filePath(name)));
    }
    static Content holding(std::string_view octets) { return {Object{BinaryData{toBytes(asBytes(octets))}}}; }

    /// Gives the files that the question lists.
    QStringList answerAfter(const std::function<void()>& step, bool embed) {
        QStringList listed;
        onDialog([&](QWidget& dialog) {
            for (const QListWidgetItem* item :
                 dialog.findChild<QListWidget*>()->findItems({}, Qt::MatchContains))
                listed << item->text();
            if (embed)
                buttonIn(dialog, "Embed")->click();
            else
                QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        });
        step();
        EXPECT_TRUE(eventually([&listed] { return !listed.isEmpty(); }));
        return listed;
    }

    QString secret;
};

TEST_F(OutsideFiles, AreKnownHoweverTheyAreNamed) {
    link("doc/file-link", secret);
    link("doc/folder-link", "../doc-private");
    link("doc/far-link", "../far/away");
    for (const QString& name :
         QStringList{secret, "../doc-private/secret", "sub/../../doc-private/secret", "file-link",
                     "folder-link/secret", "far-link/../../doc-private/secret"}) {
        const LoadResult opened = fileLoader(naming(name))({}, {});
        EXPECT_EQ(opened.outsideFiles, QStringList{secret}) << name.toStdString();
        EXPECT_EQ(opened.contents.index(), 0U) << name.toStdString();
    }
    // Spelt out, this is doc/sub/own; but ".." leads up from where the link goes.
    ASSERT_TRUE(QDir(folder.path()).mkpath("far/sub"));
    const QString far = QFileInfo(write("far/sub/own", "secret")).canonicalFilePath();
    EXPECT_EQ(fileLoader(naming("far-link/../sub/own"))({}, {}).outsideFiles, QStringList{far});
}

TEST_F(OutsideFiles, AreNotThoseWithinTheFolder) {
    link("doc/near-link", "sub/own");
    link("shortcut", "doc");
    for (const QString& name :
         QStringList{"sub/own", "../doc/sub/own", "near-link", folder.filePath("doc/sub/own")})
        for (const QString& document : {naming(name), folder.filePath("shortcut/a.ems.json")})
            EXPECT_EQ(std::get<Message>(fileLoader(document)({}, {}).contents).content, holding("own"));
}

TEST_F(OutsideFiles, AreEmbeddedOnlyOnceTheUserAgrees) {
    const QString document = naming("../doc-private/secret");
    EXPECT_EQ(answerAfter([&] { window.open(document); }, false), QStringList{secret});
    EXPECT_TRUE(editor().content().empty());
    EXPECT_TRUE(pane<NoticeBar>().text().contains("outside the document’s folder"));
    answerAfter([&] { window.open(document); }, true);
    EXPECT_TRUE(eventually([this] { return editor().content() == holding("secret"); }));
}

TEST_F(OutsideFiles, AreAskedForAgainWhenALinkChangesMeanwhile) {
    link("doc/link", write("far/harmless", "harmless"));
    const LoadResult first = fileLoader(naming("link"))({}, {});
    ASSERT_TRUE(QFile::remove(folder.filePath("doc/link")));
    link("doc/link", secret);
    EXPECT_EQ(first.withOutsideFiles({}, {}).outsideFiles, QStringList{secret});
}

TEST_F(OutsideFiles, AreAskedForOnADropAndOnComparing) {
    const QString document = naming(secret);
    answerAfter([&] { Q_EMIT editor().filesInserted({document}); }, false);
    EXPECT_TRUE(editor().content().empty());
    const auto compare = [this] {
        answerWithFile("doc/a.ems.json");
        choose("A File…");
    };
    compare();
    answerAfter([] {}, false);
    EXPECT_TRUE(eventually([this] { return pane<NoticeBar>().text().contains("nothing to compare"); }));
    EXPECT_EQ(window.findChild<CompareDialog*>(), nullptr);
    compare();
    answerAfter([] {}, true);
    EXPECT_TRUE(eventually([this] { return window.findChild<CompareDialog*>() != nullptr; }));
}

TEST_F(OutsideFiles, AreNeverReadForAPaste) {
    auto* mime = new QMimeData;
    mime->setData("application/x-ems-document+json", QByteArray::fromStdString(documentText(secret)));
    QGuiApplication::clipboard()->setMimeData(mime);
    editor().paste();
    EXPECT_TRUE(editor().content().empty());
    EXPECT_EQ(textLoader(QString::fromStdString(documentText(secret)))({}, {}).contents.index(), 0U);
}

TEST_F(OutsideFiles, AreNeverReadThroughAnSvgPictureWithinTheFolder) {
    QImage black(2, 2, QImage::Format_RGB32);
    black.fill(Qt::black);
    QByteArray png;
    QBuffer buffer(&png);
    black.save(&buffer, "png");
    const std::string pixels = png.toStdString();
    const auto showing = [](const QString& link) {
        return QString(
                   R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )"
                   R"(width="2" height="2"><image width="2" height="2" xlink:href="%1"/></svg>)")
            .arg(link)
            .toUtf8();
    };
    const auto embedded = [](const QByteArray& type, const QByteArray& file) {
        return QString("data:" + type + ";base64," + file.toBase64());
    };
    const auto opening = [this](const QByteArray& svg) {
        write("doc/a.svg", svg.toStdString());
        return fileLoader(write("doc/a.ems.json", documentText("a.svg", "picture")))({}, {});
    };
    const auto pixelsShown = [&](const QByteArray& svg) {
        const Message message = std::get<Message>(opening(svg).contents);
        return framesOf(std::get<Object>(message.content.at(0)).media)[0];
    };
    const QByteArray linking = showing(write("doc-private/photo.png", pixels));
    EXPECT_EQ(opening(linking).problems.at(0).id, "svg-other-file");
    for (const QByteArray& svg : {linking, showing(embedded("image/svg+xml", linking))})
        EXPECT_EQ(pixelsShown(svg), Bitmap(2, 2, Depth::Mono));
    EXPECT_EQ(pixelsShown(showing(embedded("image/png", png))).at(0, 0), 1);
}

}  // namespace
}  // namespace ems::ui
