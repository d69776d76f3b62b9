#include "widgets/editors/picture_import/import_settings_panel.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/image.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>
#include <QSpinBox>
#include <QStandardItemModel>

namespace ems::ui {

namespace {

using imaging::longerSideOf;
using imaging::withLongerSide;

/// Leaves a box that is being typed in alone.
template <typename Box>
void setValueBlocked(Box* box, int value) {
    const QSignalBlocker blocker(box);
    if (box->value() != value)
        box->setValue(value);
}

QRect centeredSquareOf(const QRect& area) {
    const int side = std::min(area.width(), area.height());
    return {area.x() + (area.width() - side) / 2, area.y() + (area.height() - side) / 2, side, side};
}

}  // namespace

ImportSettingsPanel::ImportSettingsPanel(const imaging::SourceImage& source, QWidget* parent)
    : QWidget(parent), m_preset(new QComboBox), m_width(new QSpinBox), m_height(new QSpinBox),
      m_proportional(new QCheckBox(tr("&Keep proportions"))), m_depth(new QComboBox), m_dither(new QComboBox),
      m_threshold(new QSlider(Qt::Horizontal)), m_thresholdNumber(new QSpinBox) {
    m_presets = {{tr("Original size"), 0, {}},
                 {tr("Small picture, 16×16"), 16, 1},
                 {tr("Large picture, 32×32"), 32, 1}};
    if (source.frames.size() > 1) {
        m_presets.push_back({tr("Small animation, 8×8"), 8, 4});
        m_presets.push_back({tr("Large animation, 16×16"), 16, 4});
    }
    for (const int side : {48, 64, 96, 128, limits::kPictureSide})
        m_presets.push_back({tr("Within %1×%1").arg(side), side, {}});

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    addSizeRows(*form);
    addToneRows(*form);
    if (source.frames.size() > 1)
        addFramesRow(*form, static_cast<int>(source.frames.size()));
    setFocusProxy(m_preset);
}

void ImportSettingsPanel::addSizeRows(QFormLayout& form) {
    m_preset->setAccessibleName(tr("Size"));
    m_preset->setPlaceholderText(tr("Custom"));
    m_preset->setToolTip(tr("The small and large sizes are those of basic EMS, which are black and white."));
    for (const Preset& preset : m_presets)
        m_preset->addItem(preset.name);
    connect(m_preset, &QComboBox::activated, this, [this](int index) { choose(m_presets[index]); });
    form.addRow(tr("&Size:"), m_preset);

    m_width->setAccessibleName(tr("Width"));
    m_height->setAccessibleName(tr("Height"));
    for (const auto& [box, orientation] : {std::pair(m_width, Qt::Horizontal), {m_height, Qt::Vertical}}) {
        box->setRange(1, limits::kPictureSide);
        box->setSuffix(tr(" px"));
        connect(box, &QSpinBox::valueChanged, this,
                std::bind_front(&ImportSettingsPanel::setSide, this, orientation));
    }
    form.addRow(tr("&Width:"), m_width);
    form.addRow(tr("&Height:"), m_height);

    m_proportional->setAccessibleName(tr("Keep proportions"));
    m_proportional->setChecked(true);
    connect(m_proportional, &QCheckBox::clicked, this, [this] { setSide(Qt::Horizontal, m_width->value()); });
    form.addRow(QString(), m_proportional);
}

void ImportSettingsPanel::addToneRows(QFormLayout& form) {
    m_depth->setAccessibleName(tr("Depth"));
    m_depth->addItem(tr("Black and white"), static_cast<int>(Depth::Mono));
    m_depth->addItem(tr("4 greys"), static_cast<int>(Depth::Gray));
    m_depth->addItem(tr("64 colours"), static_cast<int>(Depth::Color));
    connect(m_depth, &QComboBox::activated, this, [this] {
        m_settings.depth = static_cast<Depth>(m_depth->currentData().toInt());
        commit(Control::Depth);
    });
    form.addRow(tr("&Depth:"), m_depth);

    m_dither->setAccessibleName(tr("Dithering"));
    m_dither->addItem(tr("None"), static_cast<int>(imaging::Dither::None));
    m_dither->addItem(tr("Ordered"), static_cast<int>(imaging::Dither::Ordered));
    m_dither->addItem(tr("Error diffusion"), static_cast<int>(imaging::Dither::Diffusion));
    connect(m_dither, &QComboBox::activated, this, [this] {
        m_settings.dither = static_cast<imaging::Dither>(m_dither->currentData().toInt());
        commit(Control::Dither);
    });
    form.addRow(tr("Ditherin&g:"), m_dither);

    const auto setThreshold = [this](int threshold) {
        m_settings.threshold = threshold;
        commit(Control::Threshold);
    };
    m_threshold->setAccessibleName(tr("Threshold"));
    m_threshold->setToolTip(
        tr("The tone that divides dark from light. Higher is darker; 128 changes nothing."));
    m_threshold->setRange(0, 255);
    m_thresholdNumber->setAccessibleName(tr("Threshold value"));
    m_thresholdNumber->setRange(0, 255);
    connect(m_threshold, &QSlider::valueChanged, this, setThreshold);
    connect(m_thresholdNumber, &QSpinBox::valueChanged, this, setThreshold);
    auto* label = new QLabel(tr("&Threshold:"));
    label->setBuddy(m_threshold);
    auto* row = new QHBoxLayout;
    row->addWidget(m_threshold, 1);
    row->addWidget(m_thresholdNumber);
    form.addRow(label, row);
}

void ImportSettingsPanel::addFramesRow(QFormLayout& form, int sourceFrames) {
    m_frames = new QSpinBox;
    m_frames->setAccessibleName(tr("Frames"));
    m_frames->setToolTip(tr("How many frames to take, evenly over time. One gives a still picture."));
    m_frames->setRange(0, std::clamp<int>(sourceFrames, 4, limits::kFrames));
    m_frames->setSpecialValueText(tr("All"));
    m_frames->setWrapping(true);
    connect(m_frames, &QSpinBox::valueChanged, this, [this](int frames) {
        m_settings.frames = frames > 0 ? std::optional(frames) : std::nullopt;
        commit(Control::Frames);
    });
    form.addRow(tr("Fra&mes:"), m_frames);
}

void ImportSettingsPanel::setSettings(const imaging::ImageSettings& settings) {
    m_settings = settings;
    rememberSize();
    m_proportional->setChecked(
        imaging::hasAspectRatio(imaging::targetSizeOf(settings), settings.crop->size()));
    showSettings();
}

void ImportSettingsPanel::cropTo(const QRect& crop) {
    m_settings.crop = crop;
    const int side = m_enlarges ? m_wantedSide : std::min(m_wantedSide, longerSideOf(crop.size()));
    if (m_proportional->isChecked())
        setSize(withLongerSide(crop.size(), side));
    commit(Control::Crop);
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
        m_settings.frames = m_frames ? preset.basicFrames : std::nullopt;
    }
    setSize(sizeOf(preset));
    rememberSize();
    commit(Control::Preset);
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
    commit(Control::Size);
}

void ImportSettingsPanel::setSize(QSize size) {
    m_settings.width = size.width();
    m_settings.height = size.height();
}

void ImportSettingsPanel::rememberSize() {
    m_wantedSide = longerSideOf(imaging::targetSizeOf(m_settings));
    m_enlarges = m_wantedSide > longerSideOf(m_settings.crop->size());
}

void ImportSettingsPanel::commit(Control control) {
    showSettings();
    Q_EMIT edited(control);
}

void ImportSettingsPanel::showSettings() {
    const bool originalIsLegal = longerSideOf(m_settings.crop->size()) <= limits::kPictureSide;
    static_cast<QStandardItemModel*>(m_preset->model())->item(0)->setEnabled(originalIsLegal);
    const auto applies = [this](const Preset& preset) {
        return sizeOf(preset) == imaging::targetSizeOf(m_settings) &&
               (!preset.basicFrames || (m_settings.depth == Depth::Mono &&
                                        m_settings.frames.value_or(m_frames ? 0 : 1) == preset.basicFrames));
    };
    // The current preset stays selected when an earlier one is equivalent, so that the arrow keys can get
    // past it.
    if (m_preset->currentIndex() < 0 || !applies(m_presets[m_preset->currentIndex()])) {
        const auto found = std::ranges::find_if(m_presets, applies);
        m_preset->setCurrentIndex(found == m_presets.end() ? -1
                                                           : static_cast<int>(found - m_presets.begin()));
    }
    setValueBlocked(m_width, *m_settings.width);
    setValueBlocked(m_height, *m_settings.height);
    m_depth->setCurrentIndex(m_depth->findData(static_cast<int>(*m_settings.depth)));
    m_dither->setCurrentIndex(m_dither->findData(static_cast<int>(*m_settings.dither)));
    setValueBlocked(m_threshold, m_settings.threshold);
    setValueBlocked(m_thresholdNumber, m_settings.threshold);
    if (m_frames)
        setValueBlocked(m_frames, m_settings.frames.value_or(0));
}

}  // namespace ems::ui
