#include "widgets/editors/pixel/combo_boxes.h"

#include "core/platform/translation/language.h"
#include "widgets/editors/pixel/pixel_commands.h"
#include "widgets/editors/pixel/pixel_editor.h"

#include <algorithm>
#include <ranges>

namespace ems::ui::pixel {

namespace {

constexpr int kHandsetDelay = -1;

QComboBox* addChoice(FormBuilder& form, const QString& label, const std::vector<int>& values,
                     const std::function<QString(int)>& text, const ValueBinding<int>& binding) {
    auto* box = new QComboBox;
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(20);
    for (const int value : values)
        box->addItem(text(value), value);
    const auto index = [box, text, get = binding.get] {
        // A value that the standard cannot code is shown, and kept, as it came.
        if (box->findData(get()) < 0)
            box->addItem(text(get()), get());
        return box->findData(get());
    };
    const auto choose = [box, set = binding.set](int row) { set(box->itemData(row).toInt()); };
    return form.addRow(label, form.context().bindIndex(box, {index, choose}));
}

QString depthText(int bits) {
    const QString name = translated(nameOf(static_cast<Depth>(bits)));
    return name.left(1).toUpper() + name.mid(1);
}

QString delayText(int ms) {
    return ms == kHandsetDelay ? PixelCommands::tr("Handset's pace") : PixelCommands::tr("%1 ms").arg(ms);
}

QString repeatText(int times) {
    return times == 0 ? PixelCommands::tr("For ever") : PixelCommands::tr("%n time(s)", nullptr, times);
}

}  // namespace

void addDepthRow(FormBuilder& form, const PixelDocument& document, PixelCommands& commands) {
    addChoice(
        form, PixelEditor::tr("&Depth"),
        {std::to_underlying(Depth::Mono), std::to_underlying(Depth::Gray), std::to_underlying(Depth::Color)},
        depthText,
        {[&document] { return std::to_underlying(document.state().depth()); },
         [&commands](int bits) { commands.setDepth(static_cast<Depth>(bits)); }});
}

void addTimingRows(FormBuilder& form, PixelDocument& document) {
    std::vector delays{kHandsetDelay};
    for (int ms = kDelayStepMs; ms <= kMaxDelayMs; ms += kDelayStepMs)
        delays.push_back(ms);
    const auto setDelay = [&document](int ms) {
        const auto delayMs = ms == kHandsetDelay ? std::nullopt : std::optional(ms);
        document.edit(
            PixelEditor::tr("Change Delay"), [&](PixelState& state) { state.delayMs = delayMs; },
            UndoMerge::Continuous);
    };
    QComboBox* delay =
        addChoice(form, PixelEditor::tr("De&lay"), delays, delayText,
                  {[&document] { return document.state().delayMs.value_or(kHandsetDelay); }, setDelay});
    delay->setToolTip(PixelEditor::tr("How long each frame shows. Basic EMS has only the handset's pace."));
    std::vector<int> repeats(kMaxRepeat + 1);
    std::ranges::copy(std::views::iota(0, kMaxRepeat + 1), repeats.begin());
    const auto setRepeat = [&document](int times) {
        document.edit(
            PixelEditor::tr("Change Repeat"), [&](PixelState& state) { state.repeat = times; },
            UndoMerge::Continuous);
    };
    QComboBox* repeat = addChoice(form, PixelEditor::tr("&Repeat"), repeats, repeatText,
                                  {[&document] { return document.state().repeat; }, setRepeat});
    for (QComboBox* box : {delay, repeat})
        form.context().onRefresh(box,
                                 [box, &document] { box->setEnabled(document.state().frameCount() > 1); });
}

}  // namespace ems::ui::pixel
