#include "core/media/audio/playback/player.h"
#include "tests/core/media/audio/synthesis/recording.h"
#include "tests/support/files.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#include <QThread>

#include <gmock/gmock.h>

#include <random>

namespace ems::audio {
namespace {

using testing::ElementsAre;
using State = AudioPlayer::State;

constexpr int kPatienceMs = 20000;

class Playing : public testing::Test {
protected:
    Playing() {
        QObject::connect(&player, &AudioPlayer::finished, [this] { ++finishes; });
        QObject::connect(&player, &AudioPlayer::stateChanged,
                         [this](State state) { states.push_back(state); });
        QObject::connect(&player, &AudioPlayer::progressed, [this](int ms) { position = ms; });
        QObject::connect(&player, &AudioPlayer::problem,
                         [this](const Problem& met) { problems.push_back(met.id); });
        QObject::connect(
            &player, &AudioPlayer::switchesChanged, [this](bool led, bool vibration, bool backlight) {
                switches.push_back({led ? 'L' : '-', vibration ? 'V' : '-', backlight ? 'B' : '-'});
            });
    }

    bool finishesInTime(int count = 1) const {
        return QTest::qWaitFor([&] { return finishes == count; }, kPatienceMs);
    }

    bool reaches(int ms) const {
        return QTest::qWaitFor([&] { return position >= ms; }, kPatienceMs);
    }

    QTemporaryDir folder;
    int finishes = 0;
    int position = -1;
    std::vector<State> states;
    std::vector<std::string_view> problems;
    std::vector<std::string> switches;
    AudioPlayer player;
};

TEST_F(Playing, StartsNoThreadUntilItIsNeeded) {
    player.setVolume(0.5);
    player.setSoundFont({});
    player.pause();
    player.resume();
    player.stop();
    EXPECT_EQ(player.findChild<QThread*>(), nullptr);
    EXPECT_TRUE(states.empty());
    player.prepare();
    EXPECT_NE(player.findChild<QThread*>(), nullptr);
}

TEST_F(Playing, WithoutADeviceRunsThroughTheSoundInRealTime) {
    QElapsedTimer clock;
    clock.start();
    player.play(Melody{"MELODY:ledona2vibeonledoffa2backona2"});
    EXPECT_EQ(player.state(), State::Playing);
    ASSERT_TRUE(finishesInTime());
    EXPECT_GE(clock.elapsed(), 1600);
    EXPECT_EQ(position, 1600);
    EXPECT_THAT(problems, ElementsAre("no-audio-device"));
    EXPECT_THAT(states, ElementsAre(State::Playing, State::Stopped));
    EXPECT_THAT(switches, ElementsAre("L--", "-V-", "-VB", "---"));
}

TEST_F(Playing, AnEndlessRepeatGoesOnUntilStopped) {
    player.play(Melody{"MELODY:(ledona3ledoffvibeona3@0)"});
    ASSERT_TRUE(reaches(1600));
    player.stop();
    const int stoppedAt = position;
    QTest::qWait(100);
    EXPECT_EQ(position, stoppedAt);
    EXPECT_EQ(finishes, 0);
    EXPECT_EQ(player.state(), State::Stopped);
    EXPECT_GE(std::ranges::count(switches, "LV-"), 2);
    EXPECT_EQ(std::ranges::count(switches, "L--"), 1);
    EXPECT_EQ(switches.back(), "---");
}

TEST_F(Playing, PauseHoldsTheSound) {
    player.play(Melody{"MELODY:a1"});
    ASSERT_TRUE(reaches(0));
    player.pause();
    QTest::qWait(1300);
    EXPECT_LT(position, 1000);
    EXPECT_EQ(finishes, 0);
    player.resume();
    ASSERT_TRUE(finishesInTime());
    EXPECT_THAT(states, ElementsAre(State::Playing, State::Paused, State::Playing, State::Stopped));
}

TEST_F(Playing, AReplacedSoundDoesNotFinish) {
    player.play(Melody{"MELODY:a0"});
    ASSERT_TRUE(reaches(0));
    player.play(PredefinedSound{99});
    player.play(Melody{"MELODY:a3"});
    ASSERT_TRUE(finishesInTime());
    EXPECT_EQ(position, 350);
    EXPECT_THAT(problems, testing::Each("no-audio-device"));
    EXPECT_THAT(states, ElementsAre(State::Playing, State::Stopped));
}

TEST_F(Playing, AFailureIsToldAndThenFinishes) {
    int count = 0;
    for (const Media& media : std::vector<Media>{PredefinedSound{10}, Melody{"filler"}, Midi{}, VCard{}}) {
        player.play(media);
        EXPECT_EQ(finishes, count);
        ASSERT_TRUE(finishesInTime(++count));
    }
    player.setSoundFont(folder.filePath(QStringLiteral("missing.sf2")));
    player.play(PredefinedSound{0});
    ASSERT_TRUE(finishesInTime(++count));
    EXPECT_THAT(problems, ElementsAre("sound-reserved", "imelody-no-melody", "midi-no-header", "not-a-sound",
                                      "soundfont-missing"));
}

TEST_F(Playing, ASoundThatEndsDuringAPauseFinishesOnResuming) {
    player.play(PredefinedSound{10});
    player.pause();
    ASSERT_TRUE(QTest::qWaitFor([this] { return !problems.empty(); }, kPatienceMs));
    QTest::qWait(50);
    EXPECT_EQ(finishes, 0);
    player.resume();
    EXPECT_TRUE(finishesInTime());
}

TEST_F(Playing, CanBeDestroyedAtAnyMoment) {
    std::mt19937 random(4);
    int late = 0;
    for (int round = 0; round < 12; ++round) {
        auto doomed = std::make_unique<AudioPlayer>();
        QObject::connect(doomed.get(), &AudioPlayer::progressed, &player, [&] { late += doomed ? 0 : 1; });
        doomed->play(Melody{"MELODY:(a5@0)"});
        QTest::qWait(static_cast<int>(random() % 20) * round);
        if (round % 3 == 0)
            doomed->pause();
        doomed.reset();
        QCoreApplication::processEvents();
    }
    EXPECT_EQ(late, 0);
}

/// Has a PulseAudio server of its own, with a sink that plays to nowhere.
class PlayingToAServer : public Playing {
protected:
    void SetUp() override {
        if (QStandardPaths::findExecutable("pulseaudio").isEmpty() ||
            QStandardPaths::findExecutable("parec").isEmpty())
            GTEST_SKIP() << "pulseaudio and parec are not installed";
        qputenv("PULSE_SERVER", "unix:" + socket.toLocal8Bit());
        auto environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"})
            environment.insert(name, folder.path());
        environment.insert("DBUS_SESSION_BUS_ADDRESS", "disabled:");
        for (QProcess* process : {&server, &recorder})
            process->setProcessEnvironment(environment);
    }

    void TearDown() override { stopServer(); }

    void startServer() {
        server.start("pulseaudio", {"-n", "--exit-idle-time=20", "-L", "module-null-sink rate=44100", "-L",
                                    "module-native-protocol-unix auth-anonymous=1 socket=" + socket});
        ASSERT_TRUE(QTest::qWaitFor([&] { return QFile::exists(socket); }, kPatienceMs));
        recorder.start("parec",
                       {"-d", "null.monitor", "--format=s16le", "--rate=44100", "--latency-msec=20"});
        ASSERT_TRUE(recorder.waitForReadyRead(kPatienceMs));
    }

    /// Returns what the server has played, without the pauses and the gaps that a busy machine leaves.
    test::Recording stopServer() {
        for (QProcess* process : {&recorder, &server}) {
            process->terminate();
            process->waitForFinished();
        }
        const QByteArray pcm = recorder.isOpen() ? recorder.readAllStandardOutput() : QByteArray();
        auto sound = test::Recording::ofPcm(asBytes(std::string_view(pcm.constData(), pcm.size())));
        const auto silence =
            std::ranges::unique(sound.samples, [](double a, double b) { return a == 0 && b == 0; });
        sound.samples.erase(silence.begin(), silence.end());
        return sound;
    }

    const QString socket = folder.filePath("native");
    QProcess server;
    QProcess recorder;
};

TEST_F(PlayingToAServer, IsHeardAtItsPitchLengthAndVolume) {
    startServer();
    player.play(Melody{"STYLE:S1\nMELODY:a1*3a1"});
    ASSERT_TRUE(finishesInTime());
    player.setVolume(0.5);
    player.play(Melody{"STYLE:S1\nMELODY:*5a1"});
    position = 0;
    ASSERT_TRUE(reaches(300));
    player.pause();
    QTest::qWait(500);
    player.resume();
    ASSERT_TRUE(finishesInTime(2));
    EXPECT_THAT(problems, ElementsAre());

    const test::Recording sound = stopServer();
    ASSERT_NEAR(sound.seconds(), 3.05, 0.15);
    EXPECT_NEAR(sound.part(0.2, 0.8).pitch(), 880, 5);
    EXPECT_NEAR(sound.part(1.2, 1.8).pitch(), 440, 5);
    EXPECT_NEAR(sound.part(2.6, 2.9).pitch(), 1760, 10);
    EXPECT_NEAR(sound.part(0.2, 0.8).level() - sound.part(2.6, 2.9).level(), 12, 2);
}

TEST_F(PlayingToAServer, IsHeardAgainAfterTheServerWasAwayForSeconds) {
    startServer();
    player.play(Melody{"MELODY:(a3@0)"});
    ASSERT_TRUE(reaches(200));
    stopServer();
    ASSERT_TRUE(reaches(5200));
    player.play(Melody{"MELODY:a4"});
    ASSERT_TRUE(finishesInTime());
    EXPECT_THAT(problems, ElementsAre("audio-device-lost", "no-audio-device"));

    problems.clear();
    int devicesOpened = 0;
    QObject::connect(&player, &AudioPlayer::deviceOpened, [&] { ++devicesOpened; });
    startServer();
    player.play(Melody{"STYLE:S1\nMELODY:a1"});
    ASSERT_TRUE(finishesInTime(2));
    EXPECT_THAT(problems, ElementsAre());
    EXPECT_EQ(devicesOpened, 1);
    EXPECT_NEAR(stopServer().part(0.2, 0.8).pitch(), 880, 5);
}

TEST_F(PlayingToAServer, ResumesOnAServerThatWasRestartedDuringThePause) {
    startServer();
    player.play(Melody{"STYLE:S1\nMELODY:a0"});
    ASSERT_TRUE(reaches(100));
    player.pause();
    QTest::qWait(200);
    stopServer();
    startServer();
    player.resume();
    ASSERT_TRUE(finishesInTime());
    EXPECT_THAT(problems, ElementsAre());
    EXPECT_NEAR(stopServer().part(0.2, 0.8).pitch(), 880, 5);
}

TEST_F(PlayingToAServer, AServerThatNeverAnswersCountsAsNoDevice) {
    startServer();
    const QString id = QString::number(server.processId());
    ASSERT_EQ(QProcess::execute("sh", {"-c", "kill -STOP " + id}), 0);
    player.play(Melody{"MELODY:a4"});
    EXPECT_TRUE(finishesInTime());
    EXPECT_THAT(problems, ElementsAre("no-audio-device"));
    QProcess::execute("sh", {"-c", "kill -CONT " + id});
}

}  // namespace
}  // namespace ems::audio
