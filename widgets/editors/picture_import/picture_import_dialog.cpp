#include "widgets/editors/picture_import/picture_import_dialog.h"

#include "core/base/bytes/limits.h"
#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/picture_import/crop_view.h"
#include "widgets/editors/picture_import/import_result_view.h"
#include "widgets/editors/picture_import/import_settings_command.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QToolButton>

namespace ems::ui {

namespace {

/// Its text changes all the time, and must not push the views about.
QLabel* importCaption() {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    label->setFixedHeight(3 * label->fontMetrics().lineSpacing() + 2);
    return label;
}

QIcon noteIcon(Severity severity) {
    switch (severity) {
    case Severity::Note: return icon(QStringLiteral("note"));
    case Severity::Warning: return icon(QStringLiteral("warning"));
    case Severity::Error: break;
    }
    return icon(QStringLiteral("error"));
}

}  // namespace

PictureImportDialog::PictureImportDialog(imaging::SourceImage source, imaging::ImageSettings initial,
                                         CostFunction cost, QWidget* parent)
    : ObjectDialog(parent), m_source(std::move(source)), m_cost(std::move(cost)),
      m_chosenFrames(initial.frames),
      m_job([this](PictureConversion conversion) { showConversion(std::move(conversion)); }),
      m_history(new QUndoStack(this)), m_cropView(new CropView(m_source)), m_cropCaption(importCaption()),
      m_resultView(new ImportResultView), m_resultCaption(importCaption()),
      m_panel(new ImportSettingsPanel(m_source)), m_controls(new QWidget),
      m_fit(new QPushButton(tr("&Fit to"))), m_budget(new QSpinBox), m_notes(new QListWidget),
      m_costLabel(new CostLabel(m_cost)) {
    setWindowTitle(m_source.frames.size() > 1 ? tr("Import Animation") : tr("Import Picture"));
    m_controls->setLayout(makeControls());

    auto* body = new QHBoxLayout;
    body->setSpacing(16);
    body->addLayout(makeViews(), 1);
    body->addWidget(m_controls);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body, 1);
    layout->addLayout(makeFooter());
    resize(QSize(1060, 620).boundedTo(screen()->availableSize()));

    connect(m_cropView, &CropView::cropEdited, m_panel, &ImportSettingsPanel::cropTo);
    connect(m_panel, &ImportSettingsPanel::edited, this, &PictureImportDialog::edited);
    connect(m_fit, &QPushButton::clicked, this, &PictureImportDialog::fit);

    // There are no settings to edit until the first job has chosen them.
    m_cropView->setEnabled(false);
    m_controls->setEnabled(false);
    showCrop(m_source.rect());
    start(Job::First, std::bind_front(initialConversion, m_source, initial));
}

QLayout* PictureImportDialog::makeViews() {
    m_cropView->setToolTip(tr("Drag to crop. Arrow keys move the crop, with Shift they resize it, with Ctrl "
                              "by single pixels. Home takes the whole picture."));
    m_notes->setAccessibleName(tr("Notes"));
    m_notes->setWordWrap(true);
    m_notes->setIconSize({16, 16});
    m_notes->setSpacing(1);
    m_notes->setFrameShape(QFrame::NoFrame);
    m_notes->setSelectionMode(QAbstractItemView::NoSelection);
    m_notes->setFocusPolicy(Qt::TabFocus);
    m_notes->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_notes->viewport()->setBackgroundRole(QPalette::Window);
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
    auto* whole = new QPushButton(tr("Whole &Picture"));
    whole->setAutoDefault(false);
    whole->setAccessibleName(tr("Whole picture"));
    whole->setToolTip(tr("Remove the crop"));
    connect(whole, &QPushButton::clicked, this, [this] { m_panel->cropTo(m_source.rect()); });

    m_fit->setAutoDefault(false);
    m_fit->setAccessibleName(tr("Fit to segments"));
    m_fit->setToolTip(tr("Find the size, depth and dithering that look best in this many segments"));
    m_budget->setAccessibleName(tr("Segments to fit to"));
    m_budget->setRange(1, limits::kSegments);
    connect(m_budget, &QSpinBox::valueChanged, this,
            [this](int segments) { m_budget->setSuffix(tr(" segment(s)", nullptr, segments)); });
    m_budget->setValue(kDefaultSegmentBudget);
    auto* budget = new QHBoxLayout;
    budget->addWidget(m_fit);
    budget->addWidget(m_budget, 1);

    auto* history = new QHBoxLayout;
    history->addWidget(actionButton(m_history->createUndoAction(this, tr("Undo", "beside Cancel")),
                                    QStringLiteral("undo"), QKeySequence::keyBindings(QKeySequence::Undo)));
    history->addWidget(actionButton(m_history->createRedoAction(this), QStringLiteral("redo"),
                                    QKeySequence::keyBindings(QKeySequence::Redo)));
    history->addStretch();

    auto* column = new QVBoxLayout;
    column->setContentsMargins({});
    column->addWidget(heading(tr("Conversion")));
    column->addWidget(m_panel);
    column->addSpacing(12);
    column->addWidget(heading(tr("&Budget"), m_budget));
    column->addLayout(budget);
    column->addSpacing(12);
    column->addWidget(heading(tr("Crop")));
    column->addWidget(whole);
    column->addSpacing(12);
    column->addLayout(history);
    column->addStretch();
    return column;
}

QLayout* PictureImportDialog::makeFooter() {
    auto* buttons = makeOkCancelButtons(*this);
    buttons->button(QDialogButtonBox::Ok)->setDefault(true);
    buttons->button(QDialogButtonBox::Ok)->setEnabled(!m_source.frames.empty());
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_costLabel, 1);
    footer->addWidget(buttons);
    return footer;
}

Media PictureImportDialog::media() const {
    return m_media.value_or(Picture());
}

std::vector<Media> PictureImportDialog::draft() const {
    return m_media ? std::vector{*m_media} : std::vector<Media>{};
}

void PictureImportDialog::done(int result) {
    m_acceptWhenCurrent = result == Accepted && !m_job.isCurrent();
    if (m_acceptWhenCurrent || (result == Accepted && !m_media))
        return;
    *m_cancelled = true;
    ObjectDialog::done(result);
}

void PictureImportDialog::keyPressEvent(QKeyEvent* event) {
    // Enter in the budget field fits the picture; it must not accept the unfitted one.
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && m_budget->hasFocus()) {
        fit();
        m_cropView->setFocus();
    } else {
        ObjectDialog::keyPressEvent(event);
    }
}

void PictureImportDialog::start(Job job, std::function<PictureConversion(const CostFunction&)> work) {
    m_latest = job;
    m_acceptWhenCurrent = false;
    *m_cancelled = true;
    m_cancelled = std::make_shared<std::atomic_bool>();
    if (job != Job::Convert)
        m_resultCaption->setText(job == Job::Fit ? tr("Fitting…") : tr("Converting…"));
    // Once the job is cancelled every cost query fails, which ends the search quickly.
    const CostFunction cost = [cost = m_cost, cancelled = m_cancelled](const Media& media) {
        return *cancelled ? fail({}) : cost(media);
    };
    m_job.run([work = std::move(work), cost] { return work(cost); });
}

void PictureImportDialog::convertCurrent() {
    showCrop(*m_panel->settings().crop);
    start(Job::Convert, [source = m_source, settings = m_panel->settings()](const CostFunction&) {
        return convertWithSettings(source, settings);
    });
}

void PictureImportDialog::fit() {
    start(Job::Fit,
          std::bind_front(convertToFit, m_source, m_panel->settings(), m_chosenFrames, m_budget->value()));
}

void PictureImportDialog::showConversion(PictureConversion conversion) {
    // An outdated result is still shown, so that the picture follows a drag, but it is never accepted.
    m_resultView->setMedia(conversion.media);
    if (!m_job.isCurrent())
        return;

    m_media = std::move(conversion.media);
    m_resultCaption->setText(m_media ? translated(describe(*m_media)) : QString());
    showNotes(std::move(conversion.notes));
    if (!m_media)
        return;
    m_costLabel->showCostOf(*m_media);
    if (m_latest != Job::Convert) {
        m_panel->setSettings(conversion.settings);
        showCrop(*conversion.settings.crop);
    }
    if (m_latest == Job::Fit)
        recordEdit(std::nullopt);
    if (m_latest == Job::First) {
        m_recorded = conversion.settings;
        m_cropView->setEnabled(true);
        m_controls->setEnabled(true);
        m_cropView->setFocus();
    }
    Q_EMIT draftChanged();
    Q_EMIT converted();
    if (m_acceptWhenCurrent)
        accept();
}

void PictureImportDialog::showNotes(Problems notes) {
    std::ranges::stable_sort(notes, std::greater(), &Problem::severity);
    m_notes->clear();
    for (const Problem& note : notes)
        m_notes->addItem(new QListWidgetItem(noteIcon(note.severity), translated(note.cause)));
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

void PictureImportDialog::edited(ImportSettingsPanel::Control control) {
    if (m_panel->settings().frames != m_recorded.frames)
        m_chosenFrames = m_panel->settings().frames;
    recordEdit(static_cast<int>(control));
    convertCurrent();
}

void PictureImportDialog::recordEdit(std::optional<int> mergeId) {
    const imaging::ImageSettings& now = m_panel->settings();
    if (now != m_recorded)
        m_history->push(new ImportSettingsCommand(std::exchange(m_recorded, now), now, mergeId,
                                                  std::bind_front(&PictureImportDialog::restore, this)));
}

void PictureImportDialog::restore(const imaging::ImageSettings& settings) {
    if (settings.frames != m_chosenFrames)
        m_chosenFrames.reset();
    m_recorded = settings;
    m_panel->setSettings(settings);
    convertCurrent();
}

}  // namespace ems::ui
