// Wireshark's dissector reads what we write.
#include "core/ems/plan/plan.h"
#include "core/qt/files.h"
#include "tests/support/content.h"
#include "tests/support/random_message.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace ems::test {
namespace {

using testing::ElementsAre;

/// The values of each field that was asked for, without the "gsm_sms." of its name.
using Dissection = std::map<std::string, std::vector<std::string>>;

class Tshark : public testing::Test {
protected:
    void SetUp() override {
        for (const char* tool : {"tshark", "text2pcap"})
            if (QStandardPaths::findExecutable(QLatin1String(tool)).isEmpty())
                GTEST_SKIP() << tool << " is not installed";
    }

    /// One dissection for each segment of each message.
    std::vector<std::vector<Dissection>> dissect(const std::vector<Message>& messages,
                                                 const QString& fields) {
        std::string lines;
        std::vector<std::vector<Dissection>> all;
        for (const Message& message : messages) {
            const Plan plan = planMessage(message);
            EXPECT_FALSE(hasError(plan.problems)) << wordsOf(plan.problems);
            all.emplace_back(plan.segments.size());
            for (const Segment& segment : plan.segments)
                lines += (message.envelope.head.type() == PduType::Submit ? "I " : "O ") +
                         toHex(ByteSpan(segment.pdu).subspan(segment.pdu[0] + 1)) + '\n';
        }
        EXPECT_TRUE(writeFile(m_folder.filePath("in.txt"), asBytes(lines)));
        run("text2pcap",
            {"-q", "-r", "^(?<dir>[IO]) (?<data>[0-9A-F]+)$", "-P", "gsm_sms", "in.txt", "sms.pcapng"});
        QStringList arguments{"-n", "-r",   "sms.pcapng", "-o",           "gsm_sms.reassemble:FALSE",
                              "-T", "json", "-e",         "_ws.malformed"};
        for (const QString& field : fields.split(u' '))
            arguments << "-e" << "gsm_sms." + field;
        const QJsonArray packets = QJsonDocument::fromJson(run("tshark", arguments)).array();
        qsizetype index = 0;
        for (std::vector<Dissection>& segments : all)
            for (Dissection& segment : segments)
                segment = dissectionOf(packets.at(index++)[u"_source"][u"layers"].toObject());
        return all;
    }

private:
    static Dissection dissectionOf(const QJsonObject& layers) {
        EXPECT_FALSE(layers.contains(u"_ws.malformed"));
        Dissection dissection;
        for (auto field = layers.begin(); field != layers.end(); ++field)
            for (const auto& value : field->toArray())
                dissection[field.key().section(u'.', 1).toStdString()].push_back(
                    value.toString().toStdString());
        return dissection;
    }

    QByteArray run(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start(program, arguments);
        EXPECT_TRUE(process.waitForFinished(120'000) && process.exitCode() == 0)
            << process.readAllStandardError().toStdString();
        return process.readAllStandardOutput();
    }

    QTemporaryDir m_folder;
};

std::string fieldsOf(const Dissection& dissection) {
    std::string all;
    for (const auto& [name, values] : dissection)
        for (const std::string& value : values)
            all.append(name).append("=").append(value).append(" ");
    return all;
}

TEST_F(Tshark, ReadsEveryFieldOfTheEnvelope) {
    const Message submit{{.head = {Submit{42, true, RelativeValidity{4 * 1440}},
                                   {},
                                   parseAddress("+15555550100"),
                                   true,
                                   true,
                                   0x41},
                          .handling = {.messageClass = 1},
                          .ports = Ports{2948, 9200}},
                         {},
                         {text(u"a€")}};
    const Message deliver{
        {.head = {Deliver{{2026, 3, 14, 15, 9, 26, 22}, true, true}, {}, parseAddress("Bäckerei"), true}},
        {},
        {text(u"ж😀")}};
    const auto all = dissect(
        {submit, deliver},
        "tp-mti tp-rp tp-srr tp-sri tp-rd tp-lp tp-mms tp-mr tp-da tp-oa tp-pid tp-dcs vp.validity_period "
        "scts.year scts.month scts.day scts.hour scts.minutes scts.seconds scts.timezone destination_port "
        "originator_port sms_text");
    EXPECT_EQ(fieldsOf(all[0][0]), "destination_port=2948 originator_port=9200 sms_text=a€ tp-da=15555550100 "
                                   "tp-dcs=17 tp-mr=42 tp-mti=1 "
                                   "tp-pid=65 tp-rd=1 tp-rp=1 tp-srr=1 vp.validity_period=170 ");
    EXPECT_EQ(
        fieldsOf(all[1][0]),
        "scts.day=14 scts.hour=15 scts.minutes=9 scts.month=3 scts.seconds=26 scts.timezone=22 scts.year=26 "
        "sms_text=ж😀 tp-dcs=8 tp-lp=1 tp-mms=0 tp-mti=0 tp-oa=Bäckerei tp-pid=0 tp-rp=0 tp-sri=1 ");
}

TEST_F(Tshark, ReadsBasicObjects) {
    const Message message{.content = {text(u"a"), Object{PredefinedSound{3}, true}, text(u"b"),
                                      object(PredefinedAnimation{9}), text(u"c"),
                                      object(Picture{bitmapOf(8, Depth::Mono, {1, 0, 1, 0, 0, 0, 0, 1})}),
                                      object(Melody{"MELODY:c2"})}};
    const auto all =
        dissect({message}, "dis_iei_upi.num_corresponding_objects dis_iei_ps.position "
                           "dis_iei_ps.sound_number dis_iei_pa.position "
                           "dis_iei_pa.animation_number dis_iei_vp.position dis_iei_vp.horizontal_dimension "
                           "dis_iei_vp.vertical_dimension "
                           "dis_iei_vp.variable_picture dis_iei_uds.position dis_iei_uds.user_defined_sound");
    EXPECT_EQ(
        fieldsOf(all[0][0]),
        "dis_iei_pa.animation_number=9 dis_iei_pa.position=2 dis_iei_ps.position=1 dis_iei_ps.sound_number=3 "
        "dis_iei_uds.position=3 dis_iei_uds.user_defined_sound=4d454c4f44593a6332 "
        "dis_iei_upi.num_corresponding_objects=1 "
        "dis_iei_vp.horizontal_dimension=1 dis_iei_vp.position=3 dis_iei_vp.variable_picture=a1 "
        "dis_iei_vp.vertical_dimension=1 ");
}

/// Appends a segment's text in the styles that tshark gives it.
void appendDissected(Dissection segment, Content& content) {
    const auto number = [&](const std::string& field, std::size_t index) {
        return octet(std::stoi(segment[field].at(index), nullptr, 0));
    };
    const std::u16string characters = segment["sms_text"].empty() ? u"" : fromUtf8(segment["sms_text"][0]);
    std::vector<TextStyle> styles(characters.size());
    std::size_t format = 0;
    std::size_t coloured = 0;
    for (std::size_t element = 0; element < segment["ie_identifier"].size(); ++element) {
        if (number("ie_identifier", element) != 0x0A)
            continue;
        const auto on = [&](const std::string& style) {
            return number("formatting_mode.style_" + style, format) != 0;
        };
        const int mode = number("formatting_mode", format);
        TextStyle style{on("bold"),
                        on("italic"),
                        on("underlined"),
                        on("strikethrough"),
                        FontSize{octet(mode >> 2 & 3)},
                        Alignment{octet(mode & 3)}};
        if (number("dis_field_ud_iei.length", element) == 4) {
            style.color = Color{number("dis_iei_tf.foreground_colour", coloured)};
            style.background = Color{number("dis_iei_tf.background_colour", coloured++)};
        }
        for (int index = 0; index < number("dis_iei_tf.length", format); ++index)
            styles.at(number("dis_iei_tf.start_position", format) + index) = style;
        ++format;
    }
    for (std::size_t index = 0; index < characters.size(); ++index)
        appendText(content, characters.substr(index, 1), styles[index]);
}

TEST_F(Tshark, ReadsTheTextStylesAndNumberingOfRandomMessages) {
    std::vector<Message> messages;
    messages.reserve(120);
    for (unsigned seed = 0; seed < 120; ++seed)
        messages.push_back(Dice(seed).message(profiles()[seed % 3].name));
    auto all = dissect(
        messages,
        "sms_text ie_identifier dis_field_ud_iei.length udh.mm.msg_parts udh.mm.msg_part formatting_mode "
        "formatting_mode.style_bold formatting_mode.style_italic formatting_mode.style_underlined "
        "formatting_mode.style_strikethrough "
        "dis_iei_tf.start_position dis_iei_tf.length dis_iei_tf.foreground_colour "
        "dis_iei_tf.background_colour");
    for (std::size_t index = 0; index < messages.size(); ++index) {
        Content sent;
        for (const Item& item : messages[index].content)
            if (const auto* run = std::get_if<TextRun>(&item))
                appendText(sent, run->text, run->style);
        Content shown;
        for (std::size_t sequence = 1; Dissection & segment : all[index]) {
            appendDissected(segment, shown);
            if (all[index].size() == 1)
                continue;
            EXPECT_THAT(segment["udh.mm.msg_parts"], ElementsAre(std::to_string(all[index].size())));
            EXPECT_THAT(segment["udh.mm.msg_part"], ElementsAre(std::to_string(sequence++)));
        }
        EXPECT_EQ(shown, sent) << index;
    }
}

}  // namespace
}  // namespace ems::test
