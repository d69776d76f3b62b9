#include "widgets/editors/pixel/combo_boxes.h"

#include "core/platform/translation/language.h"
#include "widgets/editors/pixel/pixel_commands.h"

#include <QComboBox>

namespace ems::ui::pixel {

namespace {

// E.7 has four bits for each.
constexpr int kDelayStepMs = 100;
constexpr int kLongestDelayMs = 1600;
constexpr int kMaxRepeats = 15;
constexpr int kHandsetDelay = -1;

struct ComboProperty {
    std::vector<int> values;
    std::function<QString(int)> text;
    std::function<int(const PixelState&)> get;
    std::function<void(int)> set;
    bool needsFrames = false;
};

QComboBox* makeChoice(PixelDocument& document, const ComboProperty& property) {
    auto* box = new QComboBox;
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(20);
    for (const int value : property.values)
        box->addItem(property.text(value), value);
    const auto syncWithState = [box, &document, property] {
        // A value that the standard cannot code is shown, and kept, as it came.
        const int value = property.get(document.state());
        if (box->findData(value) < 0)
            box->addItem(property.text(value), value);
        box->setCurrentIndex(box->findData(value));
        box->setEnabled(!property.needsFrames || document.state().frameCount() > 1);
    };
    QObject::connect(&document, &PixelDocument::changed, box, syncWithState);
    QObject::connect(box, &QComboBox::activated, box, [box, property, syncWithState] {
        property.set(box->currentData().toInt());
        syncWithState();
    });
    syncWithState();
    return box;
}

}  // namespace

QComboBox* makeDepthChoice(PixelDocument& document, PixelCommands& commands) {
    const auto text = [](int bits) {
        const QString name = translated(nameOf(static_cast<Depth>(bits)));
        return name.left(1).toUpper() + name.mid(1);
    };
    return makeChoice(document, {{std::to_underlying(Depth::Mono), std::to_underlying(Depth::Gray),
                                  std::to_underlying(Depth::Color)},
                                 text,
                                 [](const PixelState& state) { return std::to_underlying(state.depth()); },
                                 [&commands](int bits) { commands.setDepth(static_cast<Depth>(bits)); }});
}

QComboBox* makeDelayChoice(PixelDocument& document, PixelCommands& commands) {
    ComboProperty delay{.values = {kHandsetDelay},
                        .text =
                            [](int ms) {
                                return ms == kHandsetDelay ? PixelCommands::tr("Handset's pace")
                                                           : PixelCommands::tr("%1 ms").arg(ms);
                            },
                        .get = [](const PixelState& state) { return state.delayMs.value_or(kHandsetDelay); },
                        .set =
                            [&commands](int ms) {
                                commands.setDelay(ms == kHandsetDelay ? std::nullopt : std::optional(ms));
                            },
                        .needsFrames = true};
    for (int ms = kDelayStepMs; ms <= kLongestDelayMs; ms += kDelayStepMs)
        delay.values.push_back(ms);
    return makeChoice(document, delay);
}

QComboBox* makeRepeatChoice(PixelDocument& document, PixelCommands& commands) {
    ComboProperty repeat{.text =
                             [](int times) {
                                 return times == 0 ? PixelCommands::tr("For ever")
                                                   : PixelCommands::tr("%n time(s)", nullptr, times);
                             },
                         .get = [](const PixelState& state) { return state.repeat; },
                         .set = [&commands](int times) { commands.setRepeat(times); },
                         .needsFrames = true};
    for (int times = 0; times <= kMaxRepeats; ++times)
        repeat.values.push_back(times);
    return makeChoice(document, repeat);
}

}  // namespace ems::ui::pixel
