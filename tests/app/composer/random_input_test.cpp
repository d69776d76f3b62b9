// Random keys and clicks in the main window and in each editor (docs/hardening.md).
#include "core/io/json/document.h"
#include "tests/app/composer/files_fixture.h"
#include "tests/app/composer/random_input.h"
#include "tests/support/files.h"

namespace ems::ui {
namespace {

struct RandomInputCase {
    const char* name;
    const char* windowClass;
    const char* menuItem = nullptr;  ///< Opens that window.
    const char* example = nullptr;   ///< Is opened first, with its last object selected.
};

int numberFromEnvironment(const char* name, int otherwise) {
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : otherwise;
}

QStringList sampleFiles() {
    QStringList paths;
    for (const char* folder : {"examples", "tests/fuzz/seeds/log", "tests/fuzz/seeds/card",
                               "tests/fuzz/seeds/imelody", "docs/images"})
        for (const auto& file : test::filesIn(test::sourcePath(folder)))
            paths << QString::fromStdString(file.string());
    return paths;
}

class WithRandomInput : public ComposerWithFiles, public testing::WithParamInterface<RandomInputCase> {
protected:
    void SetUp() override {
        ComposerWithFiles::SetUp();
        if (GetParam().example)
            m_example = readDocument(test::contentsOf(test::sourcePath(GetParam().example)), {}).message;
    }

    void openEditor() {
        if (m_example) {
            const auto isObject = [](const ContentItem& item) {
                return std::holds_alternative<Object>(item);
            };
            auto backwards = m_example->content | std::views::reverse;
            load({.content = {*std::ranges::find_if(backwards, isObject)}});
            editor().select({0, 1});
        }
        choose(GetParam().menuItem);
    }

private:
    std::optional<Message> m_example;
};

TEST_P(WithRandomInput, TheMessageCanStillBeSavedAndUndone) {
    const int steps = numberFromEnvironment("EMS_RANDOM_STEPS", 200);
    RandomInput input(window, numberFromEnvironment("EMS_RANDOM_SEED", 0), sampleFiles());
    input.run(steps, GetParam().menuItem ? [this] { openEditor(); } : std::function<void()>());
    EXPECT_GT(input.stepsIn(GetParam().windowClass), steps / 20);

    const Message message = messageDocument().message();
    const ParsedDocument saved = readDocument(writeDocument(message), {});
    EXPECT_FALSE(hasError(saved.problems));
    EXPECT_EQ(writeDocument(saved.message), writeDocument(message));

    int undone = 0;
    for (; messageDocument().canUndo(); ++undone)
        messageDocument().undo();
    for (; undone > 0; --undone)
        messageDocument().redo();
    EXPECT_EQ(writeDocument(messageDocument().message()), writeDocument(message));
}

INSTANTIATE_TEST_SUITE_P(
    Windows, WithRandomInput,
    testing::Values(RandomInputCase{"Main", "MainWindow"},
                    RandomInputCase{"Picture", "PixelEditor", "Draw a Picture…"},
                    RandomInputCase{"Animation", "PixelEditor", "Edit…", "examples/heartbeat.ems.json"},
                    RandomInputCase{"PictureImport", "PictureImportDialog", "Crop, Resize or Reduce…",
                                    "examples/cat.ems.json"},
                    RandomInputCase{"NewDrawing", "DrawingEditor", "Vector Drawing…"},
                    RandomInputCase{"Drawing", "DrawingEditor", "Edit…", "examples/windmill.ems.json"},
                    RandomInputCase{"Handwriting", "GlyphPad", "Handwriting…"},
                    RandomInputCase{"Melody", "MelodyEditor", "Write a Melody…"},
                    RandomInputCase{"Midi", "MidiPanel", "Edit…", "examples/waltz.ems.json"},
                    RandomInputCase{"Contact", "CardEditor", "Contact…"},
                    RandomInputCase{"Event", "CardEditor", "Event…"},
                    RandomInputCase{"Link", "LinkDialog", "Link…"},
                    RandomInputCase{"PredefinedSound", "PredefinedPicker", "Predefined Sound…"},
                    RandomInputCase{"Options", "EnvelopeDialog", "Options…"},
                    RandomInputCase{"HeaderAndBody", "HeaderAndBodyDialog", "Open Header and Body…"}),
    [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace ems::ui
