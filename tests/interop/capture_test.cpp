// Wireshark and libGammu read the files that we hand on, and we read theirs.
#include "core/io/pdu_export/export_formats.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/core/io/logs/logs.h"
#include "tests/interop/wireshark.h"
#include "tests/support/random_message.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

#ifdef EMS_HAVE_GAMMU
#include <gammu.h>
#endif

namespace ems::test {
namespace {

TEST_F(Wireshark, OpensOurCaptureWithNoSetUp) {
    std::vector<DecodedPdu> pdus = readBack(planMessage({{.head = {.address = parseAddress("77")}},
                                                         {},
                                                         {text(std::u16string(70, u'ж') + u"end")}}))
                                       .parts;
    pdus.push_back(readPdu(hex("0281F1" + kDeliverTpdu)));
    const std::string first = repeated("ж", 67);
    EXPECT_EQ(shell("tshark -n -r in -T fields -e gsm_sms.tp-da -e gsm_sms.tp-oa -e _ws.malformed -e "
                    "gsm_sms.sms_text",
                    handedOn(pdus, "pcap")),
              "77\t\t\t" + first + "\n77\t\t\t" + first + ",жжжend\n\t1234\t\thello\n");
}

TEST_F(Wireshark, ReadsOurBroadcastPages) {
    std::vector<DecodedPdu> pages;
    const auto add = [&pages](Broadcast head, std::u16string characters) {
        const Plan plan = planMessage({{.head = {std::move(head)}}, {}, {text(std::move(characters))}});
        std::ranges::copy(readBack(plan).parts, std::back_inserter(pages));
    };
    add({0x8123, 4370, "fr"}, std::u16string(93, u'é') + u"fin €");
    add({0x0010, 50}, u"Гроза");
    EXPECT_EQ(shell("tshark -n -r in -T fields -e gsm_cbs.geographic_scope -e gsm_cbs.message_code -e "
                    "gsm_cbs.update_number -e gsm_cbs.message-identifier -e gsm_cbs.current_page -e "
                    "gsm_cbs.total_pages -e _ws.malformed -e gsm_cbs.message_content",
                    handedOn(pages, "pcap")),
              "2\t18\t3\t4370\t1\t2\t\t\n2\t18\t3\t4370\t2\t2\t\t" + repeated("é", 93) +
                  "fin €\n0\t1\t0\t50\t1\t1\t\tГроза\n");
}

TEST_F(Wireshark, ItsPcapAndPcapngAreRead) {
    for (const QString format : {"pcapng", "pcap", "nsecpcap"}) {
        const std::string file =
            shell("text2pcap -q -F " + format +
                      " -r '^(?<dir>[IO]) (?<data>[0-9A-F]+)$' -P gsm_sms in out >&2 && cat out",
                  withTpdus("I $S\nO $D\n"));
        EXPECT_EQ(summarizeLog(file), "1:S- 2:D-") << format.toStdString();
    }
}

/// The fields in the order of the operation, with the others empty.
std::string submitSmInHex(const QJsonObject& fields) {
    const auto number = [&](QStringView key) { return toHex(octet(fields[key].toInt())); };
    const auto words = [&](QStringView key) {
        return toHex(asBytes(fields[key].toString().toUtf8())) + "00";
    };
    const std::string body = "00000000" + number(u"dest_addr_ton") + number(u"dest_addr_npi") +
                             words(u"destination_addr") + number(u"esm_class") + number(u"protocol_id") +
                             "0000" + words(u"validity_period") + number(u"registered_delivery") + "00" +
                             number(u"data_coding") + "00" + number(u"sm_length") +
                             fields[u"short_message"].toString().toStdString();
    return "000000" + toHex(octet(16 + body.size() / 2)) + "000000040000000000000001" + body + '\n';
}

TEST_F(Wireshark, ReadsASubmitSmMadeOfOurFields) {
    std::string packets;
    for (const Validity& validity :
         {Validity{RelativeValidity{90}}, Validity{Timestamp{2026, 3, 14, 15, 9, 26, -6}}}) {
        const PduHead head{
            .kind = Submit{.validity = validity}, .address = parseAddress("+1234"), .statusReport = true};
        const Plan plan = planMessage({{.head = head, .ports = Ports{16000, 16001}}, {}, {text(u"жa")}});
        packets += submitSmInHex(
            QJsonDocument::fromJson(QByteArray::fromStdString(handedOn(readBack(plan).parts, "smpp")))
                .object());
    }
    // The form of a time changed with version 4.6.
    EXPECT_THAT(
        shell(
            "text2pcap -q -r '^(?<data>[0-9A-F]+)$' -P smpp in out >&2 && TZ=UTC tshark -n -r out -T fields "
            "-e smpp.destination_addr -e smpp.dest_addr_ton -e smpp.regdel.receipt -e "
            "gsm_sms.destination_port "
            "-e smpp.validity_period_r -e smpp.validity_period -e _ws.malformed",
            packets),
        testing::MatchesRegex(
            "1234\t0x01\t0x01\t16000\t5400.000000000\t\t\n"
            "1234\t0x01\t0x01\t16000\t\t(Mar 14, 2026 |2026-03-14T)16:39:26.000000000( UTC|Z)\t\n"));
}

#ifdef EMS_HAVE_GAMMU

/// TP-UDL and TP-UD, as Gammu would send them.
Bytes userDataByGammu(GSM_SMSMessage sms) {
    std::array<unsigned char, 1000> frame{};
    int length = 0;
    sms.PDU = SMS_Submit;
    EXPECT_EQ(GSM_EncodeSMSFrame(GSM_GetGlobalDebug(), &sms, frame.data(), PHONE_SMSSubmit, &length, TRUE),
              ERR_NONE);
    Bytes data{frame[PHONE_SMSSubmit.TPUDL]};
    append(data, ByteSpan(frame).first(length).subspan(PHONE_SMSSubmit.Text));
    return data;
}

void expectSameInGammu(const GSM_SMSMessage& sms, const DecodedPdu& part) {
    const PduHead& head = part.pdu->head;
    EXPECT_EQ(DecodeUnicodeString(sms.Number), toString(head.address));
    EXPECT_EQ(DecodeUnicodeString(sms.SMSC.Number), toString(head.smsc.value_or(Address())));
    EXPECT_EQ(sms.PDU, head.type() == PduType::Submit ? SMS_Submit : SMS_Deliver);
    EXPECT_EQ(octet(sms.Class), decodeDcs(part.pdu->dcs).handling.messageClass.value_or(0xFF));
    const ByteSpan sent = ByteSpan(part.octets).subspan(part.layout.all.firstOctet() - 1);
    if (part.pdu->alphabet() != Alphabet::Gsm7 || sms.UDH.Length <= 7) {
        EXPECT_EQ(toHex(userDataByGammu(sms)), toHex(sent));
        return;
    }
    // Here Gammu's encoder gets the fill bits wrong, as the writer warns; what it has read must still be
    // right.
    EXPECT_EQ(toHex(ByteSpan(sms.UDH.Text).first(sms.UDH.Length)), toHex(sent.subspan(1, sent[1] + 1)));
    EXPECT_EQ(toUtf8(TextCodec(Alphabet::Ucs2).decode(ByteSpan(sms.Text).first(2UZ * sms.Length))),
              toUtf8(TextCodec().decode(part.pdu->userData.body)));
}

TEST(GammuBackup, GoesThroughLibGammuAndBackUnchanged) {
    const QTemporaryDir folder;
    const auto backup = std::make_unique<GSM_SMS_Backup>();
    for (unsigned seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const auto parts =
            readBack(planMessage(RandomGenerator(seed).message(seed % 2 == 0 ? "extended" : "basic"))).parts;
        const std::string ours = folder.filePath("ours").toStdString();
        const std::string theirs = folder.filePath(QString::number(seed)).toStdString();
        ASSERT_TRUE(writeFile(QString::fromStdString(ours), asBytes(handedOn(parts, "gammu"))));
        ASSERT_EQ(GSM_ReadSMSBackupFile(ours.c_str(), backup.get()), ERR_NONE);
        ASSERT_EQ(GSM_AddSMSBackupFile(theirs.c_str(), backup.get()), ERR_NONE);
        const LogContents log = readAllOf(contentsOf(theirs));
        EXPECT_EQ(problemTextOf(log.problems), "");
        ASSERT_EQ(log.pdus.size(), parts.size());
        for (std::size_t index = 0; index < parts.size(); ++index) {
            expectSameInGammu(*backup->SMS[index], parts[index]);
            const Pdu back = readRawPdu(log.pdus[index]).pdu.value();
            EXPECT_TRUE(back.userData == parts[index].pdu->userData);
            EXPECT_EQ(back.head.address, parts[index].pdu->head.address);
        }
        GSM_FreeSMSBackup(backup.get());
    }
}

TEST(GammuBackup, IsRefusedExactlyWhereLibGammuWouldGarbleIt) {
    const QTemporaryDir folder;
    const auto backup = std::make_unique<GSM_SMS_Backup>();
    for (const std::size_t characters : {0, 1, 5}) {
        for (std::uint8_t filler = 0; filler < 30; ++filler) {
            const Pdu pdu{.head = {.address = parseAddress("1")},
                          .userData = {{FillerElement{filler}}, Bytes(characters, 'a')}};
            const std::array parts{readPdu(writePdu(pdu).value())};
            ASSERT_TRUE(writeFile(folder.filePath("ours"), asBytes(handedOn(parts, "gammu"))));
            ASSERT_EQ(GSM_ReadSMSBackupFile(qPrintable(folder.filePath("ours")), backup.get()), ERR_NONE);
            const Bytes sent =
                toBytes(ByteSpan(parts[0].octets).subspan(parts[0].layout.all.firstOctet() - 1));
            Problems problems;
            EXPECT_EQ(exportPdusAs(parts, *findPduExportFormat("gammu"), problems).has_value(),
                      userDataByGammu(*backup->SMS[0]) == sent)
                << characters << " behind " << filler + 3 << ": " << toHex(userDataByGammu(*backup->SMS[0]))
                << ' ' << toHex(sent);
            GSM_FreeSMSBackup(backup.get());
        }
    }
}

#else

TEST(GammuBackup, GoesThroughLibGammuAndBackUnchanged) {
    GTEST_SKIP() << "libGammu was not installed when the build was configured";
}

#endif

}  // namespace
}  // namespace ems::test
