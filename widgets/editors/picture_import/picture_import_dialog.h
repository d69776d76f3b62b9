#pragma once

#include "widgets/editors/kit/editor_dialog.h"
#include "widgets/editors/picture_import/import_settings_panel.h"
#include "widgets/editors/picture_import/picture_conversion.h"

#include <atomic>

namespace ems::ui {

class CropView;
class ImportResultView;
class NoteList;

/// Turns any image into a picture or an animation, with the result and its cost in view.
class PictureImportDialog : public EditorDialog {
    Q_OBJECT

public:
    /// If `initial` sets no size, depth or dithering, a picture that cannot be sent as it is starts scaled
    /// down.
    PictureImportDialog(imaging::SourceImage source, imaging::ImageSettings initial, CostFunction cost,
                        QWidget* parent = nullptr);

    Media media() const override;
    std::vector<Media> draft() const override;

Q_SIGNALS:
    /// The result of the latest settings is in view.
    void converted();

protected:
    bool isEdited() const override { return m_recorded != m_firstSettings; }
    bool isBusy() const override { return !m_job.isCurrent(); }
    void fitTo(int segments) override;

private:
    enum class Job { First, Convert, Fit };

    QLayout* makeViews();
    QLayout* makeControls();

    void start(Job job, std::function<PictureConversion(const CostFunction&)> work);
    void showConversion(PictureConversion conversion);
    void showNotes(Problems notes);
    void setEditable(bool editable);
    void showCrop(const QRect& crop);

    void edited(const QString& name);
    void recordEdit(const QString& name, UndoMerge merge);
    void convertCurrent();

    imaging::SourceImage m_source;
    std::optional<Media> m_media;
    imaging::ImageSettings m_firstSettings;
    imaging::ImageSettings m_recorded;  ///< As of the last step of the history.
    std::optional<int> m_chosenFrames;  ///< A number that the user gave, which fitting then keeps.
    Job m_latest = Job::First;
    std::shared_ptr<std::atomic_bool> m_cancelled =
        std::make_shared<std::atomic_bool>();  ///< Cancels the latest job.
    LatestJob<PictureConversion> m_job;

    CropView* m_cropView;
    QLabel* m_cropCaption;
    ImportResultView* m_resultView;
    QLabel* m_resultCaption;
    ImportSettingsPanel* m_panel;
    QWidget* m_controls;
    QWidget* m_fit = nullptr;
    NoteList* m_notes;
};

}  // namespace ems::ui
