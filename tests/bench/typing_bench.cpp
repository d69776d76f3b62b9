// From a key press to the repainted editor, preview, segments and fields, in the real window.
#include "app/composer/main_window.h"
#include "app/composer/workspace.h"
#include "tests/bench/typed_messages.h"
#include "widgets/panes/editor/message_editor.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>
#include <QThread>

#include <benchmark/benchmark.h>

namespace ems::ui {
namespace {

struct KeyTimes {
    std::vector<double> current;  ///< For each key, until all views show it.
    std::vector<double> held;     ///< For each key, the longest that the UI thread could not take another.
};

double millisecondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

double percentile(std::vector<double> times, std::size_t percent) {
    std::ranges::sort(times);
    return times[(times.size() - 1) * percent / 100];
}

/// Runs the event loop as a user's wait would, and times each turn of it but for its sleep.
void pressAndWait(Workspace& workspace, Qt::Key key, KeyTimes& times) {
    const SnapshotPtr::weak_type before = workspace.document().snapshot();
    QElapsedTimer total;
    QElapsedTimer turn;
    double held = 0;
    const auto timed = [&](auto work) {
        turn.start();
        work();
        held = std::max(held, millisecondsOf(turn));
    };
    total.start();
    timed([&] {
        QKeyEvent press(QEvent::KeyPress, key, {}, key == Qt::Key_A ? QStringLiteral("a") : QString());
        QApplication::sendEvent(&workspace.editor(), &press);
    });
    while (before.lock() == workspace.document().snapshot()) {
        timed([] { QApplication::processEvents(); });
        QThread::usleep(100);
    }
    timed([] { QApplication::processEvents(); });
    times.current.push_back(millisecondsOf(total));
    times.held.push_back(held);
}

/// A key within the text moves every later cut, and one at its end none.
void typeInto(benchmark::State& state, const Message& message, bool withinText) {
    MainWindow window;
    window.resize(1280, 720);
    window.show();
    Workspace& workspace = window.workspace();
    workspace.document().load(message);
    const std::size_t segments = workspace.document().upToDateSnapshot()->decoded->parts.size();
    if (segments == 0)
        return state.SkipWithError("the message cannot be sent");
    state.counters["segments"] = static_cast<double>(segments);
    if (const std::size_t middle = lengthOf(message.content) / 2; withinText)
        workspace.editor().select({middle, middle});
    QTest::qWait(1000);  // The SoundFont loads.
    KeyTimes times;
    while (state.KeepRunning())
        pressAndWait(workspace, times.held.size() % 2 == 0 ? Qt::Key_A : Qt::Key_Backspace, times);
    state.counters["current_p50_ms"] = percentile(times.current, 50);
    state.counters["current_p99_ms"] = percentile(times.current, 99);
    state.counters["held_p50_ms"] = percentile(times.held, 50);
    state.counters["held_max_ms"] = percentile(times.held, 100);
}

void typeAtTenSegments(benchmark::State& state) {
    typeInto(state, bench::tenSegments(), state.range(0) != 0);
}
BENCHMARK(typeAtTenSegments)
    ->ArgName("withinText")
    ->DenseRange(0, 1)
    ->Iterations(500)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

void typeWhileAdapting(benchmark::State& state) {
    // The text leaves the picture half of the budget, which is less than it takes as it is.
    Message message = bench::filledTo(4, {Object{PredefinedSound{3}}}, 0);
    message.content.emplace_back(Object{bench::colorRings(128)});
    message.options.profile = findProfile(state.range(0) != 0 ? "t610" : "extended");
    message.options.adapt = true;
    message.options.budget = 8;
    typeInto(state, message, true);
}
BENCHMARK(typeWhileAdapting)
    ->ArgName("forHandset")
    ->DenseRange(0, 1)
    ->Iterations(300)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

void typeAt255Segments(benchmark::State& state) {
    typeInto(state, bench::longestMessage(static_cast<int>(state.range(0))), state.range(1) != 0);
}
BENCHMARK(typeAt255Segments)
    ->ArgNames({"sentencesInParagraph", "withinText"})
    ->ArgsProduct({{10, 0}, {0, 1}})
    ->Iterations(100)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

}  // namespace
}  // namespace ems::ui
