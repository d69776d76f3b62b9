#include "widgets/editors/picture_import/picture_import_dialog.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/kit/note_list.h"
#include "widgets/editors/picture_import/crop_view.h"
#include "widgets/editors/picture_import/import_result_view.h"

#include <QGridLayout>
#include <QRadioButton>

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
                                         CostFunction cost, ImportTarget target, QWidget* parent)
    : EditorDialog(std::move(cost), parent), m_source(std::move(source)), m_target(target),
      m_kept{.frames = initial.frames},
      m_job([this](PictureConversion conversion) { showConversion(std::move(conversion)); }),
      m_quickJob([this](PictureConversion first) {
          if (!m_job.isCurrent() && m_latest != Job::Convert)
              m_resultView->setMedia(std::move(first.media));
      }),
      m_traceJob([this](PictureConversion trace) { showTrace(std::move(trace)); }),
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
    m_fit = addFitControl(tr("Find the size, depth and dithering that look best in this many segments"),
                          m_cropView);
    addFooter(layout);
    resizeTo(m_asDrawing ? 1240 : 1060, 640);

    connect(m_cropView, &CropView::cropEdited, m_panel, &ImportSettingsPanel::cropTo);
    connect(m_panel, &ImportSettingsPanel::edited, this, &PictureImportDialog::edited);
    connect(this, &QDialog::finished, this, [this] { *m_cancelled = true; });

    // There are no settings to edit until the first job has chosen them.
    setEditable(false);
    showCrop(m_source.rect());
    m_resultCaption->setText(tr("Converting…"));
    showKeptSettings();
    start(Job::First, kDefaultSegmentBudget, std::bind_front(initialConversion, m_source, initial));
}

QLayout* PictureImportDialog::makeViews() {
    m_cropView->setToolTip(tr("Drag to crop. Arrow keys move the crop, with Shift they resize it, with Ctrl "
                              "by single pixels. Home takes the whole picture."));
    m_notes->setFixedHeight(5 * fontMetrics().lineSpacing());

    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(6);
    grid->addWidget(heading(tr("Sou&rce"), m_cropView), 0, 0);
    if (m_source.frames.size() == 1 && m_target.takesDrawings)
        addTraceColumn(*grid);
    else
        grid->addWidget(heading(tr("Result")), 0, 1);
    grid->addWidget(m_cropView, 1, 0);
    grid->addWidget(m_resultView, 1, 1);
    grid->addWidget(m_cropCaption, 2, 0);
    grid->addWidget(m_resultCaption, 2, 1);
    grid->addWidget(m_notes, 3, 0, 1, -1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    return grid;
}

void PictureImportDialog::addTraceColumn(QGridLayout& grid) {
    auto* asPicture = new QRadioButton(tr("As a pict&ure"));
    asPicture->setChecked(true);
    m_asDrawing = new QRadioButton(tr("As a drawi&ng"));
    m_asDrawing->setToolTip(tr("Traced into outlines of a few colours, at the same cost"));
    m_traceView = new ImportResultView;
    m_traceView->setAccessibleName(tr("Traced drawing"));
    m_traceCaption = importCaption();
    grid.addWidget(asPicture, 0, 1);
    grid.addWidget(m_asDrawing, 0, 2);
    grid.addWidget(m_traceView, 1, 2);
    grid.addWidget(m_traceCaption, 2, 2);
    grid.setColumnStretch(2, 1);
    connect(m_asDrawing, &QRadioButton::toggled, this, &PictureImportDialog::showChosenResult);
}

QLayout* PictureImportDialog::makeControls() {
    auto* realSize = new QCheckBox(tr("Show at the handset’s si&ze"));
    connect(realSize, &QCheckBox::toggled, this, [this](bool on) {
        for (ImportResultView* view : findChildren<ImportResultView*>())
            view->setScreenWidth(on ? std::optional(m_target.screenWidth) : std::nullopt);
    });
    m_everyReceiver = new QCheckBox(tr("Fit for e&very receiver"));
    m_everyReceiver->setToolTip(
        tr("Keep within the 8 uncompressed segments that every receiver of extended EMS must take"));
    m_keptLabel = plainLabel();
    m_releaseButton = pushButton(tr("Let &Fit Choose"));
    connect(m_releaseButton, &QPushButton::clicked, this, [this] {
        m_kept = {};
        showKeptSettings();
    });

    QPushButton* whole = pushButton(tr("Whole &Picture"), tr("Whole picture"), tr("Remove the crop"));
    connect(whole, &QPushButton::clicked, this, [this] { m_panel->cropTo(m_source.rect()); });

    auto* top = new QHBoxLayout;
    top->addWidget(heading(tr("Conversion")), 1, Qt::AlignTop);
    addToolButtons(top, historyActions());
    auto* column = new QVBoxLayout;
    column->setContentsMargins({});
    column->addLayout(top);
    column->addWidget(m_panel);
    column->addWidget(whole);
    column->addWidget(realSize);
    column->addStretch();
    column->addWidget(m_everyReceiver);
    auto* kept = new QHBoxLayout;
    kept->addWidget(m_keptLabel, 1);
    kept->addWidget(m_releaseButton);
    column->addLayout(kept);
    return column;
}

bool PictureImportDialog::isDrawingChosen() const {
    return m_asDrawing && m_asDrawing->isChecked();
}

bool PictureImportDialog::isBusy() const {
    return !m_job.isCurrent() || (isDrawingChosen() && !m_traceJob.isCurrent());
}

Media PictureImportDialog::media() const {
    return chosenResult().media.value_or(Picture());
}

std::vector<Media> PictureImportDialog::draft() const {
    return chosenResult().media ? std::vector{media()} : std::vector<Media>{};
}

imaging::FitBudget PictureImportDialog::budgetFor(int segments) const {
    imaging::FitBudget budget = budgetOf(segments, costLabel().costFunction());
    budget.screenWidth = m_target.screenWidth;
    budget.forEveryReceiver = m_everyReceiver->isChecked();
    budget.isCancelled = [cancelled = m_cancelled] { return cancelled->load(); };
    return budget;
}

void PictureImportDialog::start(Job job, int segments,
                                const std::function<PictureConversion(const imaging::FitBudget&)>& work) {
    m_latest = job;
    *m_cancelled = true;
    m_cancelled = std::make_shared<std::atomic_bool>();
    imaging::FitBudget budget = budgetFor(segments);
    m_job.run([work, budget] { return work(budget); });
    if (job == Job::Convert)
        return;
    m_resultCaption->setText(tr("Converting…"));
    budget.quick = true;
    m_quickJob.run([work, budget] { return work(budget); });
}

void PictureImportDialog::convertCurrent() {
    showCrop(*m_panel->settings().crop);
    start(Job::Convert, 0, [source = m_source, settings = m_panel->settings()](const imaging::FitBudget&) {
        return convertWithSettings(source, settings);
    });
}

void PictureImportDialog::fitTo(int segments) {
    imaging::ImageSettings given = m_panel->settings();
    for (const auto setting :
         {&imaging::ImageSettings::width, &imaging::ImageSettings::height, &imaging::ImageSettings::frames})
        if (!(m_kept.*setting))
            (given.*setting).reset();
    given.depth = m_kept.depth;
    given.dither = m_kept.dither;
    start(Job::Fit, segments, std::bind_front(convertToFit, m_source, given, m_panel->settings()));
}

void PictureImportDialog::showConversion(PictureConversion conversion) {
    // An outdated result is still shown, so that the picture follows a drag, but it is never accepted.
    m_resultView->setMedia(conversion.media);
    if (!m_job.isCurrent())
        return;

    m_picture = std::move(conversion);
    m_resultCaption->setText(m_picture.media ? translated(describe(*m_picture.media)) : QString());
    if (m_picture.media && m_latest != Job::Convert) {
        m_panel->setSettings(m_picture.settings);
        showCrop(*m_picture.settings.crop);
        if (m_latest == Job::Fit) {
            recordEdit(tr("Fit"), UndoMerge::Separate);
        } else {
            m_recorded = m_firstSettings = m_picture.settings;
            setEditable(true);
            m_cropView->setFocus();
        }
    }
    startTrace();
    showChosenResult();
    if (m_picture.media)
        Q_EMIT converted();
}

void PictureImportDialog::startTrace() {
    // Tracing for more would be slow, and gains nothing.
    constexpr int kMostSegments = 20;
    if (!m_asDrawing || !m_picture.media)
        return;
    m_traceCaption->setText(tr("Tracing…"));
    imaging::ImageSettings settings = m_picture.settings;
    settings.depth = m_kept.depth;
    m_traceJob.run(
        [picture = *m_picture.media, source = m_source, settings, budget = budgetFor(kMostSegments)] {
            return traceAtCostOf(picture, source, settings, budget);
        });
}

void PictureImportDialog::showTrace(PictureConversion trace) {
    m_trace = std::move(trace);
    m_traceView->setMedia(m_trace.media);
    if (m_traceJob.isCurrent())
        m_traceCaption->setText(
            translated(m_trace.media ? describe(*m_trace.media) : m_trace.notes.at(0).cause));
    if (isDrawingChosen())
        showChosenResult();
}

void PictureImportDialog::setEditable(bool editable) {
    for (QWidget* part : std::initializer_list<QWidget*>{m_cropView, m_controls, m_fit})
        part->setEnabled(editable);
}

void PictureImportDialog::showChosenResult() {
    Problems notes = chosenResult().notes;
    std::ranges::stable_sort(notes, std::greater(), &Problem::severity);
    m_notes->clear();
    for (const Problem& note : notes)
        m_notes->addNote(note, translated(note.cause));
    showResult(chosenResult().media);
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

void PictureImportDialog::keepChangedSettings() {
    const imaging::ImageSettings& now = m_panel->settings();
    // The size also follows a crop.
    if (imaging::targetSizeOf(now) != imaging::targetSizeOf(m_recorded) && now.crop == m_recorded.crop) {
        m_kept.width = now.width;
        m_kept.height = now.height;
    }
    m_kept.depth = now.depth != m_recorded.depth ? now.depth : m_kept.depth;
    m_kept.dither = now.dither != m_recorded.dither ? now.dither : m_kept.dither;
    m_kept.frames = now.frames != m_recorded.frames ? now.frames : m_kept.frames;
    showKeptSettings();
}

void PictureImportDialog::showKeptSettings() {
    QStringList names;
    for (const auto& [isKept, name] : {std::pair(m_kept.width || m_kept.height, tr("Size")),
                                       {m_kept.depth.has_value(), tr("Depth")},
                                       {m_kept.dither.has_value(), tr("Dithering")},
                                       {m_kept.frames.has_value(), tr("Frames")}})
        if (isKept)
            names << name;
    m_keptLabel->setText(names.empty() ? QString()
                                       : tr("Fit keeps: %1").arg(names.join(QStringLiteral(", "))));
    m_releaseButton->setEnabled(!names.empty());
}

void PictureImportDialog::edited(const QString& name) {
    keepChangedSettings();
    recordEdit(name, UndoMerge::Continuous);
    convertCurrent();
}

void PictureImportDialog::recordEdit(const QString& name, UndoMerge merge) {
    const auto apply = [this](const imaging::ImageSettings& settings) {
        m_recorded = settings;
        // The panel already has the settings of a new edit, but not those of an undo or a redo.
        if (settings == m_panel->settings())
            return;
        const auto release = [](auto& kept, const auto& now) {
            if (kept != now)
                kept.reset();
        };
        release(m_kept.width, settings.width);
        release(m_kept.height, settings.height);
        release(m_kept.depth, settings.depth);
        release(m_kept.dither, settings.dither);
        release(m_kept.frames, settings.frames);
        showKeptSettings();
        m_panel->setSettings(settings);
        convertCurrent();
    };
    history().record(name, m_recorded, m_panel->settings(), apply, merge);
}

}  // namespace ems::ui
