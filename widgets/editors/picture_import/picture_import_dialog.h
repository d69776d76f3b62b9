#pragma once

#include "widgets/editors/kit/editor_dialog.h"
#include "widgets/editors/picture_import/import_settings_panel.h"
#include "widgets/editors/picture_import/picture_conversion.h"

#include <atomic>

class QGridLayout;
class QRadioButton;

namespace ems::ui {

class CropView;
class ImportResultView;
class NoteList;

struct ImportTarget {
    int screenWidth = limits::kPictureSide;
    bool takesDrawings = false;
};

/// Turns any image into a picture, an animation or a traced drawing, with the result and its cost in view.
class PictureImportDialog : public EditorDialog {
    Q_OBJECT

public:
    /// If `initial` sets no size, depth or dithering, a picture that cannot be sent as it is starts scaled
    /// down.
    PictureImportDialog(imaging::SourceImage source, imaging::ImageSettings initial, CostFunction cost,
                        ImportTarget target = {}, QWidget* parent = nullptr);

    Media media() const override;
    std::vector<Media> draft() const override;
    /// Those of the picture, also where the drawing is chosen.
    const imaging::ImageSettings& settings() const { return m_picture.settings; }

Q_SIGNALS:
    /// The result of the latest settings is in view.
    void converted();

protected:
    bool isEdited() const override { return m_recorded != m_firstSettings; }
    bool isBusy() const override;
    void fitTo(int segments) override;

private:
    enum class Job { First, Convert, Fit };

    QLayout* makeViews();
    void addTraceColumn(QGridLayout& grid);
    QLayout* makeControls();

    void start(Job job, int segments,
               const std::function<PictureConversion(const imaging::FitBudget&)>& work);
    void showConversion(PictureConversion conversion);
    void startTrace();
    void showTrace(PictureConversion trace);
    void showChosenResult();
    void showKeptSettings();
    void keepChangedSettings();
    bool isDrawingChosen() const;
    const PictureConversion& chosenResult() const { return isDrawingChosen() ? m_trace : m_picture; }
    imaging::FitBudget budgetFor(int segments) const;
    void setEditable(bool editable);
    void showCrop(const QRect& crop);

    void edited(const QString& name);
    void recordEdit(const QString& name, UndoMerge merge);
    void convertCurrent();

    imaging::SourceImage m_source;
    ImportTarget m_target;
    PictureConversion m_picture;
    PictureConversion m_trace;
    imaging::ImageSettings m_firstSettings;
    imaging::ImageSettings m_recorded;  ///< As of the last step of the history.
    imaging::ImageSettings
        m_kept;  ///< The size, depth, dithering and frames that the user set, which fitting keeps.
    Job m_latest = Job::First;
    std::shared_ptr<std::atomic_bool> m_cancelled =
        std::make_shared<std::atomic_bool>();  ///< Cancels the latest job.
    LatestJob<PictureConversion> m_job;
    LatestJob<PictureConversion> m_quickJob;  ///< Has something to show while a fit goes on.
    LatestJob<PictureConversion> m_traceJob;

    CropView* m_cropView;
    QLabel* m_cropCaption;
    ImportResultView* m_resultView;
    QLabel* m_resultCaption;
    ImportSettingsPanel* m_panel;
    QWidget* m_controls;
    QWidget* m_fit = nullptr;
    NoteList* m_notes;
    QRadioButton* m_asDrawing = nullptr;  ///< This and the next two are null where no drawing can be made.
    ImportResultView* m_traceView = nullptr;
    QLabel* m_traceCaption = nullptr;
    QCheckBox* m_everyReceiver = nullptr;
    QLabel* m_keptLabel = nullptr;
    QPushButton* m_releaseButton = nullptr;
};

}  // namespace ems::ui
