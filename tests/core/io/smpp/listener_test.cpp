#include "core/io/smpp/listener.h"
#include "core/sms/wrappers/smpp_receipt.h"
#include "tests/support/content.h"
#include "tests/support/smpp_peers.h"

#include <QTest>

#include <random>

namespace ems::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class SmppListening : public testing::Test {
protected:
    SmppListening() {
        QObject::connect(&listener, &smpp::Listener::received,
                         [this](const RawPdu& pdu) { pdus.push_back(pdu); });
        QObject::connect(&listener, &smpp::Listener::notice,
                         [this](const Problem& each) { notices.push_back(each); });
    }

    static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 60'000);
    }

    WireSocket connectPeer() {
        if (!listener.isListening()) {
            EXPECT_TRUE(listener.listen(settings));
        }
        return WireSocket::connectTo(listener.endpoint().port);
    }

    /// A PDU with the command 0 if the connection ends first.
    static WirePdu next(WireSocket& peer) {
        std::optional<WirePdu> pdu;
        EXPECT_TRUE(eventually([&] { return pdu || (pdu = peer.read()) || peer.isClosed(); }));
        return pdu.value_or(WirePdu{});
    }

    static WirePdu ask(WireSocket& peer, const WirePdu& request) {
        peer.write(request.octets());
        return next(peer);
    }

    WireSocket boundPeer(std::uint32_t command = 2, const std::string& systemId = "gw") {
        WireSocket peer = connectPeer();
        EXPECT_EQ(ask(peer, bindPdu(command, systemId, settings.password)).command, 0x8000'0000 | command);
        return peer;
    }

    /// Waits until the peer is dropped, and returns all that was said about peers.
    std::string dropOf(WireSocket& peer) const {
        while (next(peer).command != 0) {
        }
        return problemTextOf(notices);
    }

    std::vector<RawPdu> pdus;
    Problems notices;
    smpp::ListenerSettings settings;
    smpp::Listener listener;
};

TEST_F(SmppListening, AnswersWithTheOctetsOfTheStandard) {
    WireSocket peer = connectPeer();
    EXPECT_EQ(listener.endpoint().host, "127.0.0.1");
    const auto hexAnswer = [&](const WirePdu& pdu) { return toHex(asBytes(ask(peer, pdu).octets())); };
    EXPECT_EQ(hexAnswer(submitSm(7, "55", "early")), "00000010800000040000000400000007");
    EXPECT_EQ(hexAnswer(bindPdu(9, "gw", "any")),
              "00000022800000090000000000000001656D732D636F6D706F736572000210000134");
    EXPECT_EQ(hexAnswer(bindPdu(2, "gw", "any")), "00000010800000020000000500000001");
    EXPECT_EQ(hexAnswer({0x15, 0, 2, {}}), "00000010800000150000000000000002");
    EXPECT_EQ(hexAnswer({0x1234, 0, 3, {}}), "00000010800000000000000300000003");
    EXPECT_EQ(hexAnswer(submitSm(4, "55", "Hi")), "000000128000000400000000000000043100");
    EXPECT_EQ(hexAnswer({6, 0, 5, {}}), "00000010800000060000000000000005");
    EXPECT_THAT(dropOf(peer), testing::Not(HasSubstr("Dropped")));
    ASSERT_EQ(pdus.size(), 1U);
    EXPECT_EQ(readRawPdu(pdus[0]).pdu.value().head.address.value, "55");
}

TEST_F(SmppListening, AnAddressThatOthersCanReachNeedsAPassword) {
    for (const char* host : {"0.0.0.0", "::", "192.0.2.1", "::ffff:0.0.0.0"})
        EXPECT_EQ(validate(smpp::ListenerSettings{{host, 0}}).error().id, "smpp-password-needed") << host;
    for (const char* host : {"", "localhost", "127.0.0.2", "::1"})
        EXPECT_TRUE(validate(smpp::ListenerSettings{{host, 0}})) << host;
    EXPECT_TRUE(validate(smpp::ListenerSettings{{"0.0.0.0", 0}, "secret"}));
    EXPECT_EQ(listener.listen({{"not an address", 0}, "secret"}).error().id, "smpp-address");
}

TEST_F(SmppListening, SaysThatThePortIsTaken) {
    const FakeServiceCenter other;
    EXPECT_EQ(listener.listen({{{}, other.port()}}).error().id, "cannot-listen");
}

TEST_F(SmppListening, AWrongPasswordEndsTheConnection) {
    settings.password = "secret";
    for (const char* guess : {"", "secre", "secretsecret", "Secret"}) {
        WireSocket peer = connectPeer();
        peer.write(bindPdu(2, "gw\x1B", guess).octets() + bindPdu(2, "gw", "secret").octets() +
                   submitSm(2, "1", "a").octets());
        EXPECT_EQ(next(peer).status, 0x0EU);
        EXPECT_THAT(dropOf(peer), HasSubstr("“gw␛” gave a wrong password"));
    }
    EXPECT_THAT(problemTextOf(notices), testing::Not(HasSubstr("ecre")));
    EXPECT_TRUE(pdus.empty());
    WireSocket peer = boundPeer();
    EXPECT_EQ(ask(peer, submitSm(2, "1", "a")).status, 0U);
}

TEST_F(SmppListening, DropsAFaultyPeerAndServesTheOthers) {
    settings.times.pdu = 50ms;
    WireSocket good = boundPeer();
    const std::string bind = bindPdu(2, "bad", "").octets();
    for (const auto& [octets, reason] : std::vector<std::pair<std::string, std::string>>{
             {"GET / HTTP/1.1\r\n\r\n", "1195725856 octets"},
             {std::string("\0\0\0\x0F", 4), "15 octets"},
             {bind + std::string("\0\1\x11\x71", 4), "70001 octets"},
             {bind + submitSm(2, "1", "slow").octets().substr(0, 20), "did not finish a PDU"},
             {WirePdu{2, 0, 1, "no end"}.octets(), "bind is malformed"},
             {WirePdu{0x77, 0, 1, {}}.octets(), "0x00000077 in place of a bind"},
             {bind + WirePdu{4, 0, 2, "short"}.octets(), "submit_sm is malformed"}}) {
        notices.clear();
        WireSocket bad = connectPeer();
        bad.write(octets);
        EXPECT_THAT(dropOf(bad), HasSubstr(reason));
        EXPECT_EQ(ask(good, submitSm(2, "1", "a")).command, 0x8000'0004U);
    }
    EXPECT_EQ(pdus.size(), 7U);
}

TEST_F(SmppListening, DropsAPeerThatDoesNotBind) {
    settings.times.bind = 50ms;
    WireSocket idle = connectPeer();
    EXPECT_THAT(dropOf(idle), HasSubstr("bind was not completed"));
}

TEST_F(SmppListening, DropsAPeerThatDoesNotAnswer) {
    settings.times.silence = 50ms;
    WireSocket silent = boundPeer();
    EXPECT_EQ(next(silent).command, 0x15U);
    EXPECT_THAT(dropOf(silent), HasSubstr("did not answer enquire_link"));
}

TEST_F(SmppListening, DropsAPeerThatDoesNotRead) {
    const WireSocket deaf = boundPeer(9);
    // Each is answered with a receipt of several times its size.
    const std::string request = submitSm(2, "1", "a", {}, true).octets();
    QObject::disconnect(&listener, &smpp::Listener::received, nullptr, nullptr);
    for (int round = 0; round < 100'000 && listener.boundPeers() > 0; ++round) {
        for (int count = 0; count < 100; ++count)
            deaf.write(request);
        QCoreApplication::processEvents();
    }
    EXPECT_THAT(problemTextOf(notices), HasSubstr("does not read"));
}

TEST_F(SmppListening, IdlePeersDoNotKeepOutOneThatBinds) {
    settings.times.bind = 10min;
    std::vector<WireSocket> peers;
    peers.reserve(smpp::Listener::kMaxPeers);
    peers.push_back(boundPeer());
    while (peers.size() < smpp::Listener::kMaxPeers) {
        peers.push_back(connectPeer());
        QCoreApplication::processEvents();
    }
    WireSocket late = boundPeer();
    EXPECT_THAT(dropOf(peers[1]), HasSubstr("the limit is 64"));
    EXPECT_EQ(ask(late, submitSm(2, "1", "a")).command, 0x8000'0004U);
    EXPECT_EQ(ask(peers[0], submitSm(2, "1", "a")).command, 0x8000'0004U);
}

TEST_F(SmppListening, SendsAReceiptToTheReceiverOfTheSameAccount) {
    WireSocket stranger = boundPeer(1, "other");
    WireSocket receiver = boundPeer(1);
    WireSocket transmitter = boundPeer(2);
    EXPECT_EQ(ask(receiver, submitSm(2, "55", "a")).status, 4U);
    ask(transmitter, submitSm(2, "55", "no receipt"));
    EXPECT_EQ(ask(transmitter, submitSm(3, "55", "a", {}, true)).body, std::string("2\0", 2));
    const WirePdu receipt = next(receiver);
    EXPECT_EQ(receipt.command, 5U);
    EXPECT_THAT(receipt.body, testing::AllOf(HasSubstr("id:2 "), HasSubstr("stat:DELIVRD")));
    EXPECT_FALSE(stranger.read());
}

TEST_F(SmppListening, AcceptsNothingAfterStoppingAndThenUnbinds) {
    settings.times.unbind = 50ms;
    WireSocket peer = boundPeer();
    QObject::connect(&listener, &smpp::Listener::received, &listener, &smpp::Listener::stop);
    int stops = 0;
    QObject::connect(&listener, &smpp::Listener::stopped, [&stops] { ++stops; });
    peer.write(submitSm(2, "1", "a").octets() + submitSm(3, "1", "b").octets());
    EXPECT_EQ(next(peer).status, 0U);
    EXPECT_EQ(next(peer).status, 0x14U);
    EXPECT_EQ(next(peer).command, 6U);
    EXPECT_TRUE(eventually([&stops] { return stops == 1; }));
    EXPECT_EQ(pdus.size(), 1U);
}

TEST(SmppFrames, AreTheSameHoweverTheStreamIsCut) {
    std::mt19937 random(7);
    std::vector<std::string> sent;
    std::string stream;
    for (std::uint32_t sequence = 1; sequence <= 200; ++sequence) {
        sent.push_back(WirePdu{4, 0, sequence, std::string(random() % 3 * (random() % 300), 'x')}.octets());
        stream += sent.back();
    }
    for (const std::size_t maxPiece : {1U, 7U, 5000U}) {
        smpp::FrameReader reader;
        std::vector<std::string> read;
        for (std::size_t start = 0, size = 0; start < stream.size(); start += size) {
            size = 1 + random() % maxPiece;
            reader.add(asBytes(std::string_view(stream).substr(start, size)));
            while (const auto frame = reader.next().value())
                read.emplace_back(asText(frame->octets));
        }
        EXPECT_EQ(read, sent);
        EXPECT_FALSE(reader.isWithinPdu());
    }
}

TEST(LiveGrouping, DeliversEachMessageWithItsLastPartHoweverOftenItComes) {
    std::vector<std::size_t> firsts;
    PduGrouper grouper({.message = [&](const PduGroup& group) { firsts.push_back(group.first); }},
                       PduGrouper::Repeats::NewMessages);
    const auto add = [&](const char* pdu) { grouper.add(readPdu(*fromHex(pdu))); };
    for (std::size_t round = 0; round < 3; ++round) {
        add("0041000181F100040705000307020241");
        add("0041000181F100040705000307020241");
        EXPECT_EQ(firsts.size(), round);
        add("0041000181F100040705000307020142");
        EXPECT_EQ(firsts.size(), round + 1);
    }
    grouper.advanceTo(2 * PduGrouper::kDuplicateWindow);
    grouper.finish();
    EXPECT_THAT(firsts, testing::ElementsAre(0, 3, 6));
}

}  // namespace
}  // namespace ems::test
