#include "widgets/editors/pickers/predefined_picker.h"

#include "core/media/audio/playback/player.h"
#include "core/media/render/icons.h"
#include "core/media/render/predefined_animations.h"
#include "core/platform/translation/language.h"
#include "core/sms/tpdu/predefined.h"
#include "widgets/common/dialog_helpers.h"

#include <QListWidget>
#include <QTimer>

#include <ranges>

namespace ems::ui {

namespace {

constexpr int kPickerColumns = 5;
constexpr int kSmileyPixels = 48;

}  // namespace

PredefinedPicker::PredefinedPicker(const Media& current, audio::AudioPlayer& player, QWidget* parent)
    : ObjectDialog(parent), m_list(new QListWidget),
      m_sounds(std::holds_alternative<PredefinedSound>(current)) {
    setWindowTitle(m_sounds ? tr("Predefined Sound") : tr("Predefined Animation"));
    m_list->setAccessibleName(windowTitle());
    for (int number = 0; number < (m_sounds ? kPredefinedSounds : kPredefinedAnimations); ++number)
        m_list->addItem(translated(m_sounds ? predefinedSoundName(number) : predefinedAnimationName(number)));
    m_list->setCurrentRow(m_sounds ? std::get<PredefinedSound>(current).number
                                   : std::get<PredefinedAnimation>(current).number);

    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(m_list);
    layout->addWidget(new QLabel(tr("Only its number is sent; each handset has its own rendering.")));
    if (m_sounds)
        setUpSounds(player, *layout);
    else
        setUpAnimations();
    layout->addWidget(makeOkCancelButtons(*this));
    connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
}

Media PredefinedPicker::media() const {
    const std::uint8_t number = octet(std::max(0, m_list->currentRow()));
    return m_sounds ? Media(PredefinedSound{number}) : Media(PredefinedAnimation{number});
}

void PredefinedPicker::arrangeInRows(int iconSide) {
    const int widest =
        std::ranges::max(std::views::iota(0, m_list->count()) | std::views::transform([this](int row) {
                             return fontMetrics().horizontalAdvance(m_list->item(row)->text());
                         }));
    const QSize cell(widest + 20, iconSide + fontMetrics().height() + 18);
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setStyleSheet(
        QStringLiteral("QListView::item { padding-top: 4px; } QListView::item:selected { border-radius: 6px; "
                       "background: palette(highlight); color: palette(highlighted-text); }"));
    m_list->setIconSize({iconSide, iconSide});
    m_list->setGridSize(cell);
    m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (int row = 0; row < m_list->count(); ++row)
        m_list->item(row)->setSizeHint(cell - QSize(4, 4));
    m_list->setFixedSize(cell.width() * kPickerColumns + 8,
                         cell.height() * m_list->count() / kPickerColumns + 6);
}

void PredefinedPicker::setUpAnimations() {
    arrangeInRows(kSmileyPixels);
    const auto showNextFrame = [this] {
        for (int number = 0; number < m_list->count(); ++number) {
            const QPixmap frame = QPixmap::fromImage(
                predefinedAnimationFrame(number, m_frame, qRound(kSmileyPixels * devicePixelRatioF())));
            QIcon smiley(frame);
            smiley.addPixmap(frame, QIcon::Selected);
            m_list->item(number)->setIcon(smiley);
        }
        ++m_frame;
    };
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, showNextFrame);
    timer->start(kPredefinedAnimationDelayMs);
    showNextFrame();
}

void PredefinedPicker::setUpSounds(audio::AudioPlayer& player, QLayout& layout) {
    arrangeInRows(28);
    for (int number = 0; number < m_list->count(); ++number)
        m_list->item(number)->setIcon(icon(QStringLiteral("sound")));
    QLabel* hint = plainLabel(tr("Choose a sound to hear it."));
    layout.addWidget(hint);

    player.prepare();
    const auto playSound = [this, &player] { player.play(media()); };
    connect(m_list, &QListWidget::currentRowChanged, this, playSound);
    connect(m_list, &QListWidget::itemPressed, this, playSound);
    connect(this, &QDialog::finished, &player, &audio::AudioPlayer::stop);
    connect(&player, &audio::AudioPlayer::problem, hint,
            [hint](const Problem& problem) { hint->setText(translated(problem.cause)); });
    connect(&player, &audio::AudioPlayer::deviceOpened, hint,
            [hint, text = hint->text()] { hint->setText(text); });
}

}  // namespace ems::ui
