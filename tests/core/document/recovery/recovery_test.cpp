#include "core/document/recovery/recovery.h"
#include "tests/core/document/model/document_fixture.h"

#include <QDir>
#include <QJsonDocument>

namespace ems::ui {
namespace {

// These two files are as the first release left them when it was killed, except for the path.
// clang-format off
constexpr std::string_view kReleasedWithPdus = R"json({
    "document": "{\n  \"format\": 1,\n  \"envelope\": {\"type\": \"submit\", \"address\": \"1234\", \"reference\": 7},\n  \"content\": [\n    {\"type\": \"text\", \"text\": \"ab\"}\n  ]\n}\n",
    "edited": false,
    "fingerprint": "",
    "handMadePdus": [
        {
            "hex": "00410704812143000008050003070201C2",
            "logSaysBroadcast": false,
            "logSaysSmsc": null,
            "logSaysToHandset": null,
            "rpError": null,
            "smsc": true,
            "toHandset": null,
            "touched": "00100000000000000",
            "type": "submit"
        },
        {
            "hex": "00410104812143000008050003070202C4",
            "logSaysBroadcast": false,
            "logSaysSmsc": null,
            "logSaysToHandset": null,
            "rpError": null,
            "smsc": true,
            "toHandset": null,
            "touched": "",
            "type": "submit"
        }
    ],
    "openEditor": {
        "begin": 0,
        "document": "{\n  \"format\": 1,\n  \"envelope\": {\"type\": \"submit\"},\n  \"content\": [\n    {\"type\": \"link\", \"title\": \"Menu\", \"url\": \"\"}\n  ]\n}\n",
        "end": 0
    },
    "openedPdus": [
        {
            "hex": "00410004812143000008050003070201C2",
            "logSaysBroadcast": false,
            "logSaysSmsc": null,
            "logSaysToHandset": null,
            "rpError": null,
            "smsc": null,
            "toHandset": null,
            "touched": "",
            "type": ""
        },
        {
            "hex": "00410104812143000008050003070202C4",
            "logSaysBroadcast": false,
            "logSaysSmsc": null,
            "logSaysToHandset": null,
            "rpError": null,
            "smsc": null,
            "toHandset": null,
            "touched": "",
            "type": ""
        }
    ],
    "path": "",
    "recovery": 1,
    "title": "two.txt"
}
)json";

constexpr std::string_view kReleasedWithFile = R"json({
    "document": "{\n  \"format\": 1,\n  \"envelope\": {\"type\": \"submit\"},\n  \"content\": [\n    {\"type\": \"text\", \"text\": \"Grüße!\", \"bold\": true}\n  ]\n}\n",
    "edited": true,
    "fingerprint": "f70bb59b52aa3ee6b268c9aabf15b41378039847295326dddf14760b246cc0d9",
    "handMadePdus": null,
    "openedPdus": null,
    "path": "/home/ann/a.ems.json",
    "recovery": 1,
    "title": "a.ems.json"
}
)json";
// clang-format on

class Recovery : public WithDocument {
protected:
    bool restoreFrom(std::string_view file) {
        write("left.json", file);
        const OrphanScan scan = claimOrphans(folder.path());
        return scan.found.size() == 1 && recovery->restore(scan.found[0]);
    }

    qsizetype filesKept() const { return QDir(folder.path()).entryList({"*.json"}).size(); }

    CrashRecovery* recovery = new CrashRecovery(document);
};

TEST_F(Recovery, OpensAReleasedFileWithPdusHandEditsAndAnOpenEditor) {
    ASSERT_TRUE(restoreFrom(kReleasedWithPdus));
    EXPECT_EQ(document.title(), u"two.txt");
    EXPECT_EQ(document.message().content, (Content{Object{Link{u"Menu", {}}}, test::text(u"ab")}));
    document.undo();
    EXPECT_EQ(hexOf(document), u"00410704812143000008050003070201C2\n00410104812143000008050003070202C4");
    const EditablePdu edited = document.editedPdus()->front();
    EXPECT_EQ(std::ranges::find(edited.edited, true) - edited.edited.begin(), 2);
    EXPECT_EQ(edited.decodeOptions.type, PduType::Submit);
    EXPECT_EQ(edited.decodeOptions.smsc, true);
    document.undo();
    EXPECT_EQ(hexOf(document), u"00410004812143000008050003070201C2\n00410104812143000008050003070202C4");
}

TEST_F(Recovery, OpensAReleasedFileOfAnEditedDocument) {
    ASSERT_TRUE(restoreFrom(kReleasedWithFile));
    EXPECT_EQ(document.message().content, Content{test::text(u"Grüße!", test::kBold)});
    EXPECT_EQ(document.file().path, u"/home/ann/a.ems.json");
    EXPECT_EQ(document.file().fingerprint,
              "f70bb59b52aa3ee6b268c9aabf15b41378039847295326dddf14760b246cc0d9");
    EXPECT_TRUE(document.isMessageModified());
}

TEST_F(Recovery, WritesTheSameJsonAsTheRelease) {
    for (const std::string_view released : {kReleasedWithPdus, kReleasedWithFile}) {
        const QByteArray file = toByteArray(asBytes(released));
        EXPECT_TRUE(QJsonDocument::fromJson(writeUnsavedWork(readUnsavedWork(file).value())) ==
                    QJsonDocument::fromJson(file));
    }
}

TEST_F(Recovery, RefusesADamagedOrNewerFile) {
    for (const auto& [good, bad] :
         std::vector<std::pair<QByteArray, QByteArray>>{{R"("recovery": 1)", R"("recovery": 2)"},
                                                        {"004107", "0041z7"},
                                                        {"00100000000000000", "001"},
                                                        {R"("begin": 0)", R"("begin": 1)"},
                                                        {R"("end")", R"("stop")"},
                                                        {"link", "kink"},
                                                        {"]", ""}})
        EXPECT_FALSE(readUnsavedWork(toByteArray(asBytes(kReleasedWithPdus)).replace(good, bad)))
            << bad.toStdString();
}

TEST_F(Recovery, KeepsTheWorkOfEachDocumentUntilItIsClosedOrLost) {
    recovery->setFolder(folder.path());
    type("closed");
    {
        MessageDocument lost;
        (new CrashRecovery(lost))->setFolder(folder.path());
        endOf(lost).insertText("lost");
        ASSERT_TRUE(eventually([this] { return filesKept() == 2; }));
        EXPECT_TRUE(claimOrphans(folder.path()).found.empty());
        workerPool()->waitForDone();
    }
    recovery->shutDown();
    const OrphanScan scan = claimOrphans(folder.path());
    ASSERT_EQ(scan.found.size(), 1U);
    EXPECT_FALSE(recovery->restore(scan.found[0])) << "the document is not empty";

    MessageDocument next;
    EXPECT_TRUE((new CrashRecovery(next))->restore(scan.found[0]));
    EXPECT_EQ(next.text().toPlainText(), u"lost");
    next.prompts().askToSave = [](SavedPart) { return SaveAnswer::Discard; };
    EXPECT_TRUE(next.load({}));
    EXPECT_TRUE(eventually([this] { return filesKept() == 0; }));
}

}  // namespace
}  // namespace ems::ui
