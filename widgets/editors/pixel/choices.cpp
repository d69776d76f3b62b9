#include "widgets/editors/pixel/choices.h"

#include "core/platform/translation/language.h"
#include "widgets/editors/pixel/commands.h"

#include <QComboBox>

namespace ems::ui::pixel {

namespace {

// E.7 has four bits for each.
constexpr int kDelayStepMs = 100;
constexpr int kLongestDelayMs = 1600;
constexpr int kMostRepeats = 15;
constexpr int kOwnPace = -1;

struct Property {
    std::vector<int> values;
    std::function<QString(int)> text;
    std::function<int(const Sheet&)> get;
    std::function<void(int)> set;
    bool needsFrames = false;
};

QComboBox* makeChoice(Document& document, const Property& property) {
    auto* box = new QComboBox;
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(20);
    for (const int value : property.values)
        box->addItem(property.text(value), value);
    const auto follow = [box, &document, property] {
        // A value that the standard cannot code is shown, and kept, as it came.
        const int value = property.get(document.sheet());
        if (box->findData(value) < 0)
            box->addItem(property.text(value), value);
        box->setCurrentIndex(box->findData(value));
        box->setEnabled(!property.needsFrames || document.sheet().frameCount() > 1);
    };
    QObject::connect(&document, &Document::changed, box, follow);
    QObject::connect(box, &QComboBox::activated, box, [box, property, follow] {
        property.set(box->currentData().toInt());
        follow();
    });
    follow();
    return box;
}

}  // namespace

QComboBox* makeDepthChoice(Document& document, Commands& commands) {
    const auto text = [](int bits) {
        const QString name = translated(nameOf(static_cast<Depth>(bits)));
        return name.left(1).toUpper() + name.mid(1);
    };
    return makeChoice(document, {{std::to_underlying(Depth::Mono), std::to_underlying(Depth::Gray),
                                  std::to_underlying(Depth::Color)},
                                 text,
                                 [](const Sheet& sheet) { return std::to_underlying(sheet.depth()); },
                                 [&commands](int bits) { commands.setDepth(static_cast<Depth>(bits)); }});
}

QComboBox* makeDelayChoice(Document& document, Commands& commands) {
    Property delay{
        .values = {kOwnPace},
        .text =
            [](int ms) {
                return ms == kOwnPace ? Commands::tr("Handset's pace") : Commands::tr("%1 ms").arg(ms);
            },
        .get = [](const Sheet& sheet) { return sheet.delayMs.value_or(kOwnPace); },
        .set = [&commands](int ms) { commands.setDelay(ms == kOwnPace ? std::nullopt : std::optional(ms)); },
        .needsFrames = true};
    for (int ms = kDelayStepMs; ms <= kLongestDelayMs; ms += kDelayStepMs)
        delay.values.push_back(ms);
    return makeChoice(document, delay);
}

QComboBox* makeRepeatChoice(Document& document, Commands& commands) {
    Property repeat{.text =
                        [](int times) {
                            return times == 0 ? Commands::tr("For ever")
                                              : Commands::tr("%n time(s)", nullptr, times);
                        },
                    .get = [](const Sheet& sheet) { return sheet.repeat; },
                    .set = [&commands](int times) { commands.setRepeat(times); },
                    .needsFrames = true};
    for (int times = 0; times <= kMostRepeats; ++times)
        repeat.values.push_back(times);
    return makeChoice(document, repeat);
}

}  // namespace ems::ui::pixel
