#include "widgets/editors/picture_import/import_settings_panel.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/image.h"
#include "widgets/common/dialog_helpers.h"

#include <QFormLayout>
#include <QSlider>
#include <QStandardItemModel>

namespace ems::ui {

namespace {

using imaging::longerSideOf;
using imaging::withLongerSide;

constexpr std::array kImportDepths{Depth::Mono, Depth::Gray, Depth::Color};
constexpr std::array kImportDithers{imaging::Dither::None, imaging::Dither::Ordered,
                                    imaging::Dither::Diffusion};

QRect centeredSquareOf(const QRect& area) {
    const int side = std::min(area.width(), area.height());
    return {area.x() + (area.width() - side) / 2, area.y() + (area.height() - side) / 2, side, side};
}

}  // namespace

ImportSettingsPanel::ImportSettingsPanel(const imaging::SourceImage& source, QWidget* parent)
    : QWidget(parent), m_animated(source.frames.size() > 1) {
    m_presets = {{tr("Original size"), 0, {}},
                 {tr("Small picture, 16×16"), 16, 1},
                 {tr("Large picture, 32×32"), 32, 1}};
    if (m_animated) {
        m_presets.push_back({tr("Small animation, 8×8"), 8, 4});
        m_presets.push_back({tr("Large animation, 16×16"), 16, 4});
    }
    for (const int side : {48, 64, 96, 128, limits::kPictureSide})
        m_presets.push_back({tr("Within %1×%1").arg(side), side, {}});

    FormBuilder form(this, m_context);
    layout()->setContentsMargins({});
    addSizeRows(form);
    addToneRows(form);
    if (m_animated)
        addFramesRow(form, static_cast<int>(source.frames.size()));
    setFocusProxy(m_preset);
}

void ImportSettingsPanel::addSizeRows(FormBuilder& form) {
    QStringList names;
    for (const Preset& preset : m_presets)
        names << preset.name;
    m_preset =
        form.addComboBox(tr("&Size:"), names,
                         {[this] { return presetIndex(); }, [this](int index) { choose(m_presets[index]); }});
    m_preset->setPlaceholderText(tr("Custom"));
    m_preset->setToolTip(tr("The small and large sizes are those of basic EMS, which are black and white."));
    m_context.onRefresh(m_preset, [this] {
        const bool originalIsLegal = longerSideOf(m_settings.crop->size()) <= limits::kPictureSide;
        static_cast<QStandardItemModel*>(m_preset->model())->item(0)->setEnabled(originalIsLegal);
    });

    const auto addSide = [&](const QString& label, Qt::Orientation orientation,
                             const std::optional<int>& side) {
        auto* box = form.addRow(label, new QSpinBox);
        box->setRange(1, limits::kPictureSide);
        box->setSuffix(tr(" px"));
        m_context.bindNumber(box, {[&side] { return *side; },
                                   std::bind_front(&ImportSettingsPanel::setSide, this, orientation)});
    };
    addSide(tr("&Width:"), Qt::Horizontal, m_settings.width);
    addSide(tr("&Height:"), Qt::Vertical, m_settings.height);

    m_proportional = form.addRow(QStringLiteral(" "), new QCheckBox(tr("&Keep proportions")));
    m_proportional->setAccessibleName(tr("Keep proportions"));
    m_proportional->setChecked(true);
    m_context.onEdit(m_proportional, &QCheckBox::clicked,
                     std::function([this](bool) { setSide(Qt::Horizontal, *m_settings.width); }));
}

void ImportSettingsPanel::addToneRows(FormBuilder& form) {
    const auto choice = [this](const QString& name, auto& setting, const auto& values) {
        return ValueBinding<int>{
            [&] { return static_cast<int>(std::ranges::find(values, *setting) - values.begin()); },
            [&, this, name](int index) {
                setting = values.at(index);
                Q_EMIT edited(name);
            }};
    };
    form.addComboBox(tr("&Depth:"), {tr("Black and white"), tr("4 greys"), tr("64 colours")},
                     choice(tr("Depth"), m_settings.depth, kImportDepths));
    form.addComboBox(tr("Ditherin&g:"), {tr("None"), tr("Ordered"), tr("Error diffusion")},
                     choice(tr("Dithering"), m_settings.dither, kImportDithers));

    addSlider({tr("&Threshold:"), tr("Threshold"),
               tr("The tone that divides dark from light. Higher is darker; 128 changes nothing.")},
              m_settings.threshold, 0, 255);
    addSlider({tr("C&ontrast:"), tr("Contrast"), {}}, m_settings.contrast, -100, 100);
    addSlider({tr("Sh&arpening:"), tr("Sharpening"), {}}, m_settings.sharpening, 0, 100);
    addSlider({tr("Dith&er strength:"), tr("Dither strength"), {}}, m_settings.ditherStrength, 0, 100);
    addSlider(
        {tr("Simp&lify:"), tr("Simplify"),
         tr("Choose pixels that compress well. More takes fewer segments, and looks less like the source.")},
        m_settings.loss, 0, imaging::kMaxLoss);
}

void ImportSettingsPanel::addSlider(const SliderTexts& texts, int& value, int least, int most) {
    const ValueBinding<int> binding{[&value] { return value; },
                                    [this, &value, name = texts.name](int given) {
                                        value = given;
                                        Q_EMIT edited(name);
                                    }};
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(texts.name);
    slider->setToolTip(texts.toolTip);
    slider->setRange(least, most);
    auto* number = new QSpinBox;
    number->setAccessibleName(tr("%1 value").arg(texts.name));
    number->setRange(least, most);
    number->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("-100000")));
    auto* both = new QWidget;
    addRowTo(both, {m_context.bindNumber(slider, binding), m_context.bindNumber(number, binding)});
    static_cast<QFormLayout*>(layout())->addRow(labelFor(texts.label, slider), both);
}

void ImportSettingsPanel::addFramesRow(FormBuilder& form, int sourceFrames) {
    auto* box = form.addRow(tr("Fra&mes:"), new QSpinBox);
    box->setToolTip(tr("How many frames to take, evenly over time. One gives a still picture."));
    box->setRange(0, std::clamp<int>(sourceFrames, 4, limits::kFrames));
    box->setSpecialValueText(tr("All"));
    box->setWrapping(true);
    m_context.bindNumber(box, {[this] { return m_settings.frames.value_or(0); },
                               [this](int frames) {
                                   m_settings.frames = frames > 0 ? std::optional(frames) : std::nullopt;
                                   Q_EMIT edited(tr("Frames"));
                               }});
}

void ImportSettingsPanel::setSettings(const imaging::ImageSettings& settings) {
    m_settings = settings;
    rememberSize();
    m_proportional->setChecked(
        imaging::hasAspectRatio(imaging::targetSizeOf(settings), settings.crop->size()));
    m_context.refresh();
}

void ImportSettingsPanel::cropTo(const QRect& crop) {
    m_settings.crop = crop;
    const int side = m_enlarges ? m_wantedSide : std::min(m_wantedSide, longerSideOf(crop.size()));
    if (m_proportional->isChecked())
        setSize(withLongerSide(crop.size(), side));
    m_context.refresh();
    Q_EMIT edited(tr("Crop"));
}

QSize ImportSettingsPanel::sizeOf(const Preset& preset) const {
    if (preset.basicFrames)
        return {preset.side, preset.side};
    const QSize shape = m_settings.crop->size();
    return preset.side > 0 ? withLongerSide(shape, preset.side) : shape;
}

void ImportSettingsPanel::choose(const Preset& preset) {
    if (preset.basicFrames) {
        if (m_proportional->isChecked())
            m_settings.crop = centeredSquareOf(*m_settings.crop);
        m_settings.depth = Depth::Mono;
        m_settings.frames = m_animated ? preset.basicFrames : std::nullopt;
    }
    setSize(sizeOf(preset));
    rememberSize();
    Q_EMIT edited(tr("Size"));
}

void ImportSettingsPanel::setSide(Qt::Orientation orientation, int length) {
    QSize size = imaging::targetSizeOf(m_settings);
    const bool across = orientation == Qt::Horizontal;
    (across ? size.rwidth() : size.rheight()) = length;
    if (m_proportional->isChecked()) {
        const QSizeF shape = m_settings.crop->size();
        size = (shape * length / (across ? shape.width() : shape.height())).toSize().expandedTo({1, 1});
        if (longerSideOf(size) > limits::kPictureSide)
            size = withLongerSide(m_settings.crop->size(), limits::kPictureSide);
    }
    setSize(size);
    rememberSize();
    Q_EMIT edited(tr("Size"));
}

void ImportSettingsPanel::setSize(QSize size) {
    m_settings.width = size.width();
    m_settings.height = size.height();
}

void ImportSettingsPanel::rememberSize() {
    m_wantedSide = longerSideOf(imaging::targetSizeOf(m_settings));
    m_enlarges = m_wantedSide > longerSideOf(m_settings.crop->size());
}

/// -1 for a size that no preset gives.
int ImportSettingsPanel::presetIndex() const {
    const auto applies = [this](const Preset& preset) {
        return sizeOf(preset) == imaging::targetSizeOf(m_settings) &&
               (!preset.basicFrames ||
                (m_settings.depth == Depth::Mono &&
                 m_settings.frames.value_or(m_animated ? 0 : 1) == preset.basicFrames));
    };
    // The current preset stays selected when an earlier one is equivalent, so that the arrow keys can get
    // past it.
    if (m_preset->currentIndex() >= 0 && applies(m_presets[m_preset->currentIndex()]))
        return m_preset->currentIndex();
    const auto found = std::ranges::find_if(m_presets, applies);
    return found == m_presets.end() ? -1 : static_cast<int>(found - m_presets.begin());
}

}  // namespace ems::ui
