#include "tests/core/document/model/document_fixture.h"

namespace ems::ui {
namespace {

using History = WithDocument;

constexpr QStringView kHello = u"0001000081000005E8329BFD06";
constexpr QStringView kJello = u"0001000081000005EA329BFD06";

TEST_F(History, TextSettingsAndHandEditsAreStepsOfOneHistory) {
    EXPECT_FALSE(document.canUndo() || document.isModified());
    type("hello");
    Envelope envelope;
    for (const char* typed : {"1", "12"}) {
        envelope.head.address = parseAddress(typed);
        document.changeSettings(envelope, {}, MessageDocument::UndoMerge::WithLastTyping);
    }
    setOctet(2, 7);
    const QStringList steps{"000107028121000005E8329BFD06", "000100028121000005E8329BFD06",
                            kHello.toString()};
    for (const QString& expected : steps) {
        EXPECT_EQ(hexOf(document), expected);
        document.undo();
    }
    EXPECT_FALSE(document.canUndo());
    EXPECT_TRUE(document.message() == Message{});
    for (const QString& expected : steps | std::views::reverse) {
        document.redo();
        EXPECT_EQ(hexOf(document), expected);
    }
    EXPECT_FALSE(document.canRedo());
}

TEST_F(History, AnEditSupersedesHandEditsUntilItIsUndone) {
    document.load({.content = {test::text(u"hello")}});
    setOctet(8, 0xEA);
    EXPECT_TRUE(document.isModified());
    EXPECT_FALSE(document.isMessageModified());
    type("!");
    EXPECT_TRUE(document.hasSupersededManualEdits());
    document.undo();
    EXPECT_EQ(hexOf(document), kJello);
    document.redo();
    EXPECT_EQ(document.editedPdus(), nullptr);
    document.undo();

    document.changeSettings({}, {.alphabet = AlphabetChoice::Ucs2});
    EXPECT_TRUE(document.hasSupersededManualEdits());
    document.undo();
    EXPECT_EQ(hexOf(document), kJello);
}

TEST_F(History, RetypingTheOldMessageDoesNotBringHandEditsBack) {
    document.load({.content = {test::text(u"hello")}});
    setOctet(8, 0xEA);
    type("!");
    endOf(document).deletePreviousChar();
    EXPECT_EQ(hexOf(document), kHello);
    setOctet(2, 7);
    document.undo();
    EXPECT_EQ(hexOf(document), kHello);
    document.undo();
    document.undo();
    EXPECT_EQ(hexOf(document), kJello);
}

TEST_F(History, AMessageCannotGrowPastTheLimitButItsTextCanBeReplaced) {
    const auto words = [](std::size_t length) {
        std::u16string text(length, u'a');
        for (std::size_t index = 0; index < length; index += 8)
            text[index] = u' ';
        return Content{test::text(text)};
    };
    QTextCursor cursor = endOf(document);
    document.insert(cursor, words(MessageDocument::kMaxLength));
    EXPECT_EQ(reports, 0);
    document.insert(cursor, words(1));
    EXPECT_EQ(reported.at(0).id, "too-many-segments");
    EXPECT_EQ(lengthOf(document.message().content), MessageDocument::kMaxLength);
    cursor.select(QTextCursor::Document);
    document.insert(cursor, words(3));
    EXPECT_EQ(plain(), u" aa");
}

TEST_F(History, SeveralDocumentsAreIndependent) {
    MessageDocument other;
    type("hello");
    endOf(other).insertText("jello");
    EXPECT_EQ(hexOf(document), kHello);
    EXPECT_EQ(hexOf(other), kJello);
    other.undo();
    EXPECT_TRUE(other.isEmpty());
    EXPECT_TRUE(document.isModified());
    EXPECT_EQ(hexOf(document), kHello);
}

}  // namespace
}  // namespace ems::ui
