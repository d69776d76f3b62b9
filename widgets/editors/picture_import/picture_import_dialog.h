#pragma once

#include "widgets/editors/kit/object_dialog.h"
#include "widgets/editors/picture_import/import_settings_panel.h"
#include "widgets/editors/picture_import/picture_conversion.h"

#include <atomic>

class QListWidget;
class QPushButton;
class QUndoStack;

namespace ems::ui {

class CropView;
class ImportResultView;

/// Turns any image into a picture or an animation, with the result and its cost in view.
class PictureImportDialog : public ObjectDialog {
    Q_OBJECT

public:
    /// If `initial` sets no size, depth or dithering, a picture that cannot be sent as it is starts scaled
    /// down.
    PictureImportDialog(imaging::SourceImage source, imaging::ImageSettings initial, CostFunction cost,
                        QWidget* parent = nullptr);

    Media media() const override;
    std::vector<Media> draft() const override;

    /// Accepting takes effect once the result is that of the latest settings, which may be later.
    void done(int result) override;

Q_SIGNALS:
    /// The result of the latest settings is in view.
    void converted();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Job { First, Convert, Fit };

    QLayout* makeViews();
    QLayout* makeControls();
    QLayout* makeFooter();

    void start(Job job, std::function<PictureConversion(const CostFunction&)> work);
    void fit();
    void showConversion(PictureConversion conversion);
    void showNotes(Problems notes);
    void showCrop(const QRect& crop);

    void edited(ImportSettingsPanel::Control control);
    void recordEdit(std::optional<int> mergeId);
    void restore(const imaging::ImageSettings& settings);
    void convertCurrent();

    imaging::SourceImage m_source;
    CostFunction m_cost;
    std::optional<Media> m_media;
    imaging::ImageSettings m_recorded;  ///< As of the last step of the history.
    std::optional<int> m_chosenFrames;  ///< A number that the user gave, which fitting then keeps.
    Job m_latest = Job::First;
    bool m_acceptWhenCurrent = false;
    std::shared_ptr<std::atomic_bool> m_cancelled =
        std::make_shared<std::atomic_bool>();  ///< Cancels the latest job.
    LatestJob<PictureConversion> m_job;

    QUndoStack* m_history;
    CropView* m_cropView;
    QLabel* m_cropCaption;
    ImportResultView* m_resultView;
    QLabel* m_resultCaption;
    ImportSettingsPanel* m_panel;
    QWidget* m_controls;
    QPushButton* m_fit;
    QSpinBox* m_budget;
    QListWidget* m_notes;
    CostLabel* m_costLabel;
};

}  // namespace ems::ui
