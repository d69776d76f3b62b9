#include "widgets/envelope/envelope_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

#include <gtest/gtest.h>

namespace ems::ui {
namespace {

template <typename Control>
Control& labelled(const QDialog& dialog, const QString& text) {
    for (const QLabel* label : dialog.findChildren<QLabel*>())
        if (auto* control = qobject_cast<Control*>(label->buddy());
            control && label->text().remove(u'&') == text)
            return *control;
    throw std::runtime_error("no control " + text.toStdString());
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
            .elements = {{{Iei{0xF0}, {1, 2}}, true}}};
}

TEST(EnvelopeDialog, LeavesWhatIsNotTouched) {
    const Options options{.alphabet = AlphabetChoice::Ucs2, .compress = false};
    const EnvelopeDialog dialog(unusualEnvelope(), options);
    EXPECT_TRUE(dialog.envelope() == unusualEnvelope());
    EXPECT_TRUE(dialog.options() == options);
}

TEST(EnvelopeDialog, SwitchingTheTypeAndBackLosesNothing) {
    const EnvelopeDialog dialog(unusualEnvelope(), {});
    labelled<QComboBox>(dialog, "Type").setCurrentIndex(1);
    EXPECT_EQ(dialog.envelope().head.type(), PduType::Deliver);
    labelled<QComboBox>(dialog, "Type").setCurrentIndex(0);
    EXPECT_TRUE(dialog.envelope() == unusualEnvelope());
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

TEST(EnvelopeDialog, TextThatDoesNotParseCannotBeAccepted) {
    const EnvelopeDialog dialog({}, {});
    const QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    auto& elements = labelled<QLineEdit>(dialog, "Other elements");
    QTest::keyClicks(&elements, "01 800");
    EXPECT_FALSE(ok->isEnabled());
    QTest::keyClicks(&elements, "3!");
    EXPECT_TRUE(ok->isEnabled());
    EXPECT_TRUE(dialog.envelope().elements == (std::vector<ExtraElement>{{{Iei{1}, {0x80, 0x03}}, true}}));
}

}  // namespace
}  // namespace ems::ui
