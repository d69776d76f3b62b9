#include "tests/core/content/vcard/samples.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/card/card_entry_dialog.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QDateEdit>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>
#include <QTimer>
#include <QTreeView>

#include <gmock/gmock.h>

#include <ranges>

namespace ems::ui {
namespace {

using namespace card::samples;
using testing::HasSubstr;

class CardEditing : public testing::Test {
protected:
    void open(const Media& card) {
        editor = std::make_unique<CardEditor>(card, [](const Media& media) { return costOf({media}, {}); });
        editor->show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(editor.get()));
    }

    template <typename Widget = QWidget>
    Widget* control(const char* name) const {
        for (Widget* widget : editor->findChildren<Widget*>())
            if (widget->accessibleName() == name)
                return widget;
        throw std::out_of_range(name);
    }

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }
    static void type(std::string_view text) {
        for (const char key : text)
            QTest::keyClick(QApplication::focusWidget(), key);
    }
    void pressIn(const char* name, Qt::Key key) const {
        control(name)->setFocus(Qt::TabFocusReason);
        press(key);
    }

    /// Clicks a button of the question that is about to be asked.
    static void answer(QMessageBox::ButtonRole role) {
        QTimer::singleShot(0, [role] {
            auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            ASSERT_TRUE(box);
            for (QAbstractButton* button : box->buttons())
                if (box->buttonRole(button) == role)
                    button->click();
        });
    }

    std::string text() const {
        const Media media = editor->media();
        const auto* card = std::get_if<VCard>(&media);
        return withLineEnds(card ? card->text : std::get<VCalendar>(media).text, "\n");
    }
    std::string firstNote() const { return control<QListWidget>("Notes")->item(0)->text().toStdString(); }

    std::unique_ptr<CardEditor> editor;
};

TEST_F(CardEditing, AContactIsTypedWithKeysAlone) {
    open(newContact());
    type("Ann\tLee");
    press(Qt::Key_P, Qt::AltModifier);
    type("555\t\t\t ");
    type("556\tW");
    EXPECT_EQ(text(), contact("2.1", "N:Lee;Ann\nTEL;CELL:555\nTEL;WORK;FAX:556\n"));
    EXPECT_EQ(control<QPlainTextEdit>("Text")->toPlainText().toStdString(), text());
    EXPECT_TRUE(QTest::qWaitFor([this] { return control<QLabel>("Cost")->text().contains(u"1 segment"); }));
    pressIn("Remove number 1", Qt::Key_Space);
    EXPECT_EQ(text(), contact("2.1", "N:Lee;Ann\nTEL;WORK;FAX:556\n"));
}

TEST_F(CardEditing, TabVisitsTheSameControlsInBothDirections) {
    for (const Media& card : {newContact(), newEvent(), newTodo()}) {
        open(card);
        QWidgetList visited;
        while (!visited.contains(QApplication::focusWidget()) ||
               QApplication::focusWidget() == visited.back()) {
            ASSERT_LT(visited.size(), 100);
            visited += QApplication::focusWidget();
            press(Qt::Key_Tab);
        }
        EXPECT_GT(visited.size(), 8);
        EXPECT_EQ(visited.back(), control<QTabWidget>("Views")->tabBar());
        for (const QWidget* expected : visited | std::views::reverse) {
            press(Qt::Key_Backtab, Qt::ShiftModifier);
            ASSERT_EQ(QApplication::focusWidget(), expected) << expected->accessibleName().toStdString();
        }
    }
}

TEST_F(CardEditing, AnUneditedCardComesBackOctetForOctet) {
    for (const Media& card :
         {Media(VCard{"begin:vcard\nN;CHARSET=ISO-8859-1:M\xFCller\n\nend:vcard"}),
          Media(VCalendar{"\xFF no card"}), Media(VCard{contact("4.0", "FN:Ann\n")}), newTodo()}) {
        open(card);
        press(Qt::Key_T, Qt::AltModifier);
        press(Qt::Key_Escape);
        EXPECT_FALSE(editor->isVisible());
        EXPECT_EQ(editor->media(), card);
    }
}

TEST_F(CardEditing, WhatTheFormDoesNotKnowIsKeptAndUndoRestoresAll) {
    const std::string rest = "x-pet;KIND=cat:Tom\nitem1.TEL;X-A=b:1\nPHOTO;ENCODING=BASE64:AAAA\n\n";
    const Media card = VCard{contact("2.1", "N:Lee;Ann;;;Jr\nFN:Ann Lee Jr\n" + rest)};
    open(card);
    press(Qt::Key_End);
    type("e");
    EXPECT_EQ(text(), contact("2.1", "N:Lee;Anne;;;Jr\nFN:Anne Lee Jr\n" + rest));
    EXPECT_THAT(firstNote(), HasSubstr("X-PET, PHOTO"));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(editor->media(), card);
    EXPECT_EQ(control<QLineEdit>("Shown as")->text(), u"Ann Lee Jr");
    press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(control<QLineEdit>("Given name")->text(), u"Anne");
}

TEST_F(CardEditing, TheFormFollowsTheTextAndErrorsHaveAPlace) {
    open(newContact());
    control<QTabWidget>("Views")->setCurrentIndex(1);
    press(Qt::Key_Down);
    press(Qt::Key_End);
    press(Qt::Key_Return);
    type("TEL;HOME");
    EXPECT_THAT(firstNote(), HasSubstr("Line 3, column 9"));
    EXPECT_EQ(control<QPlainTextEdit>("Text")->extraSelections().at(0).cursor.blockNumber(), 2);
    type(":555");
    EXPECT_EQ(control<QListWidget>("Notes")->count(), 0);
    EXPECT_EQ(control<QLineEdit>("Number 1")->text(), u"555");
    EXPECT_EQ(control<QComboBox>("Type of number 1")->currentText(), u"Home");

    press(Qt::Key_Return);
    type("oops");
    answer(QMessageBox::RejectRole);
    editor->accept();
    EXPECT_TRUE(editor->isVisible());
}

TEST_F(CardEditing, TypingInTheFormTabLeavesABrokenTextAlone) {
    open(newContact());
    type("A");
    press(Qt::Key_T, Qt::AltModifier);
    press(Qt::Key_Home, Qt::ControlModifier);
    type("x");
    press(Qt::Key_F, Qt::AltModifier);
    type("y");
    EXPECT_EQ(text(), "x" + contact("2.1", "N:;A\n"));
    press(Qt::Key_Z, Qt::ControlModifier);
    control("Family name")->setFocus();
    type("B");
    EXPECT_EQ(text(), contact("2.1", "N:B;A\n"));
}

TEST_F(CardEditing, APastedCardIsNeverReplacedByTheOldForm) {
    for (const char* version : {"2.1", "3.0", "4.0"}) {
        open(newContact());
        type("Old");
        press(Qt::Key_T, Qt::AltModifier);
        press(Qt::Key_A, Qt::ControlModifier);
        QApplication::clipboard()->setText(QString::fromStdString(contact(version, "N:Lee;Ann\nTEL:555\n")));
        press(Qt::Key_V, Qt::ControlModifier);
        press(Qt::Key_F, Qt::AltModifier);
        type("y");
        EXPECT_THAT(text(), testing::AllOf(HasSubstr(version), HasSubstr("N:Lee;"), HasSubstr("TEL:555"),
                                           testing::Not(HasSubstr("Old"))));
    }
}

TEST_F(CardEditing, LeavingWithEditsAsksFirst) {
    open(newTodo());
    type("Milk");
    answer(QMessageBox::RejectRole);
    press(Qt::Key_Escape);
    EXPECT_TRUE(editor->isVisible());
    answer(QMessageBox::DestructiveRole);
    editor->close();
    EXPECT_FALSE(editor->isVisible());
    EXPECT_EQ(editor->result(), QDialog::Rejected);
}

TEST_F(CardEditing, AnEventMovesAsAWhole) {
    open(VCalendar{
        event("1.0", "DTSTART:20240108T100000Z\nDTEND:20240108T113000Z\nAALARM:20240108T094500Z;PT5M;2\n")});
    pressIn("Starts: time", Qt::Key_Up);
    EXPECT_EQ(
        text(),
        event("1.0", "DTSTART:20240108T110000Z\nDTEND:20240108T123000Z\nAALARM:20240108T104500Z;PT5M;2\n"));
    pressIn("Reminder: given", Qt::Key_Space);
    pressIn("All day", Qt::Key_Space);
    EXPECT_EQ(text(), event("1.0", "DTSTART:20240108T000000\nDTEND:20240108T235900\n"));
    pressIn("Ends: date", Qt::Key_Down);
    EXPECT_THAT(firstNote(), HasSubstr("ends before it starts"));
}

TEST_F(CardEditing, ARuleIsBuiltFromItsControls) {
    open(VCalendar{event("1.0", "DTSTART:20240108T100000\nRRULE:MP1 2+ MO #0\n")});
    pressIn("Interval", Qt::Key_Up);
    EXPECT_THAT(text(), HasSubstr("RRULE:MP2 2+ MO #0\n"));
    pressIn("Frequency", Qt::Key_Up);
    pressIn("Friday", Qt::Key_Space);
    pressIn("End of the repeats", Qt::Key_Down);
    EXPECT_THAT(text(), HasSubstr("RRULE:W1 MO FR #5\n"));
    press(Qt::Key_Down);
    EXPECT_THAT(text(), HasSubstr("RRULE:W1 MO FR 20240205T235900\n"));
}

TEST_F(CardEditing, ATodoHasItsOwnFields) {
    open(newTodo());
    type("Milk");
    pressIn("Priority", Qt::Key_Up);
    pressIn("Done", Qt::Key_Space);
    EXPECT_THAT(text(), HasSubstr("BEGIN:VTODO\nSUMMARY:Milk\nPRIORITY:1\nSTATUS:COMPLETED\nEND:VTODO\n"));
}

TEST_F(CardEditing, ANewerVersionIsConvertedOnRequest) {
    open(VCard{contact("3.0", "FN:Ann Lee\nNICKNAME:Annie\n")});
    press(Qt::Key_Space);
    EXPECT_EQ(text(), contact("2.1", "N:Lee;Ann\nFN:Ann Lee\n"));
    EXPECT_THAT(firstNote(), HasSubstr("NICKNAME"));
}

/// Runs `keys` on the chooser, once its list is filled.
std::vector<Media> chooseWith(const std::vector<Media>& entries, const std::function<void(QWindow*)>& keys) {
    QTimer::singleShot(0, [&] {
        QWidget* dialog = QApplication::activeModalWidget();
        EXPECT_TRUE(QTest::qWaitForWindowActive(dialog));
        EXPECT_TRUE(QTest::qWaitFor([&] { return dialog->findChild<QTreeView*>()->model()->rowCount() > 0; },
                                    60'000));
        keys(dialog->windowHandle());
    });
    return chooseEntries(entries, nullptr);
}

TEST(EntryChoosing, TicksOutlastASearch) {
    std::vector<Media> entries;
    entries.reserve(3000);
    for (int number = 0; number < 3000; ++number)
        entries.emplace_back(VCard{contact("2.1", "N:Müller\nTEL:" + std::to_string(number) + '\n')});
    const auto chosen = chooseWith(entries, [](QWindow* window) {
        QWidget* search = QApplication::focusWidget();
        QTest::keyClicks(search, QStringLiteral("2999 MULLER"));
        QTest::keyClick(window, Qt::Key_Down);
        QTest::keyClick(window, Qt::Key_Space);
        QTest::keyClick(search, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(search, QStringLiteral("1234"));
        QTest::keyClick(window, Qt::Key_Home);
        QTest::keyClick(window, Qt::Key_Space);
        QTest::keyClick(window, Qt::Key_Return);
    });
    EXPECT_EQ(chosen, (std::vector{entries[1234], entries[2999]}));
}

TEST(EntryChoosing, CancellingGivesNone) {
    const auto chosen = chooseWith({newContact(), newEvent()}, [](QWindow* window) {
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Space, Qt::Key_Escape})
            QTest::keyClick(window, key);
    });
    EXPECT_TRUE(chosen.empty());
}

}  // namespace
}  // namespace ems::ui
