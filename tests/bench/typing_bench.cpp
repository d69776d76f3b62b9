// From a key press to the repainted editor, preview, segments and fields, in the real window.
#include "app/composer/main_window.h"
#include "app/composer/workspace.h"
#include "widgets/editor/message_editor.h"

#include <QApplication>
#include <QTest>

#include <benchmark/benchmark.h>

namespace ems::ui {
namespace {

Content proseOf(std::int64_t segments) {
    Content content{Object{Picture{Bitmap(16, 16, Depth::Mono)}}, Object{PredefinedAnimation{1}}};
    std::u16string text;
    while (std::ssize(text) < (segments - 1) * 153)
        text += u"Some words. ";
    appendText(content, text, {});
    return content;
}

void typeAKey(benchmark::State& state) {
    MainWindow window;
    window.resize(1280, 720);
    window.show();
    Composition& composition = window.workspace().composition();
    composition.load(Message{.content = proseOf(state.range(0))});
    state.counters["segments"] =
        static_cast<double>(composition.currentPresentation()->received->parts.size());
    QApplication::processEvents();
    bool typed = false;
    while (state.KeepRunning()) {
        QTest::keyClick(&window.workspace().editor(),
                        std::exchange(typed, !typed) ? Qt::Key_Backspace : Qt::Key_A);
        composition.currentPresentation();
        QApplication::processEvents();
    }
}
BENCHMARK(typeAKey)->Arg(10)->Arg(255)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace ems::ui
