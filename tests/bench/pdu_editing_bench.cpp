// The tester's bench in the real window: a long log, and edits by hand.
#include "app/composer/main_window.h"
#include "app/composer/workspace.h"
#include "core/platform/files/files.h"
#include "tests/bench/typed_messages.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QApplication>
#include <QLineEdit>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QThread>

#include <benchmark/benchmark.h>

namespace ems::ui {
namespace {

constexpr int kListedMessages = 50'000;

void runUntil(const std::function<bool()>& done) {
    while (!done()) {
        QApplication::processEvents();
        QThread::usleep(100);
    }
    QApplication::processEvents();
}

/// A window, and a log with a message of its own in each PDU.
struct WindowWithLog {
    WindowWithLog() {
        std::string log;
        for (int number = 0; number < kListedMessages; ++number) {
            const QString text = QStringLiteral("Your code is #%1; it holds for ten minutes.").arg(number);
            log +=
                toHex(planMessage({.content = {TextRun{text.toStdU16String(), {}}}}).segments[0].pdu) + '\n';
        }
        writeFile(folder.filePath("log"), asBytes(log)).value();
        window.resize(1280, 720);
        window.show();
    }

    void waitForRows(int rows) {
        const auto* model = window.workspace().messages().findChild<QTableView*>()->model();
        runUntil([&] { return model->rowCount() == rows; });
    }

    void open() {
        window.workspace().messages().setLog(nullptr);
        window.open(folder.filePath("log"));
        waitForRows(kListedMessages);
    }

    QTemporaryDir folder;
    MainWindow window;
};

void listFiftyThousandMessages(benchmark::State& state) {
    WindowWithLog opened;
    while (state.KeepRunning())
        opened.open();
}
BENCHMARK(listFiftyThousandMessages)->Iterations(3)->Unit(benchmark::kMillisecond)->UseRealTime();

void searchFiftyThousandMessages(benchmark::State& state) {
    WindowWithLog opened;
    opened.open();
    auto* search = opened.window.workspace().messages().findChild<QLineEdit*>();
    for (bool rare = true; state.KeepRunning(); rare = !rare) {
        search->setText(rare ? "#49999;" : "minutes");
        opened.waitForRows(rare ? 1 : kListedMessages);
    }
}
BENCHMARK(searchFiftyThousandMessages)->Iterations(20)->Unit(benchmark::kMillisecond)->UseRealTime();

/// The UI thread's time from the second digit until all panes show the result.
void typeOctetByHand(benchmark::State& state) {
    MainWindow window;
    window.resize(1280, 720);
    window.show();
    Workspace& workspace = window.workspace();
    workspace.panes().setCurrentLayout(Layout::Inspect);
    workspace.document().load(state.range(0) == 10 ? bench::tenSegments() : bench::longestMessage(10));
    workspace.document().upToDateSnapshot();
    QTest::qWait(1000);  // The SoundFont loads.
    SegmentsView& view = workspace.segments().view();
    for (bool odd = true; state.KeepRunning(); odd = !odd) {
        state.PauseTiming();
        Q_EMIT view.picked({0, BitRange::ofOctets(2, 1)});
        QApplication::processEvents();
        state.ResumeTiming();
        QTest::keyClicks(&view, odd ? "AA" : "BB");
        QApplication::processEvents();
        workspace.document().upToDateSnapshot();
        QApplication::processEvents();
    }
}
BENCHMARK(typeOctetByHand)
    ->ArgName("segments")
    ->Arg(10)
    ->Arg(255)
    ->Iterations(20)
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace ems::ui
