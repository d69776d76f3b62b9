#pragma once

#include "core/media/imaging/convert.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSlider;
class QSpinBox;

namespace ems::ui {

/// The controls for size, depth, dithering, threshold and frames. Holds complete settings.
class ImportSettingsPanel : public QWidget {
    Q_OBJECT

public:
    enum class Control { Crop, Preset, Size, Depth, Dither, Threshold, Frames };

    explicit ImportSettingsPanel(const imaging::SourceImage& source, QWidget* parent = nullptr);

    const imaging::ImageSettings& settings() const { return m_settings; }
    void setSettings(const imaging::ImageSettings& settings);

    /// An edit: the size follows the new shape if proportions are kept.
    void cropTo(const QRect& crop);

Q_SIGNALS:
    /// By the user, never by setSettings().
    void edited(ems::ui::ImportSettingsPanel::Control control);

private:
    struct Preset {
        QString name;
        int side = 0;                    ///< The longer one; 0 for the crop's own.
        std::optional<int> basicFrames;  ///< Set for the square, black-and-white shapes of basic EMS.
    };

    void addSizeRows(QFormLayout& form);
    void addToneRows(QFormLayout& form);
    void addFramesRow(QFormLayout& form, int sourceFrames);

    QSize sizeOf(const Preset& preset) const;
    void choose(const Preset& preset);
    void setSide(Qt::Orientation orientation, int length);
    void setSize(QSize size);
    void rememberSize();
    void commit(Control control);
    void showSettings();

    imaging::ImageSettings m_settings;
    std::vector<Preset> m_presets;
    int m_wantedSide = 0;     ///< The longer side as last chosen; a small crop may give less.
    bool m_enlarges = false;  ///< Whether that was more than the crop had.

    QComboBox* m_preset;
    QSpinBox* m_width;
    QSpinBox* m_height;
    QCheckBox* m_proportional;
    QComboBox* m_depth;
    QComboBox* m_dither;
    QSlider* m_threshold;
    QSpinBox* m_thresholdNumber;
    QSpinBox* m_frames = nullptr;  ///< Only for an animated source.
};

}  // namespace ems::ui
