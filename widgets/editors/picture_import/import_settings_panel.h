#pragma once

#include "core/media/imaging/convert.h"
#include "widgets/editors/kit/form_builder.h"

namespace ems::ui {

/// The controls for size, depth, dithering, tones and frames. Holds complete settings.
class ImportSettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ImportSettingsPanel(const imaging::SourceImage& source, QWidget* parent = nullptr);

    const imaging::ImageSettings& settings() const { return m_settings; }
    void setSettings(const imaging::ImageSettings& settings);

    /// An edit: the size follows the new shape if proportions are kept.
    void cropTo(const QRect& crop);

Q_SIGNALS:
    /// Emitted for edits by the user, never by setSettings(). `name` is that of the setting.
    void edited(const QString& name);

private:
    struct Preset {
        QString name;
        int side = 0;                    ///< The longer one; 0 for the crop's own.
        std::optional<int> basicFrames;  ///< Set for the square, black-and-white shapes of basic EMS.
    };

    struct SliderTexts {
        QString label;
        QString name;
        QString toolTip;
    };

    void addSlider(const SliderTexts& texts, int& value, int least, int most);
    void addSizeRows(FormBuilder& form);
    void addToneRows(FormBuilder& form);
    void addFramesRow(FormBuilder& form, int sourceFrames);

    QSize sizeOf(const Preset& preset) const;
    void choose(const Preset& preset);
    void setSide(Qt::Orientation orientation, int length);
    void setSize(QSize size);
    void rememberSize();
    int presetIndex() const;

    imaging::ImageSettings m_settings;
    std::vector<Preset> m_presets;
    int m_wantedSide = 0;     ///< The longer side as last chosen; a small crop may give less.
    bool m_enlarges = false;  ///< Whether m_wantedSide was larger than the crop.

    bool m_animated;
    FormContext m_context;
    QComboBox* m_preset = nullptr;
    QCheckBox* m_proportional = nullptr;
};

}  // namespace ems::ui
