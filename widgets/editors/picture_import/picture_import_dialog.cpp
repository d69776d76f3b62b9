#include "widgets/editors/picture_import/picture_import_dialog.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/kit/note_list.h"
#include "widgets/editors/picture_import/crop_view.h"
#include "widgets/editors/picture_import/import_result_view.h"

#include <QGridLayout>

namespace ems::ui {

namespace {

/// Has a fixed height, so that its changing text does not resize the views.
QLabel* importCaption() {
    QLabel* label = plainLabel();
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    label->setFixedHeight(3 * label->fontMetrics().lineSpacing() + 2);
    return label;
}

}  // namespace

PictureImportDialog::PictureImportDialog(imaging::SourceImage source, imaging::ImageSettings initial,
                                         CostFunction cost, QWidget* parent)
    : EditorDialog(std::move(cost), parent), m_source(std::move(source)), m_chosenFrames(initial.frames),
      m_job([this](PictureConversion conversion) { showConversion(std::move(conversion)); }),
      m_cropView(new CropView(m_source)), m_cropCaption(importCaption()), m_resultView(new ImportResultView),
      m_resultCaption(importCaption()), m_panel(new ImportSettingsPanel(m_source)), m_controls(new QWidget),
      m_notes(new NoteList(tr("Notes"))) {
    setWindowTitle((m_source.frames.size() > 1 ? tr("Import Animation") : tr("Import Picture")) +
                   QStringLiteral("[*]"));
    m_controls->setLayout(makeControls());

    auto* body = new QHBoxLayout;
    body->setSpacing(16);
    body->addLayout(makeViews(), 1);
    body->addWidget(m_controls);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body, 1);
    m_fit = addFitControl({tr("&Budget:"), tr("&Fit"),
                           tr("Find the size, depth and dithering that look best in this many segments")},
                          kDefaultSegmentBudget, m_cropView);
    addFooter(layout);
    resizeTo(1060, 620);

    connect(m_cropView, &CropView::cropEdited, m_panel, &ImportSettingsPanel::cropTo);
    connect(m_panel, &ImportSettingsPanel::edited, this, &PictureImportDialog::edited);
    connect(this, &QDialog::finished, this, [this] { *m_cancelled = true; });

    // There are no settings to edit until the first job has chosen them.
    setEditable(false);
    showCrop(m_source.rect());
    m_resultCaption->setText(tr("Converting…"));
    start(Job::First, std::bind_front(initialConversion, m_source, initial));
}

QLayout* PictureImportDialog::makeViews() {
    m_cropView->setToolTip(tr("Drag to crop. Arrow keys move the crop, with Shift they resize it, with Ctrl "
                              "by single pixels. Home takes the whole picture."));
    m_notes->setFixedHeight(5 * fontMetrics().lineSpacing());

    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(6);
    grid->addWidget(heading(tr("Sou&rce"), m_cropView), 0, 0);
    grid->addWidget(heading(tr("Result")), 0, 1);
    grid->addWidget(m_cropView, 1, 0);
    grid->addWidget(m_resultView, 1, 1);
    grid->addWidget(m_cropCaption, 2, 0);
    grid->addWidget(m_resultCaption, 2, 1);
    grid->addWidget(m_notes, 3, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    return grid;
}

QLayout* PictureImportDialog::makeControls() {
    QPushButton* whole = pushButton(tr("Whole &Picture"), tr("Whole picture"), tr("Remove the crop"));
    connect(whole, &QPushButton::clicked, this, [this] { m_panel->cropTo(m_source.rect()); });

    auto* top = new QHBoxLayout;
    top->addWidget(heading(tr("Conversion")), 1, Qt::AlignTop);
    addToolButtons(top, historyActions());
    auto* column = new QVBoxLayout;
    column->setContentsMargins({});
    column->addLayout(top);
    column->addWidget(m_panel);
    column->addSpacing(12);
    column->addWidget(heading(tr("Crop")));
    column->addWidget(whole);
    column->addStretch();
    return column;
}

Media PictureImportDialog::media() const {
    return m_media.value_or(Picture());
}

std::vector<Media> PictureImportDialog::draft() const {
    return m_media ? std::vector{*m_media} : std::vector<Media>{};
}

void PictureImportDialog::start(Job job, std::function<PictureConversion(const CostFunction&)> work) {
    m_latest = job;
    *m_cancelled = true;
    m_cancelled = std::make_shared<std::atomic_bool>();
    // Once the job is cancelled every cost query fails, which ends the search quickly.
    const CostFunction cost = [cost = costLabel().costFunction(), cancelled = m_cancelled](
                                  const Media& media) { return *cancelled ? fail({}) : cost(media); };
    m_job.run([work = std::move(work), cost] { return work(cost); });
}

void PictureImportDialog::convertCurrent() {
    showCrop(*m_panel->settings().crop);
    start(Job::Convert, [source = m_source, settings = m_panel->settings()](const CostFunction&) {
        return convertWithSettings(source, settings);
    });
}

void PictureImportDialog::fitTo(int segments) {
    start(Job::Fit, std::bind_front(convertToFit, m_source, m_panel->settings(), m_chosenFrames, segments));
}

void PictureImportDialog::showConversion(PictureConversion conversion) {
    // An outdated result is still shown, so that the picture follows a drag, but it is never accepted.
    m_resultView->setMedia(conversion.media);
    if (!m_job.isCurrent())
        return;

    m_media = std::move(conversion.media);
    m_resultCaption->setText(m_media ? translated(describe(*m_media)) : QString());
    showNotes(std::move(conversion.notes));
    if (m_media && m_latest != Job::Convert) {
        m_panel->setSettings(conversion.settings);
        showCrop(*conversion.settings.crop);
        if (m_latest == Job::Fit) {
            recordEdit(tr("Fit"), UndoMerge::Separate);
        } else {
            m_recorded = m_firstSettings = conversion.settings;
            setEditable(true);
            m_cropView->setFocus();
        }
    }
    showResult(m_media);
    if (m_media)
        Q_EMIT converted();
}

void PictureImportDialog::setEditable(bool editable) {
    for (QWidget* part : std::initializer_list<QWidget*>{m_cropView, m_controls, m_fit})
        part->setEnabled(editable);
}

void PictureImportDialog::showNotes(Problems notes) {
    std::ranges::stable_sort(notes, std::greater(), &Problem::severity);
    m_notes->clear();
    for (const Problem& note : notes)
        m_notes->addNote(note, translated(note.cause));
}

void PictureImportDialog::showCrop(const QRect& crop) {
    m_cropView->setCrop(crop);
    const QString size = tr("%1×%2").arg(m_source.size().width()).arg(m_source.size().height());
    const auto frames = static_cast<int>(m_source.frames.size());
    const QString part = crop == m_source.rect() ? tr("Drag over the picture to crop it.")
                                                 : tr("Cropped to %1×%2 at %3, %4")
                                                       .arg(crop.width())
                                                       .arg(crop.height())
                                                       .arg(crop.x())
                                                       .arg(crop.y());
    m_cropCaption->setText((frames > 1 ? tr("%1, %n frame(s)", nullptr, frames).arg(size) : size) + u'\n' +
                           part);
    m_cropView->setAccessibleDescription(m_cropCaption->text());
}

void PictureImportDialog::edited(const QString& name) {
    if (m_panel->settings().frames != m_recorded.frames)
        m_chosenFrames = m_panel->settings().frames;
    recordEdit(name, UndoMerge::Continuous);
    convertCurrent();
}

void PictureImportDialog::recordEdit(const QString& name, UndoMerge merge) {
    const auto apply = [this](const imaging::ImageSettings& settings) {
        m_recorded = settings;
        // The panel already has the settings of a new edit, but not those of an undo or a redo.
        if (settings == m_panel->settings())
            return;
        if (settings.frames != m_chosenFrames)
            m_chosenFrames.reset();
        m_panel->setSettings(settings);
        convertCurrent();
    };
    history().record(name, m_recorded, m_panel->settings(), apply, merge);
}

}  // namespace ems::ui
