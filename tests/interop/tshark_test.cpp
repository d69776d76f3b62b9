// Wireshark's dissector reads what we write.
#include "core/platform/files/files.h"
#include "core/sms/planner/plan.h"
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

/// Wireshark prints a flag as 1 or 0 up to version 4.0, and as True or False since.
std::string flagsAsDigits(const QString& value) {
    return value == u"True" ? "1" : value == u"False" ? "0" : value.toStdString();
}

std::string fieldsOf(const Dissection& dissection) {
    std::string all;
    for (const auto& [name, values] : dissection)
        for (const std::string& value : values)
            all.append(name).append("=").append(value).append(" ");
    return all;
}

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
        std::vector<Written> pdus;
        std::vector<std::vector<Dissection>> all;
        for (const Message& message : messages) {
            const Plan plan = planMessage(message);
            EXPECT_FALSE(hasError(plan.problems)) << problemTextOf(plan.problems);
            all.emplace_back(plan.segments.size());
            for (const Segment& segment : plan.segments)
                pdus.emplace_back(message.envelope.head.type(), segment.pdu);
        }
        const std::vector<Dissection> each = dissectWritten(pdus, fields);
        for (std::size_t index = 0; std::vector<Dissection> & segments : all)
            for (Dissection& segment : segments)
                segment = each.at(index++);
        return all;
    }

    /// What fieldsOf() gives for each PDU.
    std::vector<std::string> dissectEach(const std::vector<Pdu>& pdus, const QString& fields) {
        std::vector<Written> written;
        written.reserve(pdus.size());
        for (const Pdu& pdu : pdus)
            written.emplace_back(pdu.head.type(), writePdu(pdu).value());
        std::vector<std::string> all;
        for (const Dissection& dissection : dissectWritten(written, fields))
            all.push_back(fieldsOf(dissection));
        return all;
    }

private:
    using Written = std::pair<PduType, Bytes>;

    std::vector<Dissection> dissectWritten(const std::vector<Written>& pdus, const QString& fields) {
        std::string lines;
        for (const auto& [type, pdu] : pdus)
            lines += (traitsOf(type).direction == Direction::FromHandset ? "I " : "O ") +
                     toHex(ByteSpan(pdu).subspan(pdu[0] + 1)) + '\n';
        EXPECT_TRUE(writeFile(m_folder.filePath("in.txt"), asBytes(lines)));
        run("text2pcap",
            {"-q", "-r", "^(?<dir>[IO]) (?<data>[0-9A-F]+)$", "-P", "gsm_sms", "in.txt", "sms.pcapng"});
        QStringList arguments{"-n", "-r",   "sms.pcapng", "-o",           "gsm_sms.reassemble:FALSE",
                              "-T", "json", "-e",         "_ws.malformed"};
        for (const QString& field : fields.split(u' '))
            arguments << "-e" << "gsm_sms." + field;
        // Up to version 4.4 the discharge time has the field names of the time stamp.
        if (fields.contains(u"tp-ra") &&
            run("tshark", {"-G", "fields"}).contains("gsm_sms.discharge_time.day"))
            arguments << "-e" << "gsm_sms.discharge_time.day";
        const QJsonArray packets = QJsonDocument::fromJson(run("tshark", arguments)).array();
        std::vector<Dissection> all;
        for (const auto& packet : packets)
            all.push_back(dissectionOf(packet[u"_source"][u"layers"].toObject()));
        return all;
    }

    static Dissection dissectionOf(const QJsonObject& layers) {
        EXPECT_FALSE(layers.contains(u"_ws.malformed"));
        Dissection dissection;
        for (auto field = layers.begin(); field != layers.end(); ++field)
            for (const auto& value : field->toArray())
                dissection[field.key().section(u'.', 1).toStdString()].push_back(
                    flagsAsDigits(value.toString()));
        if (auto discharged = dissection.extract("discharge_time.day"))
            dissection["scts.day"].push_back(discharged.mapped().front());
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
    auto all = dissect(
        {submit, deliver},
        "tp-mti tp-rp tp-srr tp-sri tp-rd tp-lp tp-mms tp-mr tp-da tp-oa tp-pid tp-dcs vp.validity_period "
        "scts.year scts.month scts.day scts.hour scts.minutes scts.seconds scts.timezone destination_port "
        "originator_port sms_text");
    EXPECT_EQ(fieldsOf(all[0][0]), "destination_port=2948 originator_port=9200 sms_text=a€ tp-da=15555550100 "
                                   "tp-dcs=17 tp-mr=42 tp-mti=1 "
                                   "tp-pid=65 tp-rd=1 tp-rp=1 tp-srr=1 vp.validity_period=170 ");
    // Version 4.6 gives the zone's octet, hex 22, in place of its digits.
    std::ranges::replace(all[1][0]["scts.timezone"], std::string("34"), std::string("22"));
    EXPECT_EQ(
        fieldsOf(all[1][0]),
        "scts.day=14 scts.hour=15 scts.minutes=9 scts.month=3 scts.seconds=26 scts.timezone=22 scts.year=26 "
        "sms_text=ж😀 tp-dcs=8 tp-lp=1 tp-mms=0 tp-mti=0 tp-oa=Bäckerei tp-pid=0 tp-rp=0 tp-sri=1 ");
}

TEST_F(Tshark, ReadsReportsAndCommands) {
    const Timestamp taken{2026, 3, 14, 15, 9, 26, 4};
    const Timestamp done{2026, 3, 15, 15, 10, 0, 4};
    const Address address = parseAddress("+15555550100");
    const UserData hello{{}, toBytes(asBytes(std::string_view("hello")))};
    const auto all = dissectEach(
        {{{StatusReport{42, 0x46, taken, done}, {}, address}},
         {{StatusReport{43, 0x21, taken, done, true, true, true}, {}, address, false, false, 0x41},
          0x11,
          hello},
         {{SmsCommand{7, CommandType::Delete, 42}, {}, address, true, false, 0x41},
          kCommandDcs,
          {{}, {1, 2}}},
         {{SubmitReport{0xC5, taken}}},
         {{SubmitReport{{}, done, {.dcs = true}}}, 0, hello},
         {{DeliverReport{}}},
         {{.kind = DeliverReport{0xD5}, .protocol = 0x7F}, 0xF6, {{}, {0xAB, 0xCD}}}},
        "tp-mti tp-mr tp-ra tp-da tp-srq tp-srr tp-lp tp-mms scts.day dis_field.st_error dis.field_st_reason "
        "tp-fcs "
        "tp.parameter_indicator tp-pid tp-dcs sms_text sms_body tp.command_type tp.message_number "
        "tp.command_data_length");
    EXPECT_THAT(
        all,
        ElementsAre("dis.field_st_reason=6 dis_field.st_error=2 scts.day=14 scts.day=15 tp-lp=0 tp-mms=1 "
                    "tp-mr=42 tp-mti=2 tp-ra=15555550100 tp-srq=0 ",
                    "dis.field_st_reason=1 dis_field.st_error=1 scts.day=14 scts.day=15 sms_text=hello "
                    "tp-dcs=17 tp-lp=1 tp-mms=0 tp-mr=43 "
                    "tp-mti=2 tp-pid=65 tp-ra=15555550100 tp-srq=1 tp.parameter_indicator=0x07 ",
                    "tp-da=15555550100 tp-mr=7 tp-mti=2 tp-pid=65 tp-srr=1 tp.command_data_length=2 "
                    "tp.command_type=2 tp.message_number=42 ",
                    "scts.day=14 tp-fcs=0xc5 tp-mti=1 tp.parameter_indicator=0x00 ",
                    "scts.day=15 sms_text=hello tp-dcs=0 tp-mti=1 tp.parameter_indicator=0x06 ",
                    "tp-mti=0 tp.parameter_indicator=0x00 ",
                    "sms_body=abcd tp-dcs=246 tp-fcs=0xd5 tp-mti=0 tp-pid=127 tp.parameter_indicator=0x07 "));
}

TEST_F(Tshark, ReadsControlElements) {
    const auto with = [](const Element& control) { return Pdu{.userData = {{control}, {0x41}}}; };
    const auto all =
        dissectEach({with(MessageWaiting{WaitingKind::Other, 9, true, 3, MessageWaiting::kVideo}),
                     with(SmscControl{.completed = true, .givenUp = true, .cancelRest = true}),
                     with(SmscControl{.permanentError = true, .givenUp = true, .includeHeader = true}),
                     with(SourceIndicator{HeaderSource::Receiver})},
                    "msg_ind_type_and_stor profile_id ext_msg_ind_type msg_ind_type msg_count "
                    "status_report.short_msg status_report.permanent_error "
                    "status_report.temp_error_no_attempt status_report.temp_error_transfer "
                    "status_report.active status_report.original_udh udh_created");
    EXPECT_THAT(
        all,
        ElementsAre("ext_msg_ind_type=1 msg_count=9 msg_ind_type=3 msg_ind_type_and_stor=1 profile_id=2 ",
                    "status_report.active=1 status_report.original_udh=0 status_report.permanent_error=0 "
                    "status_report.short_msg=1 "
                    "status_report.temp_error_no_attempt=1 status_report.temp_error_transfer=0 ",
                    "status_report.active=0 status_report.original_udh=1 status_report.permanent_error=1 "
                    "status_report.short_msg=0 "
                    "status_report.temp_error_no_attempt=1 status_report.temp_error_transfer=0 ",
                    "udh_created=2 "));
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
    std::size_t colored = 0;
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
                        TextAlignment{octet(mode & 3)}};
        if (number("dis_field_ud_iei.length", element) == 4) {
            style.color = TextColor{number("dis_iei_tf.foreground_colour", colored)};
            style.background = TextColor{number("dis_iei_tf.background_colour", colored++)};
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
        messages.push_back(RandomGenerator(seed).message(profiles()[seed % 3].name));
    auto all = dissect(
        messages,
        "sms_text ie_identifier dis_field_ud_iei.length udh.mm.msg_parts udh.mm.msg_part formatting_mode "
        "formatting_mode.style_bold formatting_mode.style_italic formatting_mode.style_underlined "
        "formatting_mode.style_strikethrough "
        "dis_iei_tf.start_position dis_iei_tf.length dis_iei_tf.foreground_colour "
        "dis_iei_tf.background_colour");
    for (std::size_t index = 0; index < messages.size(); ++index) {
        Content sent;
        for (const ContentItem& item : messages[index].content)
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
