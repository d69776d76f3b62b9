#include "tests/support/files.h"
#include "widgets/editors/envelope/envelope_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>

#include <gtest/gtest.h>

namespace ems::ui {
namespace {

/// One that is shown, or would be with its tab in front.
template <typename Control>
Control& labelled(const QDialog& dialog, const QString& text) {
    for (const QLabel* label : dialog.findChildren<QLabel*>()) {
        const QWidget* group = label->parentWidget();
        const bool hidden = group->isHidden() && group->testAttribute(Qt::WA_WState_ExplicitShowHide);
        if (auto* control = qobject_cast<Control*>(label->buddy());
            control && !hidden && label->text().remove(u'&') == text)
            return *control;
    }
    throw std::runtime_error("no control " + text.toStdString());
}

void press(const QDialog& dialog, const QString& text) {
    for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>())
        if (button->text().remove(u'&') == text)
            return button->click();
    FAIL() << "no button " << text.toStdString();
}

void choose(const QDialog& dialog, const QString& label, const QString& words) {
    auto& box = labelled<QComboBox>(dialog, label);
    const int index = box.findText(words, Qt::MatchContains);
    ASSERT_GE(index, 0) << words.toStdString();
    box.setCurrentIndex(index);
}

void addElement(const QDialog& dialog, const QString& name) {
    for (QAction* action : dialog.findChild<QMenu*>()->actions())
        if (action->text() == name)
            return action->trigger();
    FAIL() << "no element " << name.toStdString();
}

bool canAccept(const QDialog& dialog) {
    return dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled();
}

Bytes pduOf(const EnvelopeDialog& dialog) {
    return writePdu({dialog.envelope().head}).value();
}

Bytes elementsOf(const EnvelopeDialog& dialog) {
    Bytes octets;
    for (const ExtraElement& extra : dialog.envelope().elements)
        writeElement(extra.element, octets);
    return octets;
}

Envelope unusualEnvelope() {
    return {.head = {Submit{200, true, EnhancedValidity{true, EnhancedValidity::Form::Clock, 3723}},
                     Address{0xA1, "12"},
                     {0x09, "*1#"},
                     true,
                     true,
                     0x41},
            .handling = {.waiting = WaitingIndication{WaitingKind::Fax, false, false}},
            .reference = 300,
            .ports = Ports{245, 246, false},
            .elements = {{RawElement{Iei{0xF0}, {1, 2}}, true}}};
}

TEST(EnvelopeDialog, LeavesWhatIsNotTouched) {
    const EncodingOptions options{.alphabet = AlphabetChoice::Ucs2, .compress = false};
    const EnvelopeDialog dialog(unusualEnvelope(), options);
    EXPECT_TRUE(dialog.envelope() == unusualEnvelope());
    EXPECT_TRUE(dialog.options() == options);
}

TEST(EnvelopeDialog, SwitchingTheTypeAndBackLosesNothing) {
    const EnvelopeDialog dialog(unusualEnvelope(), {});
    for (int type = 1; type < 8; ++type) {
        labelled<QComboBox>(dialog, "Type").setCurrentIndex(type);
        EXPECT_EQ(dialog.envelope().head.type(), static_cast<PduType>(type));
    }
    labelled<QComboBox>(dialog, "Type").setCurrentIndex(0);
    EXPECT_TRUE(dialog.envelope() == unusualEnvelope());
}

TEST(EnvelopeDialog, SetsABroadcastAndLeavesOutWhatItLacks) {
    const EnvelopeDialog dialog(unusualEnvelope(), {});
    choose(dialog, "Type", "Cell Broadcast");
    labelled<QSpinBox>(dialog, "Message identifier").setValue(4370);
    choose(dialog, "Scope", "location area");
    labelled<QSpinBox>(dialog, "Message code").setValue(18);
    labelled<QSpinBox>(dialog, "Update number").setValue(3);
    choose(dialog, "Language", "Dutch");
    EXPECT_TRUE(dialog.envelope().head == (PduHead{Broadcast{0x8123, 4370, "nl"}}));
    EXPECT_TRUE(dialog.envelope().handling == MessageHandling{});
    choose(dialog, "Language", "Another");
    QTest::keyClicks(&labelled<QLineEdit>(dialog, "ISO 639 code"), "u");
    EXPECT_FALSE(canAccept(dialog));
    QTest::keyClicks(&labelled<QLineEdit>(dialog, "ISO 639 code"), "k");
    EXPECT_TRUE(canAccept(dialog));
    EXPECT_EQ(std::get<Broadcast>(dialog.envelope().head.kind).language, "uk");
}

TEST(EnvelopeDialog, SetsValidityClassAndServiceCentre) {
    const EnvelopeDialog dialog({}, {});
    labelled<QComboBox>(dialog, "Validity").setCurrentText("For a period");
    labelled<QComboBox>(dialog, "Period").setCurrentText("3 days");
    labelled<QComboBox>(dialog, "Message class").setCurrentIndex(1);
    QTest::keyClicks(&labelled<QLineEdit>(dialog, "Service centre"), "+1 555-0199");
    EXPECT_TRUE(std::get<Submit>(dialog.envelope().head.kind).validity ==
                Validity(RelativeValidity{3 * 24 * 60}));
    EXPECT_EQ(dialog.envelope().handling.messageClass, 0);
    EXPECT_TRUE(dialog.envelope().head.smsc == (Address{0x91, "15550199"}));
}

TEST(EnvelopeDialog, LeavesEachTypeAndElementAsItCame) {
    Envelope envelope{.elements = {{RawElement{Iei::SmscControl, {0x31}}},
                                   {SourceIndicator{HeaderSource{9}}},
                                   {elementOf({Iei::VoiceMail, test::hex("91 0081 00 01 00 0005 00")})}}};
    for (const Element& control : allControls())
        envelope.elements.push_back({control, true});
    for (const PduHead::Kind& kind : std::initializer_list<PduHead::Kind>{
             StatusReport{1,
                          0x99,
                          {2026},
                          {2027},
                          true,
                          true,
                          true,
                          ParameterIndicator{true, false, true, 2, {1}, {3}}},
             SmsCommand{1, CommandType::Enquiry, 2}, SubmitReport{0x01, {2026}},
             DeliverReport{{}, {.dcs = true}}}) {
        envelope.head.kind = kind;
        const EnvelopeDialog dialog(envelope, {});
        auto* rows = dialog.findChild<QListWidget*>();
        for (int row = 0; row < rows->count(); ++row)
            rows->setCurrentRow(row);
        EXPECT_TRUE(dialog.envelope() == envelope) << kind.index();
    }
}

TEST(EnvelopeDialog, ComposesReportsAndCommandsByTheirWords) {
    const EnvelopeDialog dialog({}, {});
    choose(dialog, "Type", "SMS-STATUS-REPORT");
    choose(dialog, "Status", "validity period expired");
    labelled<QSpinBox>(dialog, "Message reference").setValue(42);
    labelled<QLineEdit>(dialog, "Discharge time").setText("2026-03-14T15:10+01:00");
    EXPECT_EQ(pduOf(dialog), test::hex("00 06 2A 0081 00101000000000 62304151010040 46"));
    choose(dialog, "Type", "SMS-COMMAND");
    labelled<QSpinBox>(dialog, "Acts on message").setValue(42);
    EXPECT_EQ(pduOf(dialog), test::hex("00 22 00 00 00 2A 0000 00"));
    choose(dialog, "Command", "Delete");
    EXPECT_EQ(pduOf(dialog), test::hex("00 02 00 00 02 2A 0000 00"));
    choose(dialog, "Type", "SMS-DELIVER-REPORT");
    EXPECT_EQ(pduOf(dialog), test::hex("00 00 00"));
    choose(dialog, "Answer", "Refused");
    choose(dialog, "Failure cause", "toolkit busy");
    choose(dialog, "Protocol", "download to the SIM");
    EXPECT_EQ(pduOf(dialog), test::hex("00 00 D4 01 7F"));
}

TEST(EnvelopeDialog, SetsTheSubaddress) {
    const EnvelopeDialog dialog({{.address = parseAddress("+1234#5")}}, {});
    auto& subaddress = labelled<QLineEdit>(dialog, "Subaddress");
    EXPECT_EQ(subaddress.text(), "#5");
    subaddress.setText("67*");
    EXPECT_EQ(toString(dialog.envelope().head.address), "+1234#67*");
    subaddress.clear();
    EXPECT_EQ(toString(dialog.envelope().head.address), "+1234");
}

TEST(EnvelopeDialog, AddsMovesAndRemovesElements) {
    const EnvelopeDialog dialog({}, {});
    addElement(dialog, "Message waiting");
    choose(dialog, "What is waiting", "Fax");
    labelled<QSpinBox>(dialog, "Messages waiting").setValue(2);
    addElement(dialog, "Reply address");
    labelled<QLineEdit>(dialog, "Reply to").setText("+12");
    EXPECT_EQ(elementsOf(dialog), test::hex("0102 8102  2203 029121"));
    EXPECT_TRUE(dialog.envelope().elements[1].once);
    press(dialog, "Up");
    EXPECT_EQ(elementsOf(dialog), test::hex("2203 029121  0102 8102"));
    press(dialog, "Remove");
    EXPECT_EQ(dialog.findChild<QListWidget*>()->currentItem()->text(), "Message waiting (Fax: 2)");
    press(dialog, "Remove");
    addElement(dialog, "Data formats");
    press(dialog, "vCard");
    EXPECT_EQ(elementsOf(dialog), test::hex("1409 FF 0002 00 FF 0000 0002"));
}

TEST(EnvelopeDialog, ListsVoiceMessages) {
    const EnvelopeDialog dialog({}, {});
    addElement(dialog, "Enhanced voice mail");
    labelled<QSpinBox>(dialog, "Messages listed").setValue(2);
    labelled<QSpinBox>(dialog, "Identifier").setValue(6);
    labelled<QSpinBox>(dialog, "Show message").setValue(1);
    labelled<QLineEdit>(dialog, "Caller").setText("12");
    press(dialog, "Urgent");
    EXPECT_EQ(elementsOf(dialog), test::hex("2312 10 0081 00 02  0000 00 40 028121  0006 00 00 0081"));
    labelled<QSpinBox>(dialog, "Messages listed").setValue(16);
    EXPECT_FALSE(canAccept(dialog));
    choose(dialog, "Reports", "Deleted");
    EXPECT_TRUE(canAccept(dialog));
}

TEST(EnvelopeDialog, TextThatDoesNotParseBlocksItWhileInUse) {
    const EnvelopeDialog dialog({}, {});
    addElement(dialog, "Any element, as bytes");
    QTest::keyClicks(&labelled<QLineEdit>(dialog, "Data"), "80 0");
    EXPECT_FALSE(canAccept(dialog));
    QTest::keyClicks(&labelled<QLineEdit>(dialog, "Data"), "3");
    EXPECT_TRUE(canAccept(dialog));
    EXPECT_EQ(elementsOf(dialog), test::hex("8002 8003"));
    choose(dialog, "Type", "SMS-DELIVER:");
    labelled<QLineEdit>(dialog, "Time stamp").setText("noon");
    EXPECT_FALSE(canAccept(dialog));
    choose(dialog, "Type", "SMS-SUBMIT:");
    EXPECT_TRUE(canAccept(dialog));
}

}  // namespace
}  // namespace ems::ui
