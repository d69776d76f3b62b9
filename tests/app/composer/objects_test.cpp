#include "core/platform/files/files.h"
#include "tests/app/composer/composer_fixture.h"
#include "tests/support/files.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/melody/melody_editor.h"
#include "widgets/editors/midi/midi_panel.h"
#include "widgets/editors/pixel/pixel_editor.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QDropEvent>
#include <QMimeData>
#include <QTemporaryDir>

namespace ems::ui {
namespace {

class Objects : public Composer {
protected:
    void drop(const QString& name, std::string_view contents) {
        ASSERT_TRUE(writeFile(folder.filePath(name), asBytes(contents)));
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(folder.filePath(name))});
        QDragEnterEvent enter({20, 20}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QDropEvent dropped({20, 20}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(editor().viewport(), &enter);
        QApplication::sendEvent(editor().viewport(), &dropped);
    }

    void acceptNextDialog() {
        onDialog([](QWidget& dialog) { qobject_cast<QDialog*>(&dialog)->accept(); });
    }

    /// The one object of the message as it arrives.
    Media arrivedMedia() {
        EXPECT_TRUE(eventually([this] { return !shownMessage().message.content.empty(); }));
        return std::get<Object>(shownMessage().message.content.at(0)).media;
    }

    QTemporaryDir folder;
};

TEST_F(Objects, ADroppedPictureThatFitsArrivesPixelForPixel) {
    acceptNextDialog();
    drop("a.pbm", "P1 3 2 1 0 1 0 1 0\n");
    EXPECT_TRUE(std::ranges::equal(std::get<Picture>(arrivedMedia()).bitmap.pixels(),
                                   std::vector<Pixel>{1, 0, 1, 0, 1, 0}));
}

TEST_F(Objects, ADroppedRingtoneArrivesAsAMelody) {
    drop("a.txt", "a:d=4,o=5,b=120:a\n");
    EXPECT_TRUE(std::get<Melody>(arrivedMedia()).imelody.contains("MELODY:a2"));
}

TEST_F(Objects, AFileOfSeveralContactsAsksWhich) {
    bool asked = false;
    onDialog([&asked](QWidget& dialog) {
        asked = true;
        qobject_cast<QDialog*>(&dialog)->reject();
    });
    drop("a.vcf", "BEGIN:VCARD\nVERSION:3.0\nFN:A\nEND:VCARD\nBEGIN:VCARD\nVERSION:3.0\nFN:B\nEND:VCARD\n");
    EXPECT_TRUE(eventually([&asked] { return asked; }));
    EXPECT_TRUE(editor().content().empty());
}

TEST_F(Objects, ADroppedFileThatIsNothingIsNamed) {
    drop("a.png", "no picture");
    EXPECT_TRUE(eventually([this] { return pane<NoticeBar>().text().startsWith("a.png"); }));
}

TEST_F(Objects, ADroppedListOfPdusIsOpened) {
    drop("a.txt", "0001000081000003E13119\n");
    EXPECT_TRUE(eventually([this] { return editor().toPlainText() == u"acd"; }));
}

TEST_F(Objects, ADoubleClickOpensTheEditorOfItsKindAndChangesNothingByItself) {
    const std::vector<std::pair<Media, const QMetaObject*>> cases{
        {Picture{Bitmap(16, 16, Depth::Gray)}, &PixelEditor::staticMetaObject},
        {Melody{"MELODY:c2"}, &MelodyEditor::staticMetaObject},
        {Midi{test::hex("4D546864 00000006 0000 0001 0060 4D54726B 0000000B 00903C40 603C00 00FF2F00")},
         &MidiPanel::staticMetaObject},
        {VCard{"BEGIN:VCARD\r\nVERSION:2.1\r\nN:A\r\nEND:VCARD\r\n"}, &CardEditor::staticMetaObject}};
    for (const auto& [media, kind] : cases) {
        load({.content = {Object{media}}});
        const QMetaObject* opened = nullptr;
        onDialog([&opened](QWidget& dialog) {
            opened = dialog.metaObject();
            qobject_cast<QDialog*>(&dialog)->accept();
        });
        QTest::mouseDClick(editor().viewport(), Qt::LeftButton, {}, {26, 24});
        ASSERT_TRUE(eventually([&opened] { return opened != nullptr; }));
        EXPECT_EQ(opened, kind);
        EXPECT_FALSE(window.isWindowModified());
    }
}

}  // namespace
}  // namespace ems::ui
